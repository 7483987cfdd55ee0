// Makes calls with careless arguments, in a worker that careless.test.js watches.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { workerData } from 'node:worker_threads';
import { load } from '../../dist/emptycircle.js';

const { seed, rounds, board } = workerData;
const ec = await load();
console.warn = () => {};

const CODES = /^(outside|not-finite|shape|limit|unknown-site|occupied|unsupported|format)$/;
const SETS = [
  ...['uniform', 'box', 'graph', 'normals', 'directions', 'places', 'contours', 'crossing', 'ball', 'ring'].map((kind) => [{ kind }]),
  [{ kind: 'directions' }, { method: 'weighted' }],
  [{ kind: 'ball', dimension: 4 }],
  ...[0, -2, 9].map((curvature) => [{ kind: 'scatter' }, { curvature }]),
  [{ kind: 'grid' }],
];

const SOLID = ec.solid(ec.generate({ kind: 'branches', n: 3 }).contours);

let state = seed;
function random(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}
const oneOf = (list) => list[random(list.length)];

function unreadable() {
  const detached = new Float64Array(4);
  structuredClone(detached, { transfer: [detached.buffer] });
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const throwing = new Proxy({}, { get: () => assert.fail('a getter throws') });
  const circular = [];
  circular.push(circular);
  return [detached, detached.buffer, revoked, throwing, circular, Object.create(null)];
}

const NUMBERS = [NaN, Infinity, -Infinity, 0, -0, -1, 1, 2, 0.5, -0.5, 0.999999999, 5e-324, 1e-300, 1e-9, 90, 999, -999, 1e8];
NUMBERS.push(1e12, 1e14, 2 ** 32, 2 ** 32 + 1, 2 ** 53, 1e160, 1e300, -1e300, Number.MAX_VALUE);
const OTHERS = [
  ...[undefined, null, true, false, '', ' ', '1', 'edges', 'klein', '\0', '\ud800', 1n, Symbol('s'), () => 1],
  ...[[], [0], [0, 1, 2], [[0, 1], [2]], [[[0]]], [null, null], ['0', '1'], [1n, 2n], [Symbol('s')], [{}, {}], new Array(2)],
  ...[new Array(2 ** 32 - 1), new Array(2 ** 27), { length: 2 ** 53 }, { length: 1e8 }, { length: -1 }, { length: 2, 0: 0, 1: 0.5 }],
  ...[new Float64Array(3).fill(NaN), Float32Array.of(0, 0.5), Int8Array.of(-1, 1), new BigInt64Array(2), new Uint8Array(0)],
  ...[new ArrayBuffer(8), new DataView(new ArrayBuffer(8)), { byteLength: 1e12 }, {}, { x: 1, y: 2 }, new Set([0, 1]), new Map([[0, 1]])],
  ...[new Date(0), /a/, Promise.resolve(), Object(1), Object('disk'), ...unreadable()],
];

/** Returns good arguments for every call on a diagram. */
function diagramCalls(diagram, row) {
  const view = oneOf(diagram.views);
  const size = { view, width: 120, height: 90 };
  const gesture = { from: [60, 45], to: [66, 40], scale: 1.2, slide: random(2) === 0 };
  const camera = view && diagram.travel(gesture, size);
  const extras = [{ within: [0.1, 0, 0.4] }, { sweep: { radius: 1 }, part: 'whole' }, { sweep: { step: 2 } }, { sweep: 2 }];
  extras.push({ highlight: [0, 1, 2], mark: [...row] }, { focus: [0], explode: 0.2, wedge: 0, plane: 1 });
  const annotate = `O = centre #0 #1 #2; filled circle #0 #1 mark; plane #0 #1 #2; sphere #0 #1 #2 #3; triangle #0 #1 O; stem #1;
    line #0 O; bisector #0 #1; cell #1; around mark; around #0 ${oneOf(NUMBERS)}; nearest ${oneOf(NUMBERS)},0.5`;
  extras.push({ annotate, mark: [...row] });
  extras.push({ axes: [3, 1, 2] });
  extras.push({ order: 2 }, { order: 3, colour: 'c', focus: [1] });
  extras.push({ theme: 'dark', detail: 2, thickness: 2, complete: false, sketch: false, haste: 2 });
  extras.push({
    colour: 'v',
    size: 'v',
    scale: 'linear',
    range: [1, 5],
    legend: true,
    label: 'c',
    mostLabels: 2,
    mostLinks: 1,
    width: 400,
  });
  extras.push({ color: 'c', palette: oneOf([['red', '#00f'], { a: 'teal' }, 'a=red']), isolate: 'a', size: 'degree', width: 400 });
  const picture = { ...size, layers: [...diagram.layers], camera, ...oneOf(extras) };
  const shape = diagram.space === 'xy' ? { curvature: -0.1 } : diagram.options.gap ? { gap: 2 } : { angle: 2 };
  return {
    insert: [[[...row]], { labels: ['a'], values: { v: [1], c: ['b'] }, links: [0, 0] }],
    setValues: ['v', [1, 2], [0, 1]],
    values: ['c'],
    setLinks: [[0, 1]],
    attach: ['0 1', { name: 'a.txt', as: 'links', rows: [1, 0, 1] }],
    match: ['a\nb', { name: 'a.txt', as: 'values', rows: [1, 0, 1] }],
    record: [1],
    search: ['a', { most: 2, values: 'c' }],
    layersFor: [picture],
    remove: [1],
    move: [1, [...row]],
    label: [1],
    point: [1],
    lengths: [[0, 1, 1, 2]],
    locate: [[...row]],
    nearest: [[[...row]], { k: 2 }],
    voronoi: [{ order: 2 }],
    neighbours: [1],
    triangle: [[0, 1, 2]],
    graph: [oneOf(['gabriel', 'urquhart'])],
    moveAll: [[...diagram.points().points]],
    explain: [[...row]],
    extract: [{ only: 'edges' }],
    sweep: [oneOf([{ radius: 1 }, { step: 1, only: 'events' }])],
    tetrahedra: [{ chunk: 3 }],
    reshape: [shape],
    csv: [oneOf(['edges', 'links']), { areas: false, picture }],
    geojson: [{ what: 'edges', winding: 'd3' }],
    vtk: [{ frame: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] }],
    setCoast: [[0, 0, 10, 10, NaN, NaN, 20, 20, 30, 10]],
    setSolid: [SOLID, { slices: [0, 1], frame: SOLID.pair([0, 1]).frame }],
    svg: [picture],
    tikz: [[picture, picture]],
    draw: [picture],
    pick: [[50, 40], picture],
    pixel: [1, picture],
    footprint: [1, picture],
    travel: [gesture, picture],
    ...Object.fromEntries(
      'labels counts points spanningTree json stages free valueNames links aliases summary hull relax'
        .split(' ')
        .map((name) => [name, [0]]),
    ),
  };
}

const moduleCalls = (diagram, recipe) => ({
  diagram: [diagram.space, { method: 'weighted', dimension: 3, ...diagram.options }],
  generate: [{ n: 5, radius: 2, alpha: 1, p: 5, q: 4, dimension: 3, seed: 1, kind: oneOf([recipe.kind, 'tiling', 'tree', 'spiral']) }],
  read: [
    'x,y,z\n0,0,0\n.5,0,0\n0,.5,0\n0,0,.5\n.1,0,.5\n0,.1,.5',
    {
      name: 'a.csv',
      space: diagram.space,
      columns: ['x', 1, 2].slice(0, diagram.width),
      slices: [0, 1],
      skipOutside: true,
      model: '',
      angles: 'degrees',
      curvature: undefined,
      centre: undefined,
      contour: undefined,
      array: '',
      hashRows: true,
    },
  ],
  preview: ['1,2', { array: '', hashRows: true }],
  orient: [[0, 0, 1, 0, 0, 1]],
  solid: [[0, 1, 2].map((z) => [0, 0, z, 2, 0, z, 1, 1 + z, z])],
});

/** Replaces one or two parts of the arguments, at any depth. */
function spoil(args) {
  const places = [];
  const visit = (holder) => {
    // Go gives a camera's members in any order, and a seed must always mean the same calls.
    for (const key of Object.keys(holder).sort()) {
      places.push([holder, key]);
      // The names of layers would outnumber all else.
      if (typeof holder[key] === 'object' && holder[key] && key !== 'layers') visit(holder[key]);
    }
  };
  visit(args);
  for (let count = 1 + random(2); count > 0; count--) {
    const [holder, key] = oneOf(places);
    holder[key] = oneOf(typeof holder[key] === 'number' && random(3) > 0 ? NUMBERS : OTHERS);
  }
}

/** A cell that reaches the rim has one. It follows the space and its option in a line of CSV. */
const INFINITE_AREA = /("(?:disk|halfplane|polar|gaussian|xy)"(?:,[^,\n]+)?),Infinity/g;

function assertNoNaN(result) {
  if (typeof result === 'number') assert.ok(!Number.isNaN(result), 'the result holds NaN');
  else if (typeof result === 'string') assert.doesNotMatch(result.replace(/>[^<]*</g, '').replace(INFINITE_AREA, '$1'), /[^"]NaN|[^"]Inf/);
  else if (typeof result === 'object' && result !== null) Object.values(result).forEach(assertNoNaN);
}

function attempt(diagram, target, name, args) {
  const snapshot = () => [
    diagram.points(),
    diagram.labels(),
    diagram.options,
    diagram.links(),
    diagram.valueNames().map((name) => diagram.values(name)),
  ];
  const before = snapshot();
  let result;
  try {
    result = target[name](...args);
    if (name === 'tetrahedra') result = [...result];
  } catch (error) {
    if (!(error instanceof Error && CODES.test(error.code))) throw error;
    assert.deepEqual(snapshot(), before);
    return;
  }
  // A column without a header is named after its file, whatever the caller has called that.
  assertNoNaN(/attach|match/.test(name) ? { ...result, names: result.names.filter((column) => column !== String(args[1]?.name)) } : result);
  // What is accepted must not spoil the pictures that follow.
  if (name === 'travel') assertNoNaN(diagram.svg({ view: args[1]?.view, width: 100, camera: result }));
  if (/insert|move|relax|reshape|set|attach/.test(name)) {
    const [colour] = diagram.valueNames();
    for (const view of diagram.views) assertNoNaN(diagram.svg({ view, width: 300, colour }));
  }
  if (name === 'solid') assertNoNaN([result.surface(), result.svg({ width: 100 })]);
  if (name === 'diagram' || name === 'solid') result.free();
}

const PICTURES = ['svg', 'pick', 'pixel', 'footprint', 'travel'];
const called = new Set();
for (let round = 0; round < rounds; round++) {
  const [recipe, options] = oneOf(SETS);
  const set = ec.generate({ ...recipe, n: oneOf([3, 4, 9]), seed: 1 });
  const diagram = ec.diagram(set.space, { ...set.options, ...options });
  const ids = [...diagram.insert(set.points.subarray(diagram.width))];
  if (set.contours.length) diagram.setSolid(SOLID, { frame: SOLID.pair().frame });
  if (random(2)) {
    diagram.setValues('v', ids);
    diagram.setValues(
      'c',
      ids.map((id) => 'ab'[id % 2]),
    );
    diagram.setLinks([0, 1]);
  }
  const [own, shared] = [diagramCalls(diagram, set.points.subarray(0, diagram.width)), moduleCalls(diagram, recipe)];
  const name = oneOf(random(2) ? PICTURES : [...Object.keys(own), ...Object.keys(shared)]);
  const args = own[name] ?? shared[name];
  spoil(args);
  const shown = inspect(args, { depth: 4, showProxy: true, breakLength: Infinity, compact: true });
  new TextEncoder().encodeInto(`${diagram.size} sites of ${JSON.stringify({ ...recipe, ...options })}: ${name} ${shown}\0`, board);
  attempt(diagram, name in own ? diagram : ec, name, args);
  diagram.free();
  called.add(name);
}

const methodsOf = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([name, { value }]) => (typeof value === 'function' ? name : []));
const all = [...methodsOf(ec), ...methodsOf(Object.getPrototypeOf(ec.diagram('disk')))];
assert.deepEqual(
  all.filter((name) => !called.has(name)),
  ['constructor'],
  'some call is not tried',
);
