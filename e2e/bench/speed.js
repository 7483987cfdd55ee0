// Time and memory in WebAssembly, beside the peers on the same points.
import assert from 'node:assert/strict';
import { geoDelaunay } from 'd3-geo-voronoi';
import Delaunator from 'delaunator';
import { ball, checksum, diskEuclidean, diskHyperbolic, planes, polar, random, sphere } from '../cases/points.mjs';
import { best, cgal, inTurns, native, qhull, seconds, versus } from './peers.js';
import { build, ec } from './product.js';

function disk(points, triangles) {
  const [{ time, count, bytes }, peer, go, js] = inTurns(
    () => build('disk', points),
    () => cgal('disk', points),
    () => native('bulk', points),
    () => ({ time: best(() => new Delaunator(points), 1) }),
  );
  assert.equal(count, triangles);
  const peers = `${versus(time, 'Delaunator', js.time)}, ${versus(time, 'CGAL', peer?.time)}`;
  return `${seconds(time)}, ${peers}, ${bytes} bytes a site; native Go ${seconds(go.time)}, ${versus(go.time, 'CGAL', peer?.time)}`;
}

/** A site takes about 14 tests to insert, and more to sweep. */
const exactShare = ({ expansion, big }, sites) => `${((expansion + big) / sites / 14).toExponential(0)} of tests exact`;

function polarInsertion() {
  const { time, stages, bytes } = build('polar', polar(1e6, 24, 1));
  const flat = build('disk', diskEuclidean(1e6, 1e-3, 1)).time;
  return `${seconds(time)}, ${versus(time, 'the disk', flat)}, ${bytes} bytes a site, ${exactShare(stages, 1e6)}`;
}

function sweep() {
  const [points, theirs] = [polar(1e5, 20, 1), diskEuclidean(1e6, 1e-3, 1)];
  let stages;
  const work = () => {
    const diagram = ec.diagram('polar');
    diagram.insert(points);
    const { triangles } = diagram.sweep();
    return () => {
      assert.equal(checksum(triangles, 3), checksum(diagram.extract().triangles, 3));
      stages = diagram.stages();
      diagram.free();
    };
  };
  const [{ time }, peer] = inTurns(
    () => ({ time: best(work) }),
    () => cgal('disk', theirs),
  );
  return `${seconds(time)}, ${versus(time, 'CGAL on 10^6 in the disk', peer?.time)}, ${exactShare(stages, 1e5)}`;
}

/** Times ours and CGAL's on the same points, and holds the two to the same number of simplices. */
function beside(mode, theirPoints, ...work) {
  const [{ time, count, bytes }, peer] = inTurns(
    () => build(...work),
    () => cgal(mode, theirPoints),
  );
  // CGAL's triangulation of the ball is the Euclidean one.
  if (peer && work[0] !== 'ball') assert.equal(count, peer.count);
  return `${seconds(time)}, ${versus(time, 'CGAL', peer?.time)}, ${bytes} bytes a site`;
}

function onSphere(method) {
  const points = sphere(1e6, 1);
  return beside('sphere', points, 'sphere', points, { method });
}

function besideD3() {
  const points = ec.generate({ kind: 'places', n: 1e5, seed: 1 }).points;
  const pairs = Array.from({ length: 1e5 }, (_, i) => [points[2 * i], points[2 * i + 1]]);
  const { time } = build('lonlat', points);
  return `${seconds(time)}, ${versus(
    time,
    'd3-geo-voronoi',
    best(() => void geoDelaunay(pairs), 2),
  )}`;
}

function twoPlanes({ gap = 0, angle = 0 }) {
  const points = planes(1e5, 1);
  const places = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 3) {
    const [plane, u, v] = points.subarray(i, i + 3);
    places.set(plane ? [u, v * Math.cos(angle), gap + v * Math.sin(angle)] : [u, v, 0], i);
  }
  return beside('space', places, 'planes', points, gap ? { gap } : { angle }, 'tetrahedra');
}

/** Two skew lines of so many sites each, and then more rows. */
function skewLines(n, more = []) {
  const rows = Array.from({ length: n }, (_, i) => [0, (2 * i) / n - 1, 0, 1, 0, (2 * i) / n - 1]).flat();
  const { time, count } = build('planes', Float64Array.from(rows.concat(more)), { gap: 1 }, 'tetrahedra');
  return `${seconds(time)} for ${count} tetrahedra, ${Math.round((1e9 * time) / count)} ns each`;
}

/** In each plane, the other's line as well. That cuts the long cells short, and of the 10^9 tetrahedra few are left. */
const crosses = (n) => Array.from({ length: n }, (_, i) => [0, 0, (2 * i + 0.6) / n - 1, 1, (2 * i + 0.6) / n - 1, 0]).flat();

function highBall(dimension, n) {
  const points = ball(n, dimension, 1);
  const [{ time, count }, peer] = inTurns(
    () => build('ball', points, { dimension }, 'higher', 1),
    () => ({ time: qhull(points, dimension) }),
  );
  return `${seconds(time)} for ${count} simplices, ${versus(time, 'Qhull', peer.time)}`;
}

/** Nodes as a network's map has them: in communities, with a power law of degrees, and the hubs nearest the middle. */
function networkMap(n, dimension) {
  const [u, communities, offsets] = [random(5), ball(40, dimension, 3), ball(n, dimension, 4)];
  const node = (_, i) => {
    const radius = Math.max(9 + (2 * Math.log(1 - u())) / (1.5 * (dimension - 1)), 0.5);
    const direction = Array.from({ length: dimension }, (_, k) => communities[(i % 40) * dimension + k] + 0.6 * offsets[i * dimension + k]);
    return direction.map((x) => (x / Math.hypot(...direction)) * Math.tanh(radius / 2));
  };
  return Float64Array.from(Array.from({ length: n }, node).flat());
}

function network() {
  const [points, diagram] = [networkMap(17_000, 5), ec.diagram('ball', { dimension: 5 })];
  const inserting = best(() => diagram.insert(points), 1);
  const extracting = best(() => diagram.extract(), 1);
  return `insert ${seconds(inserting)}, ${versus(inserting, 'Qhull', qhull(points, 5))}; extract of all lists ${seconds(extracting)}`;
}

function locateAfterEdits() {
  const edits = 1000;
  const times = [1e4, 1e5].map((n) => {
    const [diagram, more] = [ec.diagram('ball'), ball(2 * edits, 3, 2)];
    diagram.insert(ball(n, 3, 1));
    let total = 0;
    for (let k = 0; k < edits; k++) {
      diagram.insert(more.subarray(6 * k, 6 * k + 3));
      const start = performance.now();
      diagram.locate(more.subarray(6 * k + 3, 6 * k + 6));
      total += performance.now() - start;
    }
    return `${(total / edits).toPrecision(2)} ms among ${n.toExponential(0)}`;
  });
  return times.join(', ');
}

function exactKernel() {
  const points = diskHyperbolic(1e5, 1e-7, 1);
  return beside('disk-exact', points, 'disk', points);
}

function besideBuilding(points, work) {
  const [{ time }, building] = inTurns(
    () => ({ time: best(work) }),
    () => build('disk', points),
  );
  return `${seconds(time)}, ${versus(time, 'building', building.time)}`;
}

function nearest() {
  const [points, queries, diagram] = [diskEuclidean(1e6, 1e-3, 1), diskEuclidean(1e6, 1e-3, 2), ec.diagram('disk')];
  diagram.insert(points);
  return besideBuilding(points, () => diagram.nearest(queries));
}

function schemes(points) {
  const [bulk, singly] = inTurns(
    () => native('bulk', points),
    () => native('singly', points),
  );
  const cost = ({ time, flat }) => (time / flat).toFixed(2);
  return `singly ${seconds(singly.time)}, ${versus(singly.time, 'in bulk', bulk.time)}; over the Euclidean triangulation ${cost(bulk)} static, ${cost(singly)} dynamic`;
}

export const speed = {
  'disk, 10^6, Euclidean-uniform': () => disk(diskEuclidean(1e6, 1e-3, 1), 1_996_203),
  'disk, 10^6, hyperbolic-uniform to 1e-3': () => disk(diskHyperbolic(1e6, 1e-3, 1), 1_966_947),
  'disk, 10^6, hyperbolic-uniform to 1e-7': () => disk(diskHyperbolic(1e6, 1e-7, 1), 721_802),
  'exact kernel, 10^5, hyperbolic-uniform to 1e-7': exactKernel,
  'polar, 10^6, R = 24': polarInsertion,
  'sweep, 10^5, R = 20': sweep,
  'sphere, 10^6, projected': () => onSphere('projected'),
  'sphere, 10^6, weighted': () => onSphere('weighted'),
  'lonlat, 10^5': besideD3,
  'planes, 10^5, parallel': () => twoPlanes({ gap: 1 }),
  'planes, 10^5, crossing': () => twoPlanes({ angle: 1 }),
  'skew lines of 2,000': () => skewLines(2000),
  'skew lines of 32,000, crossed': () => skewLines(32_000, crosses(32_000)),
  'ball, 3D, 10^5': () => beside('space', ball(1e5, 3, 1), 'ball', ball(1e5, 3, 1), { dimension: 3 }, 'tetrahedra'),
  'ball, 4D, 10^4': () => highBall(4, 1e4),
  'ball, 5D, 2,000': () => highBall(5, 2000),
  'ball, 6D, 500': () => highBall(6, 500),
  'ball, 5D, a network of 17,000': network,
  'ball, locate after each edit': locateAfterEdits,
  'nearest, 10^6 among 10^6': nearest,
  'schemes, native, 10^6, Euclidean-uniform': () => schemes(diskEuclidean(1e6, 1e-3, 1)),
  'schemes, native, 10^6, hyperbolic-uniform to 1e-7': () => schemes(diskHyperbolic(1e6, 1e-7, 1)),
};
