// Every call, with careless arguments, works or throws a documented code and changes nothing. SEED and ROUNDS search further.
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';

/** Calls take milliseconds. One that is still on the board after this long has hung. */
const PATIENCE_MS = 30_000;

test('careless arguments are taken or refused, in every call and space', async () => {
  // The worker writes each call here before it makes it.
  const board = new Uint8Array(new SharedArrayBuffer(4096));
  const current = () => new TextDecoder().decode(board.slice()).split('\0')[0];
  const workerData = { seed: Number(process.env.SEED ?? 1), rounds: Number(process.env.ROUNDS ?? 8000), board };
  const worker = new Worker(new URL('careless.js', import.meta.url), { workerData });
  let last;
  const watch = setInterval(() => {
    if (current() === last) worker.emit('error', new Error('it hangs'));
    last = current();
  }, PATIENCE_MS);
  try {
    await once(worker, 'exit');
  } catch (cause) {
    throw new Error(`${current()}\n${cause.message}`, { cause });
  } finally {
    clearInterval(watch);
    await worker.terminate();
  }
});
