// The module's entry point, for pages, workers and Node.
import { ownAddresses } from './module/addresses.js';
import { checked } from './module/arguments.js';
import { downloadCode, downloadOwn } from './module/download.js';
import { loadFrom } from './module/library.js';

export * from './module/types.js';

/**
 * @typedef {import('./module/runtime.js').Refusal} Refusal
 * @typedef {import('./module/runtime.js').Fault} Fault
 * @typedef {import('./module/library.js').EmptyCircle} EmptyCircle
 * @typedef {import('./module/diagram.js').Diagram} Diagram
 * @typedef {import('./module/solid.js').Solid} Solid
 */

/**
 * Starts the WebAssembly module. After that every call is synchronous.
 * @param {{ wasm?: import('./module/types.js').Code, memory?: number }} [options] `memory` is the most bytes that it may use.
 * @returns {Promise<EmptyCircle>}
 */
export async function load(options) {
  const [{ wasm, memory } = {}] = checked('load', [options]);
  const isAddress = typeof wasm === 'string' || wasm instanceof URL;
  return loadFrom(isAddress ? await downloadCode(wasm) : (wasm ?? (await downloadOwn(ownAddresses()))), memory);
}
