// A Scene in the worker, seen from the page.

/** @import { Scene } from './scene.js' */

/** @type {Worker | undefined} */
let worker;
/** @type {Map<number, { resolve: (result: any) => void, reject: (error: Error) => void }>} */
const waiting = new Map();
let serial = 0;

function connect() {
  const started = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  started.addEventListener('message', ({ data: { ticket, result, error } }) => {
    if (error) waiting.get(ticket)?.reject(Object.assign(new Error(error.message), error));
    else waiting.get(ticket)?.resolve(result);
    waiting.delete(ticket);
  });
  started.addEventListener('error', () => {
    for (const { reject } of waiting.values()) reject(new Error('The figure could not start: worker.js did not load.'));
    waiting.clear();
    worker = undefined;
  });
  return started;
}

export class RemoteScene {
  #key = ++serial;

  /**
   * @template {keyof Scene} Method
   * @param {Method} method
   * @param {Parameters<Scene[Method]>} args
   * @returns {Promise<Awaited<ReturnType<Scene[Method]>>>}
   */
  call(method, ...args) {
    return new Promise((resolve, reject) => {
      worker ??= connect();
      worker.postMessage({ ticket: ++serial, scene: this.#key, method, args });
      waiting.set(serial, { resolve, reject });
    });
  }
}
