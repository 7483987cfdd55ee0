// Fills the module's memory in one of several ways, for memory.test.js: node --expose-gc fill.js WAY BYTES
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { load } from '../../dist/emptycircle.js';

const [way, memory] = [process.argv[2], Number(process.argv[3])];
// Left to itself, the module believes that it has 4 GB.
const ec = await load(way === 'to the end' ? {} : { memory });
const diagrams = [];

function fresh(kind, n) {
  const { space, options, points } = ec.generate({ kind, n });
  diagrams.push(ec.diagram(space, options));
  diagrams.at(-1).insert(points);
  return diagrams.at(-1);
}

/** Takes most of the memory in a few strides, before a way whose steps are tiny. */
function ballast() {
  for (let i = 0; i < 14; i++) fresh('uniform', 1).insert([[0, 0]], { labels: ['x'.repeat(memory / 25)] });
}

/** Each returns a step that takes a little more memory. */
const WAYS = {
  'small diagrams': () => () => fresh('euclidean', 2000),
  'small solids': () => () => fresh('ball', 30).counts(),
  'to the end': () => () => ec.diagram('disk').insert(ec.generate({ kind: 'euclidean', n: 100_000 }).points),
  'empty diagrams'() {
    ballast();
    return () => ec.diagram('disk');
  },
  labels() {
    const [diagram, labels] = [fresh('uniform', 1), ['x'.repeat(20_000)]];
    return (i) => diagram.insert([[1 / (i + 2), 0]], { labels });
  },
  coasts() {
    const lines = new Float64Array(20_000).fill(Number.NaN);
    return () => fresh('places', 1).setCoast(lines);
  },
  streams() {
    const diagram = fresh('contours', 2000);
    return () => diagram.tetrahedra({ chunk: 1 }).next();
  },
  files: () => (i) => ec.read(`${'a,0,0,0,0\n'.repeat(1000 * 1.3 ** i)}${'#b,0,0,0,0\n'.repeat(100 * 1.3 ** i)}`),
  'single inserts'() {
    ballast();
    const diagram = fresh('uniform', 1);
    return (i) => diagram.insert([[Math.cos(i) * Math.sqrt(i / memory), Math.sin(i) * Math.sqrt(i / memory)]]);
  },
  'cached pictures'() {
    const drawn = Array.from({ length: memory / 400_000 }, () => fresh('euclidean', 2000));
    return (i) => drawn[i].svg({ sweep: 0.1, part: 'moving', width: 20 });
  },
};

const first = fresh('fibonacci', 100);
const step = WAYS[way]();
let steps = 0;
function fill() {
  for (; ; steps++) step(steps);
}

/** Gives Go's timers and the forgotten diagrams their turn. */
async function rest() {
  globalThis.gc();
  await setTimeout(200);
}

if (way === 'to the end') {
  assert.throws(fill, { code: 'ended', reason: 'memory', message: /^Memory ran out/ });
  assert.throws(() => first.size, { code: 'ended', reason: 'memory' });
  first.free();
  await rest();
  assert.equal((await load()).diagram('disk').size, 0);
} else {
  assert.throws(fill, { code: 'limit', message: /memory/ });
  assert.ok(steps > 10);
  first.move(0, [1, 2, 3]);
  first.remove(1);
  assert.equal(first.extract().triangles.length, 3 * (2 * 99 - 4));
  assert.equal(first.locate([1, 2, 3]).site, 0);
  for (const diagram of diagrams) diagram.free();
  await rest();
  assert.match(fresh('uniform', 2000).svg(), /class="sites"/);
}
