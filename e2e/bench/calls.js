// What each call costs beside building the same diagram, and how that grows.
import assert from 'node:assert/strict';
import { ball, diskEuclidean, planes, polar, sphere } from '../cases/points.mjs';
import { best, inTurns, seconds } from './peers.js';
import { build, ec, fresh } from './product.js';

const spaces = {
  disk: { size: 1e6, space: 'disk', points: (n) => diskEuclidean(n, 1e-3, 1) },
  'polar, R = 24': { size: 1e6, space: 'polar', points: (n) => polar(n, 24, 1) },
  sphere: { size: 1e6, space: 'sphere', points: (n) => sphere(n, 1) },
  'two planes': { size: 1e5, space: 'planes', options: { gap: 1 }, only: 'tetrahedra', points: (n) => planes(n, 1) },
  'ball, 3D': { size: 1e5, space: 'ball', options: { dimension: 3 }, only: 'tetrahedra', points: (n) => ball(n, 3, 1) },
};

/** Each call, and a check of its result against the diagram's counts. */
const calls = {
  'extract()': [(diagram) => diagram.extract(), ({ edges }, counts) => assert.equal(edges.length, 2 * counts[1])],
  'voronoi()': [(diagram) => diagram.voronoi(), ({ radii }, counts) => assert.equal(radii.length, counts.at(-1))],
  'spanningTree()': [(diagram) => diagram.spanningTree(), ({ lengths }, counts) => assert.equal(lengths.length, counts[0] - 1)],
  'svg()': [(diagram) => diagram.svg(), (text) => assert.ok(text.length <= 3e6)],
  "csv('edges')": [(diagram) => diagram.csv('edges'), (text, counts) => assert.equal(lineCount(text), counts[1] + 1)],
};

function lineCount(text) {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const megabytes = (bytes) => `${(bytes / 1e6).toPrecision(2)} MB`;

/** Every turn has a new diagram, so that nothing is left from the last. */
function besideBuilding({ size, space, options, only, points }) {
  const rows = points(size);
  const timed = ([call, check]) => {
    const diagram = ec.diagram(space, options);
    diagram.insert(rows);
    let result;
    const time = best(() => {
      result = call(diagram);
    }, 1);
    check(result, diagram.counts());
    diagram.free();
    return { time, letters: result.length };
  };
  const [building, ...results] = inTurns(
    () => build(space, rows, options, only, 1),
    ...Object.values(calls).map((call) => () => timed(call)),
  );
  const entries = Object.keys(calls).map((name, i) => {
    const { time, letters } = results[i];
    return `${name} ${(time / building.time).toFixed(1)}${name === 'svg()' ? ` (${megabytes(letters)})` : ''}`;
  });
  return `building ${seconds(building.time)}; ${entries.join(', ')}`;
}

/** A module of its own shows the memory that a call adds to its diagram's. Its first turn also maps that memory. */
async function costPerSite(n, { space, options }, rows, [call]) {
  const module = await fresh();
  let [time, bytes] = [Infinity, undefined];
  for (let turn = 0; turn < 2; turn++) {
    const diagram = module.ec.diagram(space, options);
    diagram.insert(rows);
    try {
      time = Math.min(
        time,
        best(() => void call(diagram), 1),
      );
    } catch (error) {
      if (error.code !== 'limit') throw error;
      return bytes ? `${Math.round((1e9 * time) / n)} ns ${bytes} B` : 'refused';
    }
    bytes ??= Math.round(module.heapBytes() / n);
    diagram.free();
  }
  return `${Math.round((1e9 * time) / n)} ns ${bytes} B`;
}

async function growth(kind) {
  const sizes = [kind.size / 10, kind.size, kind.size * 10];
  const lines = Object.keys(calls).map((name) => [name]);
  for (const n of sizes) {
    const rows = kind.points(n);
    for (const [i, call] of Object.values(calls).entries()) lines[i].push(await costPerSite(n, kind, rows, call));
  }
  const header = `time and peak memory a site, at ${sizes.map((n) => n.toExponential(0)).join(', ')}`;
  return [header, ...lines.map((line) => line.map((entry) => entry.padEnd(18)).join(''))].join('\n  ');
}

/** The longest default picture in any view, at the sizes where they are longest, plain and with five classes that are thoroughly mixed. */
function longestPicture({ space, options, points }) {
  let longest = { letters: 0 };
  for (const n of [3000, 10_000, 30_000, 100_000]) {
    const diagram = ec.diagram(space, options);
    diagram.insert(points(n), { values: { kind: Array.from({ length: n }, (_, i) => 'abcde'[i % 5]) } });
    for (const view of diagram.views) {
      for (const colour of [undefined, 'kind']) {
        const letters = diagram.svg({ view, colour }).length;
        if (letters > longest.letters) longest = { letters, view, n };
      }
    }
    diagram.free();
  }
  assert.ok(longest.letters <= 3e6);
  return `${megabytes(longest.letters)} at most, for ${longest.n} sites in the view ${longest.view}`;
}

export const everyCall = Object.fromEntries(
  Object.entries(spaces).flatMap(([name, kind]) => [
    [`calls, ${name}`, () => besideBuilding(kind)],
    [`size of pictures, ${name}`, () => longestPicture(kind)],
    [`growth of each call, ${name}`, () => growth(kind)],
  ]),
);
