// The space xy beside CGAL, and what follows from a triangulation beside building it.
import assert from 'node:assert/strict';
import Delaunator from 'delaunator';
import { diskEuclidean, polar, sphere } from '../cases/points.mjs';
import { best, cgal, inTurns, seconds, versus } from './peers.js';
import { build, ec } from './product.js';

const inDisk = (n, seed) => diskEuclidean(n, 1e-3, seed);

const surfaces = {
  'xy, flat': { space: 'xy', points: inDisk },
  'xy, κ = −4': { space: 'xy', options: { curvature: -4 }, points: inDisk },
  'xy, κ = 16': { space: 'xy', options: { curvature: 16 }, points: inDisk },
  disk: { space: 'disk', points: inDisk },
  'polar, R = 24': { space: 'polar', points: (n, seed) => polar(n, 24, seed) },
  sphere: { space: 'sphere', points: sphere },
};

function flatPlane() {
  const points = inDisk(1e6, 1);
  const [{ time, count, bytes }, peer, js] = inTurns(
    () => build('xy', points),
    () => cgal('plane', points),
    () => ({ time: best(() => new Delaunator(points), 1) }),
  );
  assert.equal(count, peer?.count ?? new Delaunator(points).triangles.length / 3);
  return `${seconds(time)}, ${versus(time, 'CGAL', peer?.time)}, ${versus(time, 'Delaunator', js.time)}, ${bytes} bytes a site`;
}

/** Times each call on a new diagram, so that nothing is left from the last. A call returns a check to run off the clock. */
function besideBuilding(n, { space, options, points }, calls) {
  const rows = points(n, 1);
  const timed = (call) => () => {
    const diagram = ec.diagram(space, options);
    diagram.insert(rows);
    const time = best(() => call(diagram), 1);
    diagram.free();
    return { time };
  };
  const [building, ...results] = inTurns(() => build(space, rows, options, 'triangles', 1), ...Object.values(calls).map(timed));
  const entries = Object.keys(calls).map((name, i) => `${name} ${(results[i].time / building.time).toFixed(1)}`);
  return `building ${seconds(building.time)}; ${entries.join(', ')}`;
}

const graph = (kind) => (diagram) => {
  const { lengths } = diagram.graph(kind);
  return () => assert.ok(lengths.length >= diagram.size - 1 && lengths.length < diagram.counts()[1]);
};

function amongAMillion(surface) {
  const [n, queries] = [1e6, surface.points(1e6, 2)];
  return besideBuilding(n, surface, {
    gabriel: graph('gabriel'),
    urquhart: graph('urquhart'),
    relax(diagram) {
      diagram.relax();
      return () => assert.equal(diagram.size, n);
    },
    '10 nearest'(diagram) {
      const { distances } = diagram.nearest(queries, { k: 10 });
      return () => assert.ok(distances.length === 10 * n && distances.every((d, i) => i % 10 === 0 || d >= distances[i - 1]));
    },
  });
}

function orderFive(surface) {
  const n = 1e5;
  return besideBuilding(n, surface, {
    'order 5'(diagram) {
      const { cells } = diagram.voronoi({ order: 5 });
      return () => assert.ok(cells.areas.length > n && cells.areas.length < 9 * n);
    },
  });
}

export const geometry = {
  'xy, 10^6, flat': flatPlane,
  ...Object.fromEntries(
    Object.entries(surfaces).flatMap(([name, surface]) => [
      [`geometry of 10^6, ${name}`, () => amongAMillion(surface)],
      [`geometry of 10^5, ${name}`, () => orderFive(surface)],
    ]),
  ),
};
