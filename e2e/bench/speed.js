// Time and memory in WebAssembly, beside the peers on the same points.
import assert from 'node:assert/strict';
import Delaunator from 'delaunator';
import { load } from '../../dist/emptycircle.js';
import { diskEuclidean, diskHyperbolic } from '../cases/points.mjs';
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

export const speed = {
  'disk, 10^6, Euclidean-uniform': () => disk(diskEuclidean(1e6, 1e-3, 1), 1_996_203),
  'disk, 10^6, hyperbolic-uniform to 1e-3': () => disk(diskHyperbolic(1e6, 1e-3, 1), 1_966_947),
  'disk, 10^6, hyperbolic-uniform to 1e-7': () => disk(diskHyperbolic(1e6, 1e-7, 1), 721_802),
};
