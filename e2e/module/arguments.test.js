// Arguments that are taken as meant, refused, or warned of. careless.test.js searches for more.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { recorded } from '../released/recorded.js';

const ec = await load();

function made(kind, n = 12) {
  const { space, options, points } = ec.generate({ kind, n });
  const diagram = ec.diagram(space, options);
  diagram.insert(points);
  return diagram;
}

test('a bare value stands for the option that it must mean', () => {
  const [disk, earth, planes] = [made('uniform'), made('places'), made('contours')];
  const frame = [5, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];
  for (const [call, bare, option] of [
    [(x) => earth.geojson(x), 'edges', 'what'],
    [(x) => disk.extract(x), 'edges', 'only'],
    [(x) => disk.svg(x), 'klein', 'view'],
    [(x) => disk.pixel(0, x), 'klein', 'view'],
    [(x) => disk.sweep(x), 'events', 'only'],
    [(x) => disk.sweep(x), 0, 'radius'],
    [(x) => planes.vtk(x), frame, 'frame'],
    [(x) => [...planes.tetrahedra(x)], 2, 'chunk'],
    [(x) => ec.read('0.1,0.2\n0.3,0.4', x), 'polar', 'space'],
  ]) {
    assert.deepEqual(call(bare), call({ [option]: bare }), String(call));
    assert.notDeepEqual(call(bare), call(), String(call));
  }
  assert.equal(disk.label(disk.insert([[0, 0]], ['pole'])[0]), 'pole');
  assert.equal(ec.generate('places').space, 'lonlat');
});

test('lists may be nested, iterated or written out', () => {
  const diagram = ec.diagram('halfplane');
  diagram.insert(Float64Array.of(0, 1, 0, 2, 0, 8));
  const pairs = [Uint32Array.of(0, 1), [1, 2]];
  for (const list of [
    pairs,
    ['0', '1', '1', '2'],
    [0, 1, 1, 2].values(),
    Int8Array.of(0, 1, 1, 2),
    { length: 4, 0: 0, 1: 1, 2: 1, 3: 2 },
  ]) {
    const inDoublings = Array.from(diagram.lengths(list), (length) => (length / Math.LN2).toFixed(9));
    assert.deepEqual(inDoublings, ['1.000000000', '2.000000000']);
  }
  assert.deepEqual([...ec.orient([[0, 0, 1, 0, 0, -1]])], [-1]);
});

test('what worked by accident goes on working', () => {
  const disk = made('uniform');
  for (const same of [false, null, [], { camera: false }, { focus: [-1] }, { explode: '0.3' }, { within: [], mark: [], highlight: null }]) {
    assert.equal(disk.svg(same), disk.svg());
  }
  assert.equal(['disk', 'ball'].map(ec.diagram)[1].width, 3);
  assert.equal(['0,0', '0,0.5'].map(ec.read)[1].points[1], 0.5);
  assert.deepEqual([0, 1].map(disk.pixel.bind(disk))[1], disk.pixel(1));
  assert.equal(ec.read('0,0', 'points.csv').space, 'disk');
  assert.equal(disk.label(disk.insert([[0, 0]], { labels: Uint8Array.of(7) })[0]), '7');
});

test('a long list is not cut short, and an id does not wrap', () => {
  const disk = made('uniform');
  const shaded = (highlight) => disk.svg({ layers: [], highlight });
  const padding = Array.from({ length: 18_000 }, (_, i) => i % 3);
  assert.notEqual(shaded([...padding, 3, 4, 5]), shaded([...padding, 6, 7, 8]));
  assert.equal(shaded([2 ** 32, 1, 2]), shaded([]));
  assert.throws(() => disk.lengths([2 ** 32, 1]), { code: 'unknown-site' });
});

test('each kind of careless argument has its code', async () => {
  const [disk, earth] = [made('uniform'), made('places')];
  for (const [call, code] of [
    [() => disk.pick([Number.NaN, 300], { view: 'halfplane' }), 'not-finite'],
    [() => disk.pick({ x: 1, y: 2 }), 'shape'],
    [() => disk.svg({ within: [0, 0, -1] }), 'shape'],
    [() => disk.svg({ highlight: [0, 1] }), 'shape'],
    [() => disk.svg({ width: '400' }), 'not-finite'],
    [() => disk.svg(new Map([['view', 'klein']])), 'shape'],
    [() => disk.svg(400), 'shape'],
    [() => disk.lengths([1, undefined]), 'unknown-site'],
    [() => disk.lengths([0, 1, 2]), 'shape'],
    [() => disk.lengths(new Array(2 ** 32 - 1)), 'limit'],
    [() => disk.explain(0), 'shape'],
    [() => disk.insert([[0.1, 0.2]], { labels: 'x' }), 'shape'],
    [() => earth.setCoast([0, 0, 1]), 'shape'],
    [() => ec.diagram('ball', 4), 'shape'],
    [() => ec.read('x,y,z\n0,0,0', { columns: 'yz' }), 'shape'],
    [() => ec.orient([0, 0, 1, 0, 0, null]), 'not-finite'],
    [() => ec.generate({ kind: 'uniform', seed: Number.NaN }), 'not-finite'],
  ]) {
    assert.throws(call, { code }, String(call));
  }
  await assert.rejects(load({ wasm: 5 }), { code: 'format' });
  await assert.rejects(load({ memory: 400 }), { code: 'limit' });
});

test('an unknown option warns once, and names the nearest', (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  const disk = made('uniform');
  for (let i = 0; i < 2; i++) {
    assert.equal(disk.svg({ layer: ['sites'], unset: undefined }), disk.svg());
    disk.svg({ camera: { center: [0, 0] } });
    ec.read('0,0', { skipoutside: true });
    disk.json('edges');
  }
  const expected = [/"layer".*"layers"/, /"center".*"centre"/, /"skipoutside".*"skipOutside"/, /json\(\) has no use/];
  assert.equal(mock.calls.length, expected.length);
  for (const [i, words] of expected.entries()) assert.match(mock.calls[i].arguments[0], words);
});

test('every seed has its own points, and a whole one those of the release', () => {
  const points = (seed) => ec.generate({ kind: 'uniform', n: 20, radius: 3, seed }).points;
  const seeds = [0, 1, -1, 0.1, 0.7, -0.5, 2 ** 53, 2 ** 60, 'a', 'b'];
  assert.equal(new Set(seeds.map((seed) => points(seed)[0])).size, seeds.length);
  assert.deepEqual([...points(7)], recorded.links.recipe.seen.points);
});

test('reshape passes over a null', () => {
  const planes = made('crossing');
  planes.reshape({ angle: 2, gap: null });
  assert.deepEqual(planes.options, { angle: 2 });
});

test('any label comes back from CSV and JSON', () => {
  const pieces = [...'\' \t\r\n",;|=-#\\<x1\x07\x1a\x85\xa0\ufeff\u2028😀', '\r\n', '1\t2\t3\n'];
  const all = pieces.flatMap((a) => ['', ...pieces].flatMap((b) => ['', ...pieces].map((c) => a + b + c)));
  const late = [...new Array(300).fill(''), 'late'];
  // A label alone is also at the head of its file, where the format is told.
  for (const labels of [all, late, ['1\t2\t3\n'.repeat(9)], ...pieces.map((piece) => [piece])]) {
    const { space, points } = ec.generate({ kind: 'places', n: labels.length });
    const diagram = ec.diagram(space);
    diagram.insert(points, { labels });
    assert.equal(diagram.label(0), labels[0]);
    for (const text of [diagram.csv(), diagram.json()]) {
      const table = ec.read(text);
      assert.deepEqual([table.labels, table.points], [labels, points]);
    }
  }
});

test('the labels of other files are tidied, and lines are counted through our own', () => {
  assert.deepEqual(ec.read('id,label,x,y\n0," a ",0,0\n1,"b\r\nc",0.5,0').labels, ['a', 'b\nc']);
  assert.throws(() => ec.read('id,label,x,y,space\n0,"a\nb",0,0,"disk"\n1,,2,0,"disk"\n'), { code: 'outside', line: 4 });
});
