// The space xy and what follows from a triangulation, through the module. The Go tests have the rational oracles.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Delaunator from 'delaunator';
import { load } from '../../dist/emptycircle.js';
import { checksum, diskEuclidean, random } from '../cases/points.mjs';

const ec = await load();

function made(space, points, options) {
  const diagram = ec.diagram(space, options);
  diagram.insert(points);
  return diagram;
}

const grid = (side) => Array.from({ length: side * side }, (_, i) => [i % side, Math.floor(i / side)]);
const tuples = (flat, width) => Array.from({ length: flat.length / width }, (_, i) => [...flat.slice(width * i, width * i + width)]);
const pairs = (flat) =>
  tuples(flat, 2)
    .map((pair) => pair.sort().join(''))
    .sort();
const assertNear = (got, want) => assert.ok(Math.abs(got - want) <= 1e-9 * Math.abs(want), `${got} is not ${want}`);

test("the flat plane has Delaunator's triangles and hull, at any scale and offset", () => {
  for (const [seed, scale, offset] of [
    [1, 1, 0],
    [2, 1000, 4e6],
    [3, 2 ** -400, 0],
    [4, 2 ** 400, 0],
  ]) {
    const points = diskEuclidean(3000, 0, seed).map((x) => x * scale + offset);
    // Delaunator has an absolute tolerance, and works in plain floats. Moving and scaling these points back is exact.
    const theirs = new Delaunator(points.map((x) => (x - offset) / (offset ? 1 : scale)));
    const ours = made('xy', points);
    assert.equal(checksum(ours.extract().triangles, 3), checksum(theirs.triangles, 3));
    // Its hull is clockwise where y goes up.
    const hull = [...theirs.hull].reverse();
    const start = hull.indexOf(ours.hull()[0]);
    assert.deepEqual([...ours.hull()], [...hull.slice(start), ...hull.slice(0, start)]);
  }
});

test('at −4 the plane is the disk with half its distances, and above 0 it is closed', () => {
  const points = diskEuclidean(500, 1e-6, 5);
  const [plane, disk] = [made('xy', points), made('disk', points)];
  plane.reshape({ curvature: -4 });
  assert.deepEqual(plane.options, { curvature: -4 });
  assert.equal(checksum(plane.extract().triangles, 3), checksum(disk.extract().triangles, 3));
  assertNear(2 * plane.lengths([0, 1])[0], disk.lengths([0, 1])[0]);
  assert.throws(() => plane.reshape({ curvature: -5 }), { code: 'outside' });
  assert.deepEqual(plane.options, { curvature: -4 });
  plane.reshape({ curvature: 2 });
  assert.deepEqual([...plane.counts()], [500, 3 * 500 - 6, 2 * 500 - 4]);
  assertNear(
    plane.voronoi({ order: 3 }).cells.areas.reduce((sum, area) => sum + area),
    2 * Math.PI,
  );
});

test('a grid has 40 cells of order 2, and equal distances go by coordinates', () => {
  const diagram = made('xy', grid(5));
  const { sites, areas } = diagram.voronoi({ order: 2 }).cells;
  assert.deepEqual([sites.length, areas.length], [80, 40]);
  assert.deepEqual([...new Set(areas)].sort(), [0.5, Infinity]);
  const nearest = diagram.nearest([[2, 2]], { k: 5 });
  assert.deepEqual([...nearest.sites], [12, 11, 7, 17, 13]);
  assert.deepEqual([...nearest.distances], [0, 1, 1, 1, 1]);
});

test('a small set has the neighbours, hull, graphs and centroid that a sketch on paper gives', () => {
  const diagram = made('xy', Float64Array.of(0, 0, 4, 0, 4, 4, 0, 4, 2, 1));
  assert.deepEqual([...diagram.neighbours(4)], [0, 1, 2, 3]);
  assert.deepEqual([...diagram.hull()], [0, 1, 2, 3]);
  assert.deepEqual(pairs(diagram.graph('gabriel').edges), ['03', '04', '12', '14', '23', '24', '34']);
  assert.deepEqual(pairs(diagram.graph('urquhart').edges), ['04', '14', '24', '34']);
  diagram.relax();
  // The cell is a kite from (2, −1.5) to (2, 19/6), whose sides meet at y = 2.
  assert.deepEqual([...diagram.points().points.slice(0, 8)], [0, 0, 4, 0, 4, 4, 0, 4]);
  assertNear(diagram.point(4)[0], 2);
  assertNear(diagram.point(4)[1], (-1.5 + 2 + 19 / 6) / 3);
});

test('a pick names the sites of the cell under it, in every view', () => {
  const u = random(1);
  for (const [kind, options] of [['uniform'], ['directions'], ...[-3, 0, 9].map((curvature) => ['scatter', { curvature }])]) {
    const { space, points } = ec.generate({ kind, n: 30, seed: 2 });
    const diagram = made(space, points, options);
    for (const view of diagram.views.filter((name) => !['hull', 'pseudosphere'].includes(name))) {
      const { point, sites } = diagram.pick([190 + 20 * u(), 190 + 20 * u()], { view, order: 3, width: 400, height: 400 });
      const away = (id) => made(space, [diagram.point(id)], options).locate(point).distance;
      assert.deepEqual([...sites], [...diagram.points().sites].sort((a, b) => away(a) - away(b)).slice(0, 3), `${kind} ${view}`);
    }
  }
});

test('what is past a limit, or is no number of sites, is refused', () => {
  const diagram = made('xy', grid(40));
  assert.throws(() => diagram.voronoi({ order: 80 }), { code: 'limit', message: /order 79 at most/ });
  assert.throws(() => diagram.svg({ order: 80 }), { code: 'limit' });
  assert.throws(() => diagram.nearest(grid(40), { k: 1e5 }), { code: 'limit' });
  for (const wrong of [0, -1, 1.5]) {
    assert.throws(() => diagram.voronoi({ order: wrong }), { code: 'shape' });
    assert.throws(() => diagram.nearest([[0, 0]], { k: wrong }), { code: 'shape' });
  }
  assert.throws(() => diagram.graph('relative'), { code: 'unsupported', message: /gabriel/ });
  assert.throws(() => diagram.neighbours(1600), { code: 'unknown-site' });
});

test('a picture says why it has no cells, or lacks sites', () => {
  const diagram = made(
    'xy',
    [
      [0, 0],
      [0.1, 0],
      [0, 0.999],
    ],
    { curvature: -4 },
  );
  assert.match(diagram.draw({ order: 4 }).notes.join(), /no cells of order 4/);
  assert.match(diagram.draw({ view: 'curved' }).notes.join(), /1 of the 3 sites/);
  assert.deepEqual(diagram.draw({ order: 3 }).notes, []);
});

test('plain rows are offered the flat plane, and take it, unsure, where nothing else fits', () => {
  const small = ec.read('x,y\n0.1,0.2\n-0.3,0.4\n0.5,-0.1');
  assert.equal(small.space, 'disk');
  assert.ok(small.readings.some(({ options }) => options.space === 'xy'));
  const u = random(1);
  for (const square of [['0,0', '1,0', '0,1', '1,1'], Array.from({ length: 50 }, () => [2 * u() - 1, 2 * u() - 1])]) {
    const table = ec.read(`x,y\n${square.join('\n')}`);
    assert.deepEqual([table.space, table.unsure], ['xy', true]);
  }
  assert.throws(() => ec.read('x,y\n0,0\n0.1,0.2\n-0.3,0.1\n0.9,0.9'), { code: 'outside', line: 5 });
  const wide = 'x,y\n500,-200\n-300,400\n250,100';
  const { space, unsure, points } = ec.read(wide);
  assert.deepEqual([space, unsure, [...points]], ['xy', true, [500, -200, -300, 400, 250, 100]]);
  assert.equal(ec.read('easting,northing\n512300,4181000\n512400,4181100').space, 'xy');
  assert.equal(ec.read(wide, { space: 'xy' }).unsure, false);
  assert.deepEqual(ec.read(wide, { space: 'xy', curvature: 1e-5 }).options, { curvature: 1e-5 });
  assert.throws(() => ec.read(wide, { space: 'xy', curvature: -1.5e-5 }), { code: 'outside', line: 2 });
});

test('values named curvature stay values, in every space', () => {
  // The plane's own curvature has the first column of that name.
  for (const [space, options, name] of [
    ['disk', {}, 'curvature'],
    ['xy', { curvature: 3 }, 'curvature (2)'],
  ]) {
    const diagram = ec.diagram(space, options);
    diagram.insert(Float64Array.of(0, 0, 0.5, 0), { values: { curvature: [-7, 8] } });
    const table = ec.read(diagram.csv());
    assert.deepEqual([table.options, [...table.values[name]]], [options, [-7, 8]]);
  }
});
