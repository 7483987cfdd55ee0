// A Scene in the worker, seen from the page.
import { refusal } from '../module/runtime.js';

/** @import { Assets, Reply, Request, serve } from './host.js' */
/** @import { Scene } from './scene.js' */

/**
 * Where the module is, how to start a worker for it, and how to run it here if that fails.
 * @typedef {{ assets(): Promise<Assets>, worker(): Worker, local(): Promise<{ serve: typeof serve }> }} Host
 */

/** @typedef {import('../module/runtime.js').Refusal} Refusal */

const OUT_OF_MEMORY = 'Memory ran out on this device. Use fewer sites or layers, or open this on a computer with more memory.';
/** Work that nobody asked for again is given up after so many failures in a row. The second is in a fresh worker. */
const MOST_TRIES = 2;
const NEED_NO_SITES = ['preview', 'thumbnail', 'spaces', 'free'];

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
 * @param {Refusal['code']} code Says why, to the calls that were waiting.
 * @param {string} [message]
 */
export function restart(code, message = 'The work was stopped.') {
  link?.then(({ end }) => end()).catch(() => {});
  link = undefined;
  generation++;
  for (const { reject } of waiting.values()) reject(refusal({ code, message }));
  waiting.clear();
}

/** @param {Reply} reply */
function receive({ ticket, result, words, error }) {
  const call = waiting.get(ticket);
  if (words) return call?.report(words);
  if (error?.reason === 'memory') {
    // Only this call is to blame. Those behind it are made again.
    call?.reject(Object.assign(refusal({ code: 'ended', message: OUT_OF_MEMORY }), { reason: 'memory' }));
    return restart('ended', OUT_OF_MEMORY);
  }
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
    return { post: (await host.local()).serve(assets, hear), end() {} };
  }
}

/** Counts how often in a row the same work has failed for want of memory. */
class Failures {
  /** @type {unknown[]} */
  #work = [];
  #count = 0;
  /** @type {Refusal | undefined} */
  #error;

  /** @param {unknown[]} work */
  #isLast(work) {
    return work.every((part, i) => part === this.#work[i]);
  }

  /**
   * Starts a job, unless it is doomed.
   * @template T
   * @param {unknown[]} work What tells it from other jobs.
   * @param {() => Promise<T>} job
   */
  async attempt(work, job) {
    if (this.#count >= MOST_TRIES && this.#isLast(work)) throw this.#error;
    try {
      const result = await job();
      this.#count = 0;
      return result;
    } catch (error) {
      const failure = /** @type {Refusal} */ (error);
      if (failure.reason === 'memory') [this.#count, this.#work, this.#error] = [this.#isLast(work) ? this.#count + 1 : 1, work, failure];
      throw error;
    }
  }
}

export class RemoteScene {
  #key = ++serial;
  #generation = generation;
  #source;
  #report;
  /** @type {unknown} Those of the last frame. */
  #looks;
  #frames = new Failures();
  #rebuilds = new Failures();
  /** @type {Promise<unknown>} Rejects while the worker lacks the scene that the figure shows. */
  #rebuilt = Promise.resolve();

  /**
   * @param {() => import('./scene.js').Source | undefined} source Rebuilds the scene in a new worker.
   * @param {(words: string) => void} report
   */
  constructor(source, report) {
    this.#source = source;
    this.#report = report;
  }

  /**
   * A call that a new worker interrupts is made once more, unless it is the one that was cancelled or that used up the memory.
   * @template {Exclude<keyof Scene, 'report'>} Method
   * @param {Method} method
   * @param {Parameters<Scene[Method]>} args
   * @returns {Promise<Awaited<ReturnType<Scene[Method]>>>}
   */
  call(method, ...args) {
    const send = () =>
      this.#send(method, args).catch((error) => {
        const interrupted = error.code === 'ended' ? !error.reason : error.code === 'cancelled' && !this.cancelled;
        if (!interrupted) throw error;
        return this.#send(method, args);
      });
    if (method !== 'frame') return send();
    this.#looks = args[0];
    // Every move of the pointer asks for a frame. Only another scene, view or layer gives a doomed one a new chance.
    return this.#frames.attempt([this.#source(), JSON.stringify(args[0], ['view', 'layers', 'sweep', 'colour', 'size'])], send);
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
  async #send(method, args) {
    if (this.#generation !== generation) {
      this.#generation = generation;
      const source = method === 'free' ? undefined : this.#source();
      this.#rebuilt = source ? this.#rebuilds.attempt([source], () => this.#post('open', [source])) : Promise.resolve();
      this.#rebuilt.catch(() => {});
    }
    if (NEED_NO_SITES.includes(method)) return this.#post(method, args);
    if (method === 'open') {
      const opened = await this.#post(method, [args[0], this.#looks]);
      this.#rebuilt = Promise.resolve();
      return opened;
    }
    // What a scene answers after it could not be rebuilt is about no sites at all.
    const [, result] = await Promise.all([this.#rebuilt, this.#post(method, args)]);
    return result;
  }

  /**
   * @param {keyof Scene} method
   * @param {unknown[]} args
   * @returns {Promise<any>}
   */
  #post(method, args) {
    return new Promise((resolve, reject) => {
      const ticket = ++serial;
      waiting.set(ticket, { resolve, reject, report: this.#report });
      link ??= connect();
      link
        .then(({ post }) => post({ ticket, scene: this.#key, method, args }))
        .catch((error) => {
          waiting.delete(ticket);
          const uncopied = error.name === 'DataCloneError';
          reject(uncopied ? refusal({ code: 'shape', message: 'An argument cannot be sent to the figure. Give plain data.' }) : error);
        });
    });
  }
}
