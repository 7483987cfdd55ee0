// What JavaScript holds in Go's memory, and lets go of.

/** @typedef {(name: string, ...args: unknown[]) => any} Send Makes a call on one diagram or solid. */

/** @param {Send} send */
function release(send) {
  try {
    send('free');
  } catch (error) {
    // A module that has ended holds nothing.
    if (/** @type {import('./runtime.js').Refusal} */ (error).code !== 'ended') throw error;
  }
}

/** Releases those that were never freed. */
const forgotten = new FinalizationRegistry(release);

/** @type {WeakMap<object, { call: unknown, handle: number }>} */
export const handles = new WeakMap();

/**
 * What this returns must not refer to the owner, or that would never be collected.
 * @param {object} owner
 * @param {import('./runtime.js').Call} call
 * @param {number} handle
 */
export function hold(owner, call, handle) {
  /** @type {Send} */
  const send = (name, ...args) => call(name, handle, ...args);
  forgotten.register(owner, send, owner);
  handles.set(owner, { call, handle });
  return send;
}

/**
 * @param {object} owner
 * @param {Send} send
 */
export function forget(owner, send) {
  if (forgotten.unregister(owner)) release(send);
}
