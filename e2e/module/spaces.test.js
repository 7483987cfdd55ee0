// The core's table of spaces and the bridge's table of calls agree with each other, and with what JavaScript says of them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { Scene } from '../../web/figure/scene.js';
import { inspect } from '../../web/figure/words.js';
import { entryOf, inOrder, recipeOf, SPACES } from '../../web/site/catalogue.js';

const ec = await load();
const ROWS = [
  [0, 0.5, 0.25, 0.1],
  [0, 0.25, 0.5, 0.2],
  [0, 0.125, 0.375, 0.3],
];
const VALUES = { v: [1, 2, 3] };
const VARIANTS = [...ec.spaces.map((space) => [space, { gap: 1 }]), ['ball', { dimension: 2 }]];

/** Three points of any space. At radius 0 they would be one. */
const rowsOf = (width) => ROWS.map((row) => (width === 2 ? row.slice(1, 3) : row.slice(0, width)));

const CONTOURS = ec.generate({ kind: 'ring', n: 3 }).contours;
const SOLID = ec.solid(CONTOURS);

/** Good arguments for every method of a diagram, and of the module. */
function argumentsOf(width) {
  const [row] = rowsOf(width);
  const picture = { width: 50, height: 50 };
  return {
    ...{ insert: [[row.with(1, 0.75)]], remove: [0], move: [0, row.with(1, 0.75)], setCoast: [[]], free: [] },
    ...{
      reshape: [{ gap: 2, curvature: 1 }],
      moveAll: [rowsOf(width).reverse()],
      relax: [],
      neighbours: [0],
      triangle: [[0, 1, 2]],
      hull: [],
      graph: ['gabriel'],
    },
    ...{ label: [0], point: [0], lengths: [[0, 1]], locate: [row], nearest: [[row]], explain: [], tetrahedra: [] },
    ...{ labels: [], points: [], counts: [], stages: [], extract: [], voronoi: [], spanningTree: [], sweep: [] },
    ...{ setValues: ['v', [3, 4, 5]], values: ['v'], valueNames: [], setLinks: [[0, 1]], links: [], attach: ['0 1'], match: ['a\nb'] },
    ...{ aliases: [], record: [0], search: ['a'], summary: [], layersFor: [picture] },
    ...{ csv: ['edges'], json: [], geojson: ['edges'], vtk: [], setSolid: [SOLID, { frame: SOLID.pair().frame }] },
    ...{ svg: [picture], tikz: [picture], draw: [picture] },
    ...{ pick: [[25, 25], picture], pixel: [0, picture], footprint: [0, picture], travel: [{}, picture] },
    ...{ diagram: ['disk'], generate: [{ kind: 'uniform', n: 2 }], read: ['0,0'], preview: ['0,0'], orient: [[0, 0, 1, 0, 0, 1]] },
  };
}

const methodsOf = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);
const METHODS = methodsOf(Object.getPrototypeOf(ec.diagram('disk')));

function made(space, options) {
  const diagram = ec.diagram(space, options);
  diagram.insert(rowsOf(diagram.width), { values: VALUES });
  return diagram;
}

test('the types name every space, option and fact of the table, and no other', () => {
  const types = readFileSync('web/module/types.js', 'utf8');
  const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort();
  assert.deepEqual(found(types.match(/@typedef .* Space\n/)[0], /'(\w+)'/g), ec.spaces.toSorted());
  const options = new Set(Object.values(ec.facts).flatMap((facts) => facts.options));
  assert.deepEqual(found(types.match(/@typedef .* SpaceOptions\n/)[0], /(\w+)\?:/g), [...options].sort());
  assert.deepEqual(found(types.match(/@typedef \S+ Facts\n.*?\*\//s)[0], /@property \{.*?\} (\w+)/g), Object.keys(ec.facts.disk).sort());
});

test('the catalogue has only spaces of the table, and examples of each', () => {
  for (const space of Object.keys(SPACES)) {
    assert.ok(ec.spaces.includes(space), space);
    const { columns, examples } = entryOf(ec.facts[space]);
    const widest = ec.diagram(space, { gap: 1, dimension: 6 });
    assert.equal(columns.length, widest.width, space);
    for (const example of examples) assert.equal(ec.generate(recipeOf(example)).space, space);
  }
});

test('a space that the catalogue lacks comes last, under its own name and columns', () => {
  const torus = { ...ec.facts.polar, name: 'torus' };
  assert.deepEqual(entryOf(torus), { title: 'Torus', columns: ['r', 'theta'], examples: [] });
  assert.deepEqual(inOrder([torus, ec.facts.ball, ec.facts.disk]), [ec.facts.disk, ec.facts.ball, torus]);
});

test('a diagram has the facts of its space and its options', () => {
  for (const space of ec.spaces) assert.deepEqual(ec.diagram(space, { gap: 1 }).facts, ec.facts[space]);
  const { columns, dimension } = ec.diagram('ball', { dimension: 4 }).facts;
  assert.deepEqual([columns, dimension], [['x1', 'x2', 'x3', 'x4'], 4]);
  const all = { method: 'weighted', gap: 2 };
  const options = ['disk', 'lonlat', 'planes', 'ball'].map((space) => ec.diagram(space, all).options);
  assert.deepEqual(options, [{}, { method: 'weighted' }, { gap: 2 }, { dimension: 3 }]);
});

test('a space has the calls of its row, and refuses the others by naming those that have them', () => {
  const particular = new Set(Object.values(ec.facts).flatMap(({ calls }) => calls));
  for (const name of particular) assert.ok(METHODS.includes(name), name);
  for (const [space, options] of VARIANTS) {
    for (const name of METHODS) {
      const diagram = made(space, options);
      // An iterator starts at its first step.
      const call = () => diagram[name](...argumentsOf(diagram.width)[name])?.next?.();
      const others = ec.spaces.filter((other) => ec.facts[other].calls.includes(name));
      if (!particular.has(name) || diagram.facts.calls.includes(name)) assert.doesNotThrow(call, `${name} in ${space}`);
      else
        assert.throws(call, {
          code: 'unsupported',
          message: `The space ${space} has no ${name}(). Choose one that has: ${others.join(', ')}.`,
        });
    }
  }
});

test('a figure may ask just the calls that change nothing and return plain data', async () => {
  const refused = ['insert', 'remove', 'move', 'reshape', 'setCoast', 'free', 'tetrahedra', 'diagram', 'setValues', 'setLinks', 'attach'];
  refused.push('moveAll', 'relax', 'solid', 'setSolid');
  const ofSolids = methodsOf(Object.getPrototypeOf(SOLID)).filter((name) => !METHODS.includes(name));
  assert.deepEqual([...ec.queries, ...refused].sort(), [...METHODS, ...ofSolids, ...methodsOf(ec)].sort());
  const stack = new Scene(ec);
  await stack.open({ contours: CONTOURS });
  for (const name of ofSolids) {
    assert.deepEqual(structuredClone(stack.ask(name, [])), SOLID[name]());
    assert.throws(() => new Scene(ec).ask(name, []), { code: 'unsupported', message: /Only a solid has/ });
  }
  const outcome = (call) => {
    try {
      return structuredClone(call());
    } catch (error) {
      assert.equal(error.code, 'unsupported');
      return error.message;
    }
  };
  for (const [space, options] of VARIANTS) {
    const [scene, twin] = [new Scene(ec), made(space, options)];
    await scene.open({ space, options, points: rowsOf(twin.width), values: VALUES });
    const [args, before] = [argumentsOf(twin.width), scene.ask('json', [])];
    assert.equal(before, twin.json());
    for (const name of [...refused, 'size', 'constructor', 'checkRoom']) {
      assert.throws(() => scene.ask(name, args[name] ?? []), { code: 'unsupported', message: /no result called.*Choose from: .*extract/ });
    }
    for (const name of ec.queries.filter((name) => !ofSolids.includes(name))) {
      const direct = outcome(() => (METHODS.includes(name) ? twin : ec)[name](...args[name]));
      const asked = outcome(() => scene.ask(name, args[name]));
      assert.deepEqual(asked, direct, `${name} in ${space}`);
    }
    assert.equal(scene.ask('json', []), before);
  }
});

test('a scene has its coordinates in the order of the row, however its members are sorted', async () => {
  for (const [space, options] of [...VARIANTS, ['ball', { dimension: 4 }]]) {
    const { columns } = ec.diagram(space, options).facts;
    const [row] = rowsOf(columns.length);
    const site = Object.fromEntries(columns.map((name, k) => [name, row[k]]).reverse());
    const scene = new Scene(ec);
    await scene.open({ file: JSON.stringify({ format: 'emptycircle', version: 1, space, options, sites: [site] }) });
    assert.deepEqual(scene.ask('point', [0]), row, space);
  }
});

test("a figure's words have the space's own metric", () => {
  const said = (space) => {
    const diagram = made(space, { gap: 1 });
    const corners = rowsOf(diagram.width).flat();
    const { facts } = inspect(diagram, { site: 0, simplex: [0, 1], corners, lengths: [Math.PI / 3], radius: Math.PI });
    return facts.slice(1).flat().join(' ');
  };
  const angular = 'Angular length 60° Euclidean length 1 Angular radius 180°';
  for (const [space, words] of Object.entries({
    disk: 'Hyperbolic length 1.047 Euclidean length 0.3536 Hyperbolic radius 3.142',
    halfplane: 'Hyperbolic length 1.047 Euclidean length 0.3536 Hyperbolic radius 3.142',
    polar: 'Hyperbolic length 1.047 Hyperbolic radius 3.142',
    gaussian: 'Fisher length 1.047 Euclidean length 0.3536 Fisher radius 3.142',
    sphere: angular,
    lonlat: angular,
    ball: 'Hyperbolic length 1.047 Euclidean length 0.3536 Hyperbolic radius 3.142',
    planes: 'Euclidean radius 3.142',
  })) {
    assert.equal(said(space), words);
  }
});

test("a figure's VTK is in the coordinates of its file", async () => {
  const scene = new Scene(ec);
  await scene.open({ space: 'planes', file: 'x,y,z\n0,0,7\n1,0,7\n0,1,7\n0,0,9\n2,0,9\n0,3,9' });
  assert.equal(scene.ask('vtk', []).split('\n')[5], '0 0 7');
});

test('a visit centres a site, unless it is in two planes, and only a sphere keeps its zoom', async () => {
  const permissions = { allowed: ['travel', 'inspect'], fixed: [] };
  const after = async (space, nextView, ...actions) => {
    const scene = new Scene(ec);
    const { views, width } = await scene.open({ space, options: { gap: 1 }, points: rowsOf(ec.facts[space].columns.length) });
    const frame = (view, ...some) => scene.frame([{ view, layers: 'sites', width: 99, height: 99 }], some, { permissions });
    await frame(views[0], { type: 'travel', from: [50, 50], to: [50, 50], scale: 2 });
    const before = (await frame(views[0])).cameras[0];
    const [camera] = (await frame(views[nextView], ...actions)).cameras;
    return { centred: String(camera.centre) === String(rowsOf(width)[0]), zoomed: camera.zoom === before.zoom };
  };
  const visit = [{ type: 'select', step: 1 }, { type: 'visit' }];
  assert.deepEqual(await after('disk', 0, ...visit), { centred: true, zoomed: false });
  assert.deepEqual(await after('lonlat', 0, ...visit), { centred: true, zoomed: true });
  assert.deepEqual(await after('planes', 0, ...visit), { centred: false, zoomed: true });
  assert.deepEqual([(await after('disk', 1)).zoomed, (await after('sphere', 1)).zoomed], [false, true]);
});
