// A solid through the module and through a scene. The Go tests hold its geometry.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { load } from '../../dist/emptycircle.js';
import { Scene } from '../../web/figure/scene.js';
import { textOf } from '../released/recorded.js';

const ec = await load();

const square = (z, from, to) => [
  [from, from, z],
  [to, from, z],
  [to, to, z],
  [from, to, z],
];
/** A square pipe far from the origin, with the volume 36. */
const PIPE = [300, 301, 303].flatMap((z) => [square(z, 100, 104), square(z, 101, 103)]);
const csvOf = (contours) => `contour,x,y,z\n${contours.flatMap((contour, i) => contour.map((row) => [i, ...row].join())).join('\n')}`;

/** Returns the volume of triangles that another reader has found, and checks that they are closed once equal points are welded. */
function volumeOf({ attributes: { position } }) {
  const corners = Array.from({ length: position.count }, (_, i) => [...position.array.slice(3 * i, 3 * i + 3)]);
  const [edges, triangles] = [new Set(), Array.from({ length: corners.length / 3 }, (_, t) => corners.slice(3 * t, 3 * t + 3))];
  for (const triangle of triangles) for (const k of [0, 1, 2]) edges.add(`${triangle[k]} ${triangle[(k + 1) % 3]}`);
  assert.equal(edges.size, corners.length);
  for (const edge of edges) assert.ok(edges.has(edge.split(' ').reverse().join(' ')), edge);
  return triangles.reduce(
    (sum, [a, b, c]) => sum + ((a[2] + b[2] + c[2]) * ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))) / 6,
    0,
  );
}

test('three.js reads the STL and the OBJ as the same closed solid, in the coordinates that were given', () => {
  for (const [contours, volume, low] of [
    [PIPE, 36, [100, 100, 300]],
    [ec.generate({ kind: 'ring', n: 30 }).contours, 2 * Math.PI ** 2 * 0.16],
  ]) {
    const solid = ec.solid(contours);
    for (const geometry of [new STLLoader().parse(solid.stl().buffer), new OBJLoader().parse(solid.obj()).children[0].geometry]) {
      assert.ok(Math.abs(volumeOf(geometry) / volume - 1) < 0.01);
      geometry.computeBoundingBox();
      if (low) assert.deepEqual(geometry.boundingBox.min.toArray(), low);
    }
    const { normal, position } = new STLLoader().parse(solid.stl().buffer).attributes;
    const top = Math.max(...position.array.filter((_, i) => i % 3 === 2));
    const lid = Array.from({ length: position.count / 3 }, (_, t) => 3 * t).find((i) =>
      [0, 1, 2].every((k) => position.getZ(i + k) === top),
    );
    assert.equal(normal.getZ(lid), 1);
  }
});

test('contours are rows or flat, a refusal names one, and a freed solid says so', () => {
  const solid = ec.solid(PIPE);
  const { vertices, triangles, ...measures } = solid.surface();
  assert.deepEqual([vertices.constructor, triangles.constructor, measures], [Float64Array, Uint32Array, solid.measures()]);
  assert.deepEqual([Math.round(measures.volume), Math.round(measures.area), measures.genus, measures.lone], [36, 96, 1, []]);
  assert.deepEqual(ec.solid(ec.read(csvOf(PIPE)).contours).surface(), solid.surface());
  assert.match(solid.svg(), /class="surface"/);
  const crossed = PIPE.with(3, PIPE[3].with(1, PIPE[3][2]).with(2, PIPE[3][1]));
  assert.throws(() => ec.solid(crossed), { code: 'shape', row: 3, message: /^Contour 3 crosses itself/ });
  assert.throws(() => ec.solid([PIPE[0], 5]), { code: 'shape', message: /contours\[1\]/ });
  solid.free();
  solid.free();
  for (const call of ['surface', 'stl', 'obj', 'svg']) assert.throws(() => solid[call](), { code: 'freed' });
  assert.throws(() => ec.diagram('planes', { gap: 1 }).setSolid(solid, {}), { code: 'freed' });
});

test('a scene keeps its solid, its two slices and their edits', async () => {
  const [first, second] = [new Scene(ec), new Scene(ec)];
  const opened = await first.open({ file: csvOf(PIPE), slices: [0, 1], edits: [['insert', [0, 102, 102]]] });
  assert.deepEqual([opened.views[0], opened.solid.genus], ['solid', 1]);
  const file = first.save({});
  assert.deepEqual((await second.open({ file })).slices, [0, 1]);
  for (const call of ['surface', 'points', 'slab']) assert.deepEqual(second.ask(call, []), first.ask(call, []));
  assert.match(second.ask('vtk', []), /^102 102 300$/m);
  const moved = await second.open({ file, slices: [1, 2] });
  assert.deepEqual([moved.options, moved.solid.isNew, second.ask('counts', [])[0]], [{ gap: 2 }, false, 16]);
});

test('a figure that asks for what two slices have, or whose outlines are refused, shows two slices', async () => {
  const scene = new Scene(ec);
  await scene.open({ file: csvOf(PIPE) });
  await scene.arrange([{ highlight: [], annotate: '' }, { layers: 'tetrahedra sites' }, { explode: 0.4 }, { colour: 'contour' }]);
  assert.deepEqual(
    scene.pictures({}).map(({ view }) => view),
    ['whole', 'solid', 'solid', 'solid'],
  );
  const { views, flaw, notes } = await scene.open({ file: csvOf([...PIPE, square(303, 103.5, 105)]) });
  assert.deepEqual([views, notes.at(-1)], [['solid', 'overlay'], flaw]);
  assert.match(flaw, /Contour 6 crosses contour 4/);
  assert.equal((await scene.open({ file: scene.save({}) })).flaw, flaw);
});

test('a scene that is coloured by a column draws other slices too, and has its values again on its own', async () => {
  const scene = new Scene(ec);
  const rows = PIPE.flatMap((contour, i) => contour.map((row) => [i, ...row, i % 2 ? 'lumen' : 'wall']));
  await scene.open({ file: `contour,x,y,z,tissue\n${rows.join('\n')}`, slices: [0, 1] });
  const file = scene.save({ colour: 'tissue' });
  const pictureOf = async (slices) => {
    const { notes } = await scene.open({ file, slices });
    await scene.arrange([{ colour: 'tissue' }]);
    return [
      scene.svgs({})[0].includes('lumen'),
      notes.includes('A scene keeps values only for the slices that it was saved with, 0 and 1.'),
    ];
  };
  assert.deepEqual(await pictureOf([1, 2]), [false, true]);
  assert.deepEqual(await pictureOf([0, 1]), [true, false]);
  assert.equal(JSON.parse(scene.save({ colour: 'tissue' })).view, 'solid');
  await scene.arrange([{ colour: 'tissue', view: 'whole' }]);
  assert.doesNotMatch(scene.svgs({})[0], /lumen/);
});

test('no site is picked or deleted where only the whole is on show', async () => {
  const scene = new Scene(ec);
  await scene.open({ file: csvOf(PIPE) });
  const state = { permissions: { allowed: ['delete', 'inspect'], fixed: [] } };
  const editsIn = async (view) => (await scene.frame([{ view }], [{ type: 'select', step: 1 }, { type: 'delete' }], state)).edits.length;
  assert.deepEqual([await editsIn('whole'), await editsIn('solid')], [0, 1]);
});

test('a solid that is opened with slices that it lacks is freed', async () => {
  const made = [];
  const spy = Object.create(null);
  for (const name of ['diagram', 'read', 'generate']) spy[name] = (...args) => ec[name](...args);
  spy.solid = (contours) => made[made.push(ec.solid(contours)) - 1];
  await assert.rejects(new Scene(spy).open({ contours: PIPE, slices: [0, 9] }), /There are 3 slices/);
  assert.throws(() => made[0].measures(), { code: 'freed' });
});

test('a ball that was stored without a picture opens with one', async () => {
  const scene = new Scene(ec);
  await scene.open({ file: textOf('ball5.scene.json') });
  await scene.arrange([{ layers: JSON.parse(textOf('ball5.scene.json')).layers }]);
  assert.match(scene.svgs({})[0], /class="edges"/);
});
