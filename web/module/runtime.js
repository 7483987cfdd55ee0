// Starts the Go program and turns its answers into values and errors.
import defineGo from '../../build/go-runtime.js';

/** @import { Reading } from './types.js' */

/** @typedef {(name: string, handle: number, ...args: unknown[]) => any} Call */

/**
 * @typedef {'outside' | 'not-finite' | 'shape' | 'limit' | 'unknown-site' | 'occupied' | 'unsupported' | 'freed' | 'format' | 'internal' | 'ended' | 'cancelled'} Fault
 * @typedef {Error & { code: Fault, row?: number, line?: number, count?: number, readings?: Reading[], reason?: 'memory' }} Refusal
 */

/**
 * @param {{ code: Fault, message: string, row?: number, line?: number, count?: number, readings?: Reading[] }} fault
 * @returns {Refusal}
 */
export function refusal({ code, message, row = -1, line = 0, count = 0, readings }) {
  const error = new Error(message.charAt(0).toUpperCase() + message.slice(1));
  return Object.assign(error, { code }, row >= 0 && { row }, line > 0 && { line }, count > 0 && { count }, readings && { readings });
}

/** @param {import('./types.js').Code} code */
async function compile(code) {
  if (code instanceof WebAssembly.Module) return code;
  return WebAssembly.compile(/** @type {BufferSource} */ (code)).catch((error) => {
    throw refusal({ code: 'format', message: `emptycircle.wasm could not be compiled: ${error.message}` });
  });
}

/** Go names the cause of its end first, and then lists its stacks. */
const LAST_WORDS = 2000;

/** Go says the last of these if it has asked for memory at address 0, and takes the nil of a failure for that address. */
const OUT_OF_MEMORY = /out of memory|cannot allocate|arena already initialized/;

/** @param {string} lastWords */
function ending(lastWords) {
  if (OUT_OF_MEMORY.test(lastWords)) {
    const message = 'Memory ran out, and the module has stopped. Load it again, and use fewer sites or free other diagrams.';
    return Object.assign(refusal({ code: 'ended', message }), { reason: 'memory' });
  }
  return Object.assign(refusal({ code: 'ended', message: 'The module has stopped. Load it again.' }), { cause: lastWords });
}

/**
 * @param {import('./types.js').Code} code Compiled, or its bytes.
 * @returns {Promise<Call>}
 */
export async function start(code) {
  const module = await compile(code);
  let [ended, lastWords] = [false, ''];

  /**
   * Runs Go, unless it has ended. An exception that passes through it leaves it in no state to go on.
   * @param {() => any} work
   */
  function enter(work) {
    try {
      return ended ? undefined : work();
    } catch (error) {
      ended = true;
      lastWords += String(error);
    }
  }

  // Go takes this for the global object, so nothing it defines reaches the host.
  /** @type {any} */
  const scope = { Object, Array, String, Uint8Array, Uint32Array, Float64Array, TextEncoder, TextDecoder, crypto, performance };
  scope.split = (/** @type {string} */ text, /** @type {string} */ at) => text.split(at);
  // The Go runtime's timers must neither keep Node alive nor throw into it.
  defineGo(scope, (/** @type {() => void} */ wake, /** @type {number} */ delay) => {
    const timer = /** @type {any} */ (setTimeout(() => enter(wake), delay));
    timer.unref?.();
    return timer;
  });
  // Go prints only as it dies.
  scope.fs.writeSync = (/** @type {number} */ _, /** @type {Uint8Array} */ bytes) => {
    if (lastWords.length < LAST_WORDS) lastWords += new TextDecoder().decode(bytes);
    return bytes.length;
  };
  const go = new scope.Go();
  go.exit = () => {
    ended = true;
  };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
  go.run(instance);
  return (name, handle, ...args) => {
    const result = enter(() => scope.call(name, handle, memory.buffer.byteLength, ...args));
    if (ended) throw ending(lastWords);
    if (result?.error) throw refusal(result.error);
    return result;
  };
}
