// How time and memory grow.
import assert from 'node:assert/strict';
import { diskEuclidean, random, sphere } from '../cases/points.mjs';
import { seconds } from './peers.js';
import { build, ec, heapBytes } from './product.js';

// A first run also maps the memory, so every size has four, however long they take, and both kinds are given.
function growth() {
  const steps = [1e5, 1e6, 1e7].map((n) => {
    const points = diskEuclidean(n, 1e-3, 1);
    const runs = Array.from({ length: 4 }, () => build('disk', points, {}, 'triangles', 1));
    const times = runs.map(({ time }) => Math.round((1e9 * time) / n));
    return `${Math.min(...times)} ns (${times[0]} at first) and ${runs.at(-1).bytes} bytes a site at ${n.toExponential(0)}`;
  });
  assert.throws(() => ec.diagram('disk').insert(new Float64Array(2e7 + 2)), { code: 'limit' });
  return steps.join('; ');
}

function largestSphere() {
  const { time, count, bytes } = build('sphere', sphere(2 ** 23, 1), {}, 'triangles', 1);
  assert.equal(count, 2 ** 24 - 4);
  return `${seconds(time)}, ${bytes} bytes a site`;
}

function churn() {
  const [points, u, sizes] = [diskEuclidean(1e4, 1e-3, 1), random(1), []];
  const diagram = ec.diagram('disk');
  const ids = diagram.insert(points);
  for (let round = 0; round < 10; round++) {
    for (let k = 0; k < 50_000; k++) {
      diagram.remove(ids[k % 1e4]);
      [ids[k % 1e4]] = diagram.insert([[u() - 0.5, u() - 0.5]]);
    }
    build('disk', points, {}, 'triangles', 20);
    sizes.push(heapBytes());
  }
  return `${((sizes[9] - sizes[1]) / 1e6).toFixed(1)} MB more at the end than after a fifth`;
}

export const scale = {
  'growth in the disk': growth,
  'growth to 2^23 on the sphere': largestSphere,
  'growth over a million edits and 200 diagrams': churn,
};
