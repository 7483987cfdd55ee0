// The command's reading and writing. An output appears whole or not at all.
import {
  accessSync,
  constants,
  createReadStream,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { MAX_FILE_BYTES } from '../figure/source.js';
import { nameOf } from './report.js';

/** @import { Request } from './flags.js' */

/** What a figure needs beside its page or its bundle. */
const HOSTED = ['element.js', 'worker.js', 'emptycircle.wasm.gz', 'emptycircle.wasm', 'coast.bin', 'standalone.js', 'NOTICES.txt'];

/**
 * @param {string} doing
 * @param {unknown} error Of the system.
 */
function failure(doing, error) {
  const { errno = 0, message } = /** @type {NodeJS.ErrnoException} */ (error);
  return new Error(`Could not ${doing}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
}

/**
 * @template T
 * @param {string} doing
 * @param {() => T} work
 */
function attempt(doing, work) {
  try {
    return work();
  } catch (error) {
    throw failure(doing, error);
  }
}

/** @param {string} path */
const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/**
 * Follows links to the file that is to be replaced.
 * @param {string} path
 */
const targetOf = (path) => (statOf(path) ? realpathSync(path) : resolve(path));

/**
 * Such as a pipe or /dev/null, which cannot be replaced.
 * @param {string} path
 */
const isStream = (path) => path === '-' || statOf(path)?.isFile() === false;

/**
 * Reads no more than it takes for the module to refuse a file that is too large.
 * @param {string} path
 */
async function read(path) {
  const chunks = [];
  let length = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_FILE_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** @param {Request} request */
export async function readInputs({ inputs }) {
  const files = new Map();
  for (const path of inputs) files.set(path, await read(path).catch((error) => Promise.reject(failure(`read ${nameOf(path)}`, error))));
  return files;
}

/**
 * Refuses, before any work is done, an output that cannot be written or would destroy an input.
 * @param {Request} request
 */
export function checkOutputs({ inputs, outputs, copyTo }) {
  const taken = inputs.flatMap((path) => attempt(`read ${path}`, () => (isStream(path) ? [] : targetOf(path))));
  for (const { path } of outputs) {
    attempt(`write ${path}`, () => {
      if (statOf(path)?.isDirectory()) throw new Error('it is a folder');
      if (isStream(path)) return;
      if (taken.includes(targetOf(path))) throw new Error('it is also an input. Give the output another name');
      if (copyTo && !statOf(copyTo) && resolve(copyTo) === resolve(dirname(path))) return;
      accessSync(statOf(path) ? path : dirname(path), constants.W_OK);
    });
  }
}

/**
 * Writes each file beside its place, and renames them only once all are written.
 * @param {{ path: string, bytes: Uint8Array }[]} files
 */
function replaceAll(files) {
  const moves = files.map((file, i) => {
    const target = targetOf(file.path);
    return { ...file, target, draft: join(dirname(target), `.emptycircle-${process.pid}-${i}`) };
  });
  // A signal that has a listener waits until this has returned.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
  try {
    for (const { path, bytes, draft } of moves) attempt(`write ${path}`, () => writeFileSync(draft, bytes, { mode: statOf(path)?.mode }));
    for (const { path, draft, target } of moves) attempt(`write ${path}`, () => renameSync(draft, target));
  } finally {
    for (const { draft } of moves) rmSync(draft, { force: true });
  }
}

/** @param {{ path: string, bytes: Uint8Array }[]} outputs */
export async function writeOutputs(outputs) {
  replaceAll(outputs.filter(({ path }) => !isStream(path)));
  for (const { path, bytes } of outputs.filter(({ path }) => isStream(path))) {
    if (path === '-') process.stdout.write(bytes);
    else await writeFile(path, bytes).catch((error) => Promise.reject(failure(`write ${path}`, error)));
  }
}

/**
 * Whether a file is some release's copy of one of ours. Each script starts with a licence that says so, and so do the notices.
 * @param {string} path
 */
const isOurs = (path) => !/\.(js|txt)$/.test(path) || /^(\/\*! )?emptycircle\b/.test(readFileSync(path, 'utf8'));

/**
 * Makes a folder, if one is asked for, and returns the files that a figure needs there.
 * @param {string} [folder]
 */
export function copiesIn(folder) {
  if (!folder) return [];
  attempt(`write ${folder}`, () => mkdirSync(folder, { recursive: true }));
  const files = HOSTED.map((name) => ({ path: join(folder, name), bytes: readFileSync(new URL(name, import.meta.url)) }));
  const foreign = files.find(({ path }) => statOf(path) && !isOurs(path));
  if (foreign) throw new Error(`${foreign.path} is not emptycircle’s, and would be lost. Rename it, or choose another folder.`);
  return files;
}
