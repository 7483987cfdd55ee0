// The module's entry point, for pages, workers and Node.
import { loadFrom } from './module/library.js';

/**
 * @typedef {import('./module/runtime.js').Refusal} Refusal
 * @typedef {import('./module/library.js').EmptyCircle} EmptyCircle
 * @typedef {import('./module/diagram.js').Diagram} Diagram
 */

/**
 * Starts the WebAssembly module. After that every call is synchronous.
 * @param {{ wasm?: import('./module/runtime.js').Code }} [options]
 */
export function load(options) {
  return loadFrom(options?.wasm ?? new URL('./emptycircle.wasm', import.meta.url));
}
