// Defines <empty-circle>, with its worker and the module in files beside this one.
import { define, EmptyCircleElement } from './figure/figure.js';
import { scriptAt, scriptOf } from './figure/trust.js';
import { beside, coastAddress, ownAddresses } from './module/addresses.js';
import { COPY_THE_FILES } from './module/download.js';

export { EmptyCircleElement };

/**
 * @typedef {import('./figure/tag.js').Props} EmptyCircleProps
 * @typedef {import('./figure/source.js').Source} Source
 * @typedef {import('./figure/figure.js').Opened} Opened
 * @typedef {import('./figure/history.js').Edit} Edit
 */

const workerAddress = () => beside('worker.js', () => new URL('./worker.js', import.meta.url));

define({
  assets: async () => ({ wasm: ownAddresses(), coast: coastAddress() }),
  worker() {
    const { origin, href } = workerAddress();
    // A worker's own script must be on the page's origin, but it may import from another.
    return new Worker(origin === location.origin ? scriptAt(href) : scriptOf(`import ${JSON.stringify(href)}`), { type: 'module' });
  },
  local: () =>
    import(workerAddress().href).catch(() => {
      const remedy = location.protocol === 'file:' ? 'On file://, use standalone.js instead of element.js.' : COPY_THE_FILES;
      throw new Error(`The figure could not start: worker.js did not load. ${remedy}`);
    }),
});
