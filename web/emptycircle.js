// The module's entry point, for pages, workers and Node.
import { bytesOf, Diagram } from './diagram.js';
import { refusal, start } from './runtime.js';

/** @import { ReadOptions, Recipe, Space, SpaceOptions, Table } from './types.js' */

/**
 * @typedef {import('./runtime.js').Refusal} Refusal
 * @typedef {Awaited<ReturnType<typeof load>>} EmptyCircle
 */

/** @param {BufferSource | string} file */
function fileBytes(file) {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return bytesOf(file);
  if (typeof file?.byteLength === 'number') return new Uint8Array(file);
  throw refusal({ code: 'format', message: 'Give the file as bytes or as a string.' });
}

/**
 * Starts the WebAssembly module. After that every call is synchronous.
 * @param {{ wasm?: string | URL | BufferSource | WebAssembly.Module }} [options]
 */
export async function load(options) {
  const call = await start(options?.wasm ?? new URL('./emptycircle.wasm', import.meta.url));
  return {
    /** @type {Space[]} */
    spaces: call('spaces', 0),

    /**
     * Makes an empty diagram.
     * @param {Space} space
     * @param {SpaceOptions} [options]
     */
    diagram: (space, options) => new Diagram(call, space, options),

    /**
     * Makes a seeded point set.
     * @param {Recipe} recipe
     * @returns {{ space: Space, options: SpaceOptions, points: Float64Array }}
     */
    generate: (recipe) => call('generate', 0, recipe),

    /**
     * Finds the points in a file.
     * @param {BufferSource | string} file
     * @param {ReadOptions} [options]
     * @returns {Table}
     */
    read(file, options) {
      const { lines, reasons, ...table } = call('read', 0, fileBytes(file), options);
      return { ...table, skipped: Array.from(lines, (line, i) => ({ line, reason: reasons[i] })) };
    },
  };
}
