// Time and memory in WebAssembly, beside the peers on the same points.
import assert from 'node:assert/strict';
import Delaunator from 'delaunator';
import { load } from '../../dist/emptycircle.js';
import { checksum, diskEuclidean, diskHyperbolic, polar } from '../cases/points.mjs';
import { best, cgal, seconds, versus } from './peers.js';

let memory;
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...args) => {
  const instance = await instantiate(...args);
  memory = instance.exports.mem;
  return instance;
};
const ec = await load();
const runtimeBytes = memory.buffer.byteLength;

/** A new diagram, one insertion and the list of top simplices. */
function build(space, points, options, only = 'triangles') {
  const result = {};
  result.time = best(() => {
    const diagram = ec.diagram(space, options);
    diagram.insert(points);
    result.count = diagram.extract({ only })[only].length / (only === 'triangles' ? 3 : 4);
    return () => {
      result.stages = diagram.stages();
      result.bytes = Math.round((memory.buffer.byteLength - runtimeBytes) / (points.length / diagram.width));
      diagram.free();
    };
  });
  return result;
}

function disk(points, triangles) {
  const { time, count, bytes } = build('disk', points);
  assert.equal(count, triangles);
  const peers = [
    versus(
      time,
      'Delaunator',
      best(() => new Delaunator(points)),
    ),
    versus(time, 'CGAL', cgal('disk', points)?.seconds),
  ];
  return `${seconds(time)}, ${peers.join(', ')}, ${bytes} bytes a site`;
}

/** A site takes about 14 tests to insert, and more to sweep. */
const exactShare = ({ expansion, big }, sites) => `${((expansion + big) / sites / 14).toExponential(0)} of tests exact`;

function polarInsertion() {
  const { time, stages, bytes } = build('polar', polar(1e6, 24, 1));
  const flat = build('disk', diskEuclidean(1e6, 1e-3, 1)).time;
  return `${seconds(time)}, ${versus(time, 'the disk', flat)}, ${bytes} bytes a site, ${exactShare(stages, 1e6)}`;
}

function sweep() {
  const points = polar(1e5, 20, 1);
  let stages;
  const time = best(() => {
    const diagram = ec.diagram('polar');
    diagram.insert(points);
    const { triangles } = diagram.sweep();
    return () => {
      assert.equal(checksum(triangles, 3), checksum(diagram.extract().triangles, 3));
      stages = diagram.stages();
      diagram.free();
    };
  });
  return `${seconds(time)}, ${versus(time, 'CGAL on 10^6 in the disk', cgal('disk', diskEuclidean(1e6, 1e-3, 1))?.seconds)}, ${exactShare(stages, 1e5)}`;
}

export const speed = {
  'polar, 10^6, R = 24': polarInsertion,
  'sweep, 10^5, R = 20': sweep,
  'disk, 10^6, Euclidean-uniform': () => disk(diskEuclidean(1e6, 1e-3, 1), 1_996_203),
  'disk, 10^6, hyperbolic-uniform to 1e-3': () => disk(diskHyperbolic(1e6, 1e-3, 1), 1_966_947),
  'disk, 10^6, hyperbolic-uniform to 1e-7': () => disk(diskHyperbolic(1e6, 1e-7, 1), 721_802),
};
