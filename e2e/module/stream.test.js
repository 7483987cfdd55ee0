// A stream of tetrahedra belongs to one state of the sites.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';

const ec = await load();

/** Two skew lines of five sites have 16 tetrahedra. */
function skewLines() {
  const diagram = ec.diagram('planes', { gap: 1 });
  diagram.insert(Array.from({ length: 10 }, (_, i) => (i % 2 ? [0, i, 0.5] : [1, 0.5, i])));
  return diagram;
}

const EDITS = {
  insert: (diagram) => diagram.insert([[0, 20, 0.5]]),
  remove: (diagram) => diagram.remove(0),
  move: (diagram) => diagram.move(0, [1, 0.5, -1]),
};

for (const [name, edit] of Object.entries(EDITS)) {
  test(`a stream is refused after ${name}, and a new one has the new tetrahedra`, () => {
    const diagram = skewLines();
    const stream = diagram.tetrahedra({ chunk: 1 });
    assert.equal(stream.next().value.length, 4);
    edit(diagram);
    assert.throws(() => stream.next(), { code: 'unsupported', message: /sites changed/ });
    assert.deepEqual([...diagram.tetrahedra()], [diagram.extract().tetrahedra]);
  });
}

test('a stream goes on after a refused edit and a new gap', () => {
  const diagram = skewLines();
  const stream = diagram.tetrahedra({ chunk: 1 });
  stream.next();
  assert.throws(() => diagram.remove(99), { code: 'unknown-site' });
  diagram.reshape({ gap: 2 });
  assert.equal([...stream].length, 15);
});
