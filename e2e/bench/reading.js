// Reading a million rows, beside their triangulation.
import assert from 'node:assert/strict';
import { diskEuclidean, sphere } from '../cases/points.mjs';
import { best, inTurns, seconds, versus } from './peers.js';
import { build, ec } from './product.js';

const ROWS = 1e6;

const fileOf = (head, count, line) => Buffer.from(`${head}${Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('')}`);

/**
 * @param {string} space
 * @param {Float64Array} points What the file must give.
 * @param {(count: number) => string} head
 * @param {(i: number) => string} line
 */
function reading(space, points, head, line, tolerance = 0) {
  const [file, tenth] = [ROWS, ROWS / 10].map((count) => fileOf(head(count), count, line));
  const table = ec.read(file);
  assert.equal(table.space, space);
  assert.ok(points.every((x, i) => Math.abs(x - table.points[i]) <= tolerance));
  const [{ time }, building, few] = inTurns(
    () => ({ time: best(() => ec.read(file), 1) }),
    () => build(space, points),
    () => ({ time: best(() => ec.read(tenth)) }),
  );
  return `${seconds(time)}, ${versus(time, 'building', building.time)}, ${versus(time, 'a tenth of the rows', few.time)}`;
}

function inDisk(head, line, tolerance) {
  const points = diskEuclidean(ROWS, 1e-3, 1);
  return reading('disk', points, head, (i) => line(points[2 * i], points[2 * i + 1], i), tolerance);
}

function onHyperboloid(x, y) {
  const weight = 1 - x * x - y * y;
  return [2 - weight, 2 * x, 2 * y].map((coordinate) => (coordinate / weight).toPrecision(9)).join('\t');
}

function withDepths() {
  const vectors = sphere(ROWS, 1);
  const degrees = (i) => {
    const [x, y, z] = vectors.subarray(3 * (i >> 1));
    return i % 2 ? Math.atan2(z, Math.hypot(x, y)) : Math.atan2(y, x);
  };
  const points = Float64Array.from({ length: 2 * ROWS }, (_, i) => Number(((degrees(i) * 180) / Math.PI).toFixed(4)));
  const depth = (i) => (700 * ((i * 0.618034) % 1) ** 3).toFixed(1);
  return reading(
    'lonlat',
    points,
    () => '',
    (i) => `${points[2 * i]} ${points[2 * i + 1]} ${depth(i)}`,
  );
}

export const files = {
  'reading a CSV of 10^6 rows': () =>
    inDisk(
      () => 'x,y\n',
      (x, y) => `${x},${y}`,
    ),
  'reading 10^6 word vectors': () =>
    inDisk(
      (count) => `${count} 2\n`,
      (x, y, i) => `word${i} ${x.toFixed(6)} ${y.toFixed(6)}`,
      1e-6,
    ),
  'reading 10^6 rows with quoted labels and classes': () =>
    inDisk(
      () => '"","x","y","class"\n',
      (x, y, i) => `"node ${i}",${x},${y},"kind ${i % 7}"`,
    ),
  'reading 10^6 rows on a hyperboloid': () => inDisk(() => '', onHyperboloid, 1e-8),
  'reading 10^6 places with depths': withDepths,
  'reading 10^6 records of JSON': () =>
    inDisk(
      () => '',
      (x, y) => JSON.stringify({ x, y }),
    ),
};
