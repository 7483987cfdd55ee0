// Defines <empty-circle>, with its worker and the module in files beside this one.
import { define, EmptyCircleElement } from './figure/figure.js';
import { scriptAt, scriptOf } from './figure/trust.js';

export { EmptyCircleElement };

// Bundlers find the files by these expressions.
const worker = new URL('./worker.js', import.meta.url);
const wasm = new URL('./emptycircle.wasm', import.meta.url).href;
const coast = new URL('./coast.bin', import.meta.url).href;

define({
  assets: async () => ({ wasm, coast }),
  // A worker's own script must be on the page's origin, but it may import from another.
  worker: () =>
    new Worker(worker.origin === location.origin ? scriptAt(worker.href) : scriptOf(`import ${JSON.stringify(worker.href)}`), {
      type: 'module',
    }),
  local: () => import(/* @vite-ignore */ worker.href),
});
