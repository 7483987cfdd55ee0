// A Scene in the worker, seen from the page.

/** @import { Assets, Reply, Request, serve } from './host.js' */
/** @import { Scene } from './scene.js' */

/**
 * Where the module is, how to start a worker for it, and how to run it here if that fails.
 * @typedef {{ assets(): Promise<Assets>, worker(): Worker, local(): Promise<{ serve: typeof serve }> }} Host
 */

/** @type {Host} */
let host;
/** @type {Promise<{ post(request: Request): void, end(): void }> | undefined} */
let link;
/** Counts the workers that have ended, and whose scenes are gone. */
let generation = 0;
/** @type {Map<number, { resolve: (result: any) => void, reject: (error: Error) => void, report: (words: string) => void }>} */
const waiting = new Map();
let serial = 0;

/** @param {Host} given */
export function setHost(given) {
  host = given;
}

/**
 * Ends the worker, and with it whatever it is doing. The next call starts another.
 * @param {string} code Says why, to the calls that were waiting.
 */
export function restart(code) {
  link?.then(({ end }) => end()).catch(() => {});
  link = undefined;
  generation++;
  for (const { reject } of waiting.values()) reject(Object.assign(new Error('The work was stopped.'), { code }));
  waiting.clear();
}

/** @param {Reply} reply */
function receive({ ticket, result, words, error }) {
  const call = waiting.get(ticket);
  if (words) return call?.report(words);
  if (error?.code === 'ended') return restart('ended');
  waiting.delete(ticket);
  if (error) call?.reject(Object.assign(new Error(error.message), error));
  else call?.resolve(result);
}

async function connect() {
  // A worker's last replies and errors can arrive after its end, and must not end the next one.
  const own = generation;
  const hear = (/** @type {Reply} */ reply) => own === generation && receive(reply);
  const fail = () => own === generation && restart('ended');
  const assets = await host.assets();
  try {
    const worker = host.worker();
    await new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
    Object.assign(worker, { onmessage: (/** @type {MessageEvent} */ { data }) => hear(data), onerror: fail });
    worker.postMessage(assets);
    return { post: (/** @type {Request} */ request) => worker.postMessage(request), end: () => worker.terminate() };
  } catch {
    const local = await host.local().catch(() => Promise.reject(new Error('The figure could not start: worker.js did not load.')));
    return { post: local.serve(assets, hear), end() {} };
  }
}

export class RemoteScene {
  #key = ++serial;
  #generation = generation;
  #source;
  #report;

  /**
   * @param {() => import('./scene.js').Source | undefined} source Rebuilds the scene in a new worker.
   * @param {(words: string) => void} report
   */
  constructor(source, report) {
    this.#source = source;
    this.#report = report;
  }

  /**
   * A call that a new worker interrupts is made once more, unless it is the one that was cancelled.
   * @template {Exclude<keyof Scene, 'report'>} Method
   * @param {Method} method
   * @param {Parameters<Scene[Method]>} args
   * @returns {Promise<Awaited<ReturnType<Scene[Method]>>>}
   */
  call(method, ...args) {
    return this.#send(method, args).catch((error) => {
      if (error.code !== 'ended' && (error.code !== 'cancelled' || this.cancelled)) throw error;
      return this.#send(method, args);
    });
  }

  /** Set while this scene's own work is being cancelled. */
  cancelled = false;

  cancel() {
    this.cancelled = true;
    restart('cancelled');
    setTimeout(() => {
      this.cancelled = false;
    });
  }

  /**
   * @param {keyof Scene} method
   * @param {unknown[]} args
   * @returns {Promise<any>}
   */
  #send(method, args) {
    if (this.#generation !== generation) {
      this.#generation = generation;
      const source = method === 'free' ? undefined : this.#source();
      if (source) this.#send('open', [source]).catch(() => {});
    }
    return new Promise((resolve, reject) => {
      const ticket = ++serial;
      waiting.set(ticket, { resolve, reject, report: this.#report });
      link ??= connect();
      link
        .then(({ post }) => post({ ticket, scene: this.#key, method, args }))
        .catch((error) => {
          waiting.delete(ticket);
          reject(error);
        });
    });
  }
}
