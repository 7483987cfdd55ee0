// The calls that need no diagram.
import { bytesOf, Diagram } from './diagram.js';
import { refusal, start } from './runtime.js';

/** @import { ReadOptions, Recipe, Space, SpaceOptions, Table } from './types.js' */

/** @typedef {Awaited<ReturnType<typeof loadFrom>>} EmptyCircle */

/**
 * @param {BufferSource | string} file
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fileBytes(file) {
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return /** @type {Uint8Array<ArrayBuffer>} */ (bytesOf(file));
  if (typeof file?.byteLength === 'number') return new Uint8Array(file);
  throw refusal({ code: 'format', message: 'Give the file as bytes or as a string.' });
}

/** @param {import('./runtime.js').Code} code */
export async function loadFrom(code) {
  const call = await start(code);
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

    /**
     * Returns a file's header, which may be empty, and its first rows.
     * @param {BufferSource | string} file
     * @returns {string[][]}
     */
    preview: (file) => call('preview', 0, fileBytes(file)),

    /**
     * The exact orientation test, on flat rows of three points (x, y) each: 1 for a left turn, −1 for a right one, 0 for none.
     * @param {ArrayLike<number>} rows
     * @returns {Float64Array}
     */
    orient: (rows) => call('orient', 0, bytesOf(Float64Array.from(rows))),
  };
}
