// The fixtures of the release, for the tests.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const pathOf = (name) => `e2e/released/0.1.0/${name}`;
export const textOf = (name) => readFileSync(pathOf(name), 'utf8');
export const recorded = JSON.parse(textOf('recorded.json'));

/** Names may be added to each list, but none may go. */
export function assertKept(released, today) {
  for (const [list, names] of Object.entries(released)) {
    const lost = names.filter((name) => !today[list].includes(name));
    assert.deepEqual(lost, [], `${list} lost ${lost}`);
  }
}
