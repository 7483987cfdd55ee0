// Files that the release exported, and the names that it gave out.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { moduleNames } from '../released/observe.js';
import { assertKept, pathOf, recorded, textOf } from '../released/recorded.js';

const ec = await load();
const exported = Object.entries(recorded.scenes).filter(([name]) => existsSync(pathOf(`${name}.json`)));

/** The order of simplices and of their corners is not promised, nor is a length's last digit. */
function unordered({ space, options, sites, edges, ...higher }) {
  const listed = (simplices) => simplices.map((ids) => ids.toSorted().join()).sort();
  const lengths = edges.map(({ a, b, length }) => `${[a, b].sort()} ${length.toPrecision(8)}`).sort();
  return { space, options, sites, lengths, higher: Object.entries(higher).map(([name, simplices]) => [name, listed(simplices)]) };
}

test('every released file, call, view, layer and class is still there', () => {
  assertKept(recorded.names, moduleNames('dist', ec));
});

test('there are released exports of every space', () => {
  assert.equal(new Set(exported.map(([, { space }]) => space)).size, 8);
});

for (const [name, { space, options, points, labels }] of exported) {
  test(`the released exports of ${name} read whole, and are written the same way`, () => {
    // Where no site has a label, the ids stand in.
    const named = labels.some(Boolean) ? labels : undefined;
    for (const ending of ['sites.csv', 'json']) {
      const table = ec.read(textOf(`${name}.${ending}`));
      assert.deepEqual([table.space, table.options, [...table.points], named && table.labels], [space, options, points, named]);
    }
    const diagram = ec.diagram(space, options);
    diagram.insert(Float64Array.from(points), { labels });
    assert.equal(diagram.csv(), textOf(`${name}.sites.csv`));
    assert.deepEqual(unordered(JSON.parse(diagram.json())), unordered(JSON.parse(textOf(`${name}.json`))));
    const outline = (text) => [text.split('\n')[0], text.match(/^\d+,\d+,/gm).length, text.match(/"(""|[^"])*"/g)?.sort()];
    assert.deepEqual(outline(diagram.csv('edges')), outline(textOf(`${name}.edges.csv`)));
  });
}
