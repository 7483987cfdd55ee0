// Fetches the files that go with a script: over the network, or in Node from the disk.
import { decompress } from './flate.js';
import { refusal } from './runtime.js';

/** @typedef {{ packed: string, plain: string }} Addresses Of emptycircle.wasm.gz and emptycircle.wasm. */

const GZIP = [0x1f, 0x8b];
const WASM = [0x00, 0x61, 0x73, 0x6d];

/** What to do about a file that is not beside its script. Neither esbuild nor Rollup puts it there. */
export const COPY_THE_FILES = 'Copy emptycircle’s files into the folder of the script or bundle: npx emptycircle --copy-to FOLDER';

/** @param {string | URL} source */
const isOnDisk = (source) => Reflect.get(globalThis, 'process')?.versions?.node && !/^(https?|data|blob):/.test(String(source));

/**
 * @param {string | URL} source
 * @returns {Promise<ArrayBuffer>}
 */
export async function download(source) {
  if (isOnDisk(source)) {
    // The name is computed so that bundlers leave it alone.
    const { readFile } = await import(['node', 'fs/promises'].join(':'));
    return new Uint8Array(await readFile(String(source).startsWith('file:') ? new URL(source) : source)).buffer;
  }
  const response = await fetch(source).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`Could not load ${source}: ${response ? `the server answered ${response.status}` : 'the request failed'}.`);
  return response.arrayBuffer();
}

/** @type {(file: ArrayBuffer, signature: number[]) => boolean} */
const startsWith = (file, signature) => signature.every((byte, i) => new Uint8Array(file)[i] === byte);

/**
 * Returns the WebAssembly at an address. Only its bytes tell whether it is gzipped, since some hosts have the browser unpack a .gz file.
 * @param {string | URL} source
 */
export async function downloadCode(source) {
  const file = await download(source);
  const code = startsWith(file, GZIP) ? await decompress(new Uint8Array(file), 'gzip') : file;
  // Some hosts answer with their front page for any file that they lack.
  if (!startsWith(code, WASM)) throw refusal({ code: 'format', message: `${source} could not be compiled: it is not WebAssembly.` });
  return code;
}

/**
 * Returns the WebAssembly from either of its files. Many hosts do not compress it, so over a network the gzipped one comes first.
 * @param {Addresses} addresses
 */
export async function downloadOwn({ packed, plain }) {
  const [first, second] = isOnDisk(plain) ? [plain, packed] : [packed, plain];
  try {
    return await downloadCode(first).catch(() => downloadCode(second));
  } catch (error) {
    const failure = /** @type {Error} */ (error);
    throw Object.assign(failure, { message: `${failure.message.replace(/\.?$/, '.')} ${COPY_THE_FILES}` });
  }
}
