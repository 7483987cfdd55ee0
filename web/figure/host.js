// Answers the figures' requests, in a worker or, where none can start, in the page.
import { download, downloadOwn } from '../module/download.js';
import { loadFrom } from '../module/library.js';
import { Scene } from './scene.js';

/**
 * @typedef {{ wasm: import('../module/download.js').Addresses | ArrayBuffer, coast: string | ArrayBuffer }} Assets Addresses, or the bytes themselves.
 * @typedef {{ ticket: number, scene: number, method: keyof Scene, args: unknown[] }} Request
 * @typedef {{ ticket: number, result?: unknown, words?: string, error?: Partial<import('../module/runtime.js').Refusal> }} Reply
 */

/**
 * Returns a function that gives the lines of the coast, and fetches them only once.
 * @param {Assets['coast']} source
 */
export function coastFrom(source) {
  // The file holds pairs of 16-bit numbers, in 180ths of a degree. The least ends a line.
  const degrees = (/** @type {number} */ x) => (x === -32768 ? Number.NaN : x / 180);
  /** @type {Promise<Float64Array> | undefined} */
  let lines;
  return () => {
    lines ??= Promise.resolve(typeof source === 'string' ? download(source) : source).then(
      (bytes) => Float64Array.from(new Int16Array(bytes), degrees),
      // A map without its coast is better than none.
      () => new Float64Array(),
    );
    return lines;
  };
}

/**
 * @param {Assets} assets
 * @param {(reply: Reply) => void} reply
 * @returns {(request: Request) => void}
 */
export function serve(assets, reply) {
  const module = 'packed' in assets.wasm ? downloadOwn(assets.wasm).then(loadFrom) : loadFrom(assets.wasm);
  const coast = coastFrom(assets.coast);
  /** @type {Map<number, Scene>} */
  const scenes = new Map();

  /** @param {Request} request */
  async function answer({ ticket, scene: key, method, args }) {
    try {
      const scene = scenes.get(key) ?? new Scene(await module, coast);
      if (method === 'free') scenes.delete(key);
      else scenes.set(key, scene);
      scene.report = (words) => reply({ ticket, words });
      reply({ ticket, result: await /** @type {any} */ (scene)[method](...args) });
    } catch (error) {
      const { message, code, row, line, count, readings, reason } = /** @type {import('../module/runtime.js').Refusal} */ (error);
      reply({ ticket, error: { message, code, row, line, count, readings, reason } });
    }
  }

  // Requests are answered in the order they came.
  let queue = module.then(
    () => {},
    () => {},
  );
  return (request) => {
    queue = queue.then(() => answer(request));
  };
}
