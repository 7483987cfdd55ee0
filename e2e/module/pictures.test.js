// The calls that give a picture in another form than one SVG.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';

const ec = await load();

function generated(recipe) {
  const { space, options, points } = ec.generate(recipe);
  const diagram = ec.diagram(space, options);
  diagram.insert(points);
  return diagram;
}

const pathsOf = (svg) => svg.match(/<path .*/g);

test('several pictures stand in a row, each as it is alone', () => {
  const diagram = generated({ kind: 'uniform', n: 20 });
  const pictures = [
    { view: 'disk', width: 300, height: 200 },
    { view: 'klein', width: 100, height: 250 },
    { view: 'polar', width: 50 },
  ];
  const row = diagram.svg(pictures);
  assert.match(row, /viewBox="0.00 0.00 450.00 250.00"/);
  assert.deepEqual(row.match(/(?<=<svg x=")[\d.]+/g).map(Number), [0, 300, 400]);
  assert.deepEqual(pathsOf(row), pathsOf(pictures.map((picture) => diagram.svg(picture)).join('')));
  assert.equal(diagram.svg(['disk', 'klein']), diagram.svg([{ view: 'disk' }, { view: 'klein' }]));
  assert.equal(diagram.svg([pictures[0]]), diagram.svg(pictures[0]));
  assert.equal(diagram.tikz(pictures).text, pictures.map((picture) => diagram.tikz(picture).text).join(''));
});

test('a list with a wrong picture, or with too many, is refused', () => {
  const diagram = generated({ kind: 'uniform', n: 5 });
  for (const call of ['svg', 'tikz']) {
    assert.throws(() => diagram[call]([{}, { view: 'globe' }]), { code: 'unsupported' });
    assert.throws(() => diagram[call]([{}, [1]]), { code: 'shape' });
    assert.throws(() => diagram[call](Array(17).fill({})), { code: 'limit' });
  }
});

test('the dots of a picture are the pixels of its sites, in every view', () => {
  for (const kind of ['uniform', 'directions', 'contours', 'ball']) {
    const diagram = generated({ kind, n: 12, radius: 1 });
    for (const view of diagram.views) {
      const picture = { view, layers: 'sites' };
      const { svg, dots } = diagram.draw(picture);
      assert.equal(svg, diagram.svg(picture));
      const pixels = [...diagram.points().sites].map((id) => diagram.pixel(id, picture)).filter(Boolean);
      assert.ok(pixels.length > 0);
      assert.equal(dots.length, 2 * pixels.length, `${kind} as ${view}`);
      const hasDot = ([x, y]) => pixels.some((_, i) => Math.hypot(dots[2 * i] - x, dots[2 * i + 1] - y) < 0.01);
      assert.ok(pixels.every(hasDot), `${kind} as ${view}`);
    }
  }
});

test('a site that is hidden inside the hull has a pixel, as it shows through', () => {
  const diagram = ec.diagram('sphere', { method: 'weighted' });
  // An octahedron, and a site inside it on the far side. Of the corners, only the one behind is out of sight.
  diagram.insert(Float64Array.of(1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, -0.2, 0.1, 0.1));
  const picture = { view: 'hull', camera: { centre: [1, 0, 0] } };
  const unseen = [...diagram.points().sites].filter((id) => diagram.pixel(id, picture) === null);
  assert.deepEqual(unseen, [1]);
});

test('a picture lists no dots if it has none, or hundreds', () => {
  assert.equal(generated({ kind: 'uniform', n: 9 }).draw({ layers: 'edges' }).dots.length, 0);
  assert.equal(generated({ kind: 'sunflower', n: 500, radius: 1 }).draw().dots.length, 1000);
  assert.equal(generated({ kind: 'sunflower', n: 501, radius: 1 }).draw().dots.length, 0);
});
