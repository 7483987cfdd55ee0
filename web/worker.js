// Runs the module off the main thread. One worker serves every figure on a page.
import { load } from './emptycircle.js';
import { Scene } from './scene.js';

const module = load();
/** @type {Map<number, Scene>} */
const scenes = new Map();

/** @param {{ ticket: number, scene: number, method: keyof Scene, args: unknown[] }} request */
async function answer({ ticket, scene: key, method, args }) {
  try {
    const ec = await module;
    const scene = scenes.get(key) ?? new Scene(ec);
    if (method === 'free') scenes.delete(key);
    else scenes.set(key, scene);
    postMessage({ ticket, result: await /** @type {any} */ (scene)[method](...args) });
  } catch (error) {
    const { message, code, row, line } = /** @type {import('./runtime.js').Refusal} */ (error);
    postMessage({ ticket, error: { message, code, row, line } });
  }
}

// Requests are answered in the order they came.
let queue = Promise.resolve();
addEventListener('message', ({ data }) => {
  queue = queue.then(() => answer(data));
});
