// The module, and the work that every benchmark times.
import { load } from '../../dist/emptycircle.js';
import { best } from './peers.js';

let memory;
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...args) => {
  const instance = await instantiate(...args);
  memory = instance.exports.mem;
  return instance;
};

/** A new module, and the most memory that there has been in it, beyond the runtime's own. */
export async function fresh() {
  const ec = await load();
  const [own, runtimeBytes] = [memory, memory.buffer.byteLength];
  return { ec, heapBytes: () => own.buffer.byteLength - runtimeBytes };
}

export const { ec, heapBytes } = await fresh();

/** A new diagram, one insertion and the list of top simplices. */
export function build(space, points, options, only = 'triangles', runs = 3) {
  const result = {};
  result.time = best(() => {
    const diagram = ec.diagram(space, options);
    diagram.insert(points);
    const list = diagram.extract({ only })[only];
    result.count = only === 'higher' ? list.at(-1).length / (diagram.width + 1) : list.length / (only === 'triangles' ? 3 : 4);
    return () => {
      result.stages = diagram.stages();
      result.bytes = Math.round(heapBytes() / (points.length / diagram.width));
      diagram.free();
    };
  }, runs);
  return result;
}
