// Starts the Go program and turns its answers into values and errors.
import defineGo from '../../build/go-runtime.js';

/** @typedef {(name: string, handle: number, ...args: unknown[]) => any} Call */

/**
 * @typedef {'outside' | 'not-finite' | 'shape' | 'limit' | 'unknown-site' | 'occupied' | 'unsupported' | 'freed' | 'format' | 'internal' | 'ended' | 'cancelled'} Fault
 * @typedef {string | URL | BufferSource | WebAssembly.Module} Code
 * @typedef {Error & { code: Fault, row?: number, line?: number, count?: number }} Refusal
 */

/**
 * @param {{ code: Fault, message: string, row?: number, line?: number, count?: number }} fault
 * @returns {Refusal}
 */
export function refusal({ code, message, row = -1, line = 0, count = 0 }) {
  const error = new Error(message.charAt(0).toUpperCase() + message.slice(1));
  return Object.assign(error, { code }, row >= 0 && { row }, line > 0 && { line }, count > 0 && { count });
}

/**
 * @param {string | URL} source
 * @returns {Promise<BufferSource>}
 */
export async function download(source) {
  const host = /** @type {any} */ (globalThis);
  if (host.process?.versions?.node && !/^(https?|data|blob):/.test(String(source))) {
    // The name is computed so that bundlers leave it alone.
    const { readFile } = await import(/* @vite-ignore */ ['node', 'fs/promises'].join(':'));
    return readFile(String(source).startsWith('file:') ? new URL(source) : source);
  }
  const response = await fetch(source).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`Could not load ${source}: ${response ? `the server answered ${response.status}` : 'the request failed'}.`);
  return response.arrayBuffer();
}

/**
 * @param {Code} source
 * @returns {Promise<Call>}
 */
export async function start(source) {
  const code = typeof source === 'string' || source instanceof URL ? await download(source) : source;
  const module = code instanceof WebAssembly.Module ? code : await WebAssembly.compile(code);
  // Go takes this for the global object, so nothing it defines reaches the host.
  /** @type {any} */
  const scope = { Object, Array, String, Uint8Array, Uint32Array, Float64Array, TextEncoder, TextDecoder, crypto, performance };
  scope.split = (/** @type {string} */ text, /** @type {string} */ at) => text.split(at);
  // The Go runtime's timers must not keep Node alive.
  defineGo(scope, (/** @type {() => void} */ wake, /** @type {number} */ delay) => {
    const timer = /** @type {any} */ (setTimeout(wake, delay));
    timer.unref?.();
    return timer;
  });
  const go = new scope.Go();
  go.run(await WebAssembly.instantiate(module, go.importObject));
  return (name, handle, ...args) => {
    const result = go.exited ? undefined : scope.call(name, handle, ...args);
    if (go.exited) throw refusal({ code: 'ended', message: 'The module has stopped. Load it again.' });
    if (result?.error) throw refusal(result.error);
    return result;
  };
}
