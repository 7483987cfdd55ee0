// Defines <empty-circle> from one classic script that holds everything, for pages on file://.
import assets from '../build/inlined.js';
import { define, EmptyCircleElement } from './figure/figure.js';
import { serve } from './figure/host.js';
import { scriptOf } from './figure/trust.js';
import { decompress } from './module/flate.js';
import { loadFrom } from './module/library.js';
import { defineCompanions } from './teaching/define.js';

/** @param {string} packed A gzipped file in base 64. */
function unpack(packed) {
  const [text, bytes] = [atob(packed), new Uint8Array((packed.length / 4) * 3)];
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return decompress(bytes.subarray(0, text.length), 'gzip');
}

Object.assign(EmptyCircleElement, { load: async () => loadFrom(await unpack(assets.wasm)) });
define({
  assets: async () => ({ wasm: await unpack(assets.wasm), coast: await unpack(assets.coast) }),
  worker: () => new Worker(scriptOf(assets.worker)),
  local: async () => ({ serve }),
});
defineCompanions();
