// Memory and long texts: what does not fit is refused, and a module that does end takes nothing with it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { write } from '../../web/module/text.js';

const MEMORY = 96 << 20;

/** Runs a way of filling memory in a Node whose WebAssembly has no more than that. It must end well, and print nothing. */
function fill(way) {
  const flags = [`--wasm-max-mem-pages=${MEMORY / 65_536}`, '--expose-gc'];
  const { status, stdout, stderr } = spawnSync('node', [...flags, 'e2e/module/fill.js', way, MEMORY], {
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.deepEqual([status, stdout + stderr], [0, '']);
}

for (const way of [
  'small diagrams',
  'empty diagrams',
  'small solids',
  'labels',
  'coasts',
  'streams',
  'files',
  'single inserts',
  'cached pictures',
]) {
  test(`${way} meet a limit, and what is there goes on working`, () => fill(way));
}

test('when memory does run out the module says so, and the process lives', () => fill('to the end'));

test('tetrahedra between two planes are counted without room to list them', async () => {
  const ec = await load({ memory: MEMORY });
  const lines = ec.diagram('planes', { gap: 1 });
  lines.insert(Array.from({ length: 2002 }, (_, i) => (i % 2 ? [0, i, 0] : [1, 0, i])));
  // Each edge of one line makes a tetrahedron with each edge of the other.
  assert.equal(lines.counts()[3], 1000 * 1000);
  assert.throws(() => lines.extract(), { code: 'limit' });
});

test('a text of too many lines is refused from a sample of them', () => {
  let made = 0;
  const line = () => {
    made++;
    return 'x'.repeat(60);
  };
  assert.throws(() => write([{ count: 10_000_000, line }]), { code: 'limit' });
  assert.ok(made <= 10_000);
});

test('one long line in the sample does not refuse a text that fits', () => {
  assert.equal(write([{ count: 200_000, line: (i) => 'x'.repeat(i === 0 ? 1e8 : 1), between: ',' }]).length, 1e8 + 2 * 199_999);
});

test('texts past 500 million characters are refused, going in and coming out', async () => {
  const diagram = (await load()).diagram('disk');
  const label = 'x'.repeat(26_000_000);
  const rows = Array.from({ length: 20 }, (_, i) => [Math.cos(i) / 2, Math.sin(i) / (i + 3)]);
  assert.throws(() => diagram.insert(rows, { labels: rows.map(() => label) }), { code: 'limit' });
  for (const row of rows) diagram.insert([row], { labels: [label] });
  for (const call of ['labels', 'csv', 'json']) assert.throws(() => diagram[call](), { code: 'limit', message: /500 million/ });
  assert.equal(diagram.label(19).length, label.length);
});
