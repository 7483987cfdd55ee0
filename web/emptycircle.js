// The module's entry point, for pages, workers and Node.
import { checked } from './module/arguments.js';
import { loadFrom } from './module/library.js';

/**
 * @typedef {import('./module/runtime.js').Refusal} Refusal
 * @typedef {import('./module/library.js').EmptyCircle} EmptyCircle
 * @typedef {import('./module/diagram.js').Diagram} Diagram
 */

/**
 * Starts the WebAssembly module. After that every call is synchronous.
 * @param {{ wasm?: import('./module/runtime.js').Code, memory?: number }} [options] `memory` is the most bytes that it may use.
 */
export async function load(options) {
  const [given] = checked('load', [options]);
  return loadFrom(given?.wasm ?? new URL('./emptycircle.wasm', import.meta.url), given?.memory);
}
