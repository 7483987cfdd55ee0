// The calls that need no diagram.
import { checked } from './arguments.js';
import { Diagram } from './diagram.js';
import { columnsFrom, contoursFrom, skipsFrom } from './results.js';
import { start } from './runtime.js';
import { Solid } from './solid.js';

/** @import { Contents, Contours, Facts, ReadOptions, Recipe, Space, SpaceOptions, Table, Values } from './types.js' */

/** @typedef {Awaited<ReturnType<typeof loadFrom>>} EmptyCircle */

/**
 * @param {Contents} file
 * @returns {Uint8Array<ArrayBuffer>}
 */
export const fileBytes = (file) => checked('preview', [file])[0];

/**
 * @param {import('./types.js').Code} code Compiled, or its bytes.
 * @param {number} [memory] The most bytes that the module may use.
 */
export async function loadFrom(code, memory) {
  const call = await start(code);
  if (memory !== undefined) call('limitMemory', 0, memory);
  /** @type {(name: import('./arguments.js').CallName, ...args: unknown[]) => any} */
  const ask = (name, ...args) => call(name, 0, ...checked(name, args));
  /** @type {{ spaces: Facts[], queries: string[] }} */
  const { spaces, queries } = call('describe', 0);
  return {
    spaces: spaces.map(({ name }) => name),

    /** What is known of each space, with its default options. */
    facts: /** @type {Record<Space, Facts>} */ (Object.fromEntries(spaces.map((facts) => [facts.name, facts]))),

    /** The calls, here, on a diagram or on a solid, that change nothing and return plain data. */
    queries,

    /**
     * Makes an empty diagram.
     * @param {Space} space
     * @param {SpaceOptions} [options]
     * @param {[]} none
     */
    diagram(space, options, ...none) {
      const [name, settings] = checked('diagram', [space, options, ...none]);
      return new Diagram(call, name, settings);
    },

    /**
     * Rebuilds a body from closed outlines in parallel planes, or in a fan of planes about one line.
     * @param {Contours} contours
     * @param {[]} none
     */
    solid: (contours, ...none) => new Solid(call, ask('solid', contours, ...none)),

    /**
     * Makes a seeded point set.
     * @param {Recipe} recipe
     * @param {[]} none
     * @returns {{ space: Space, options: SpaceOptions, points: Float64Array, values: Record<string, Values>, links: Uint32Array, contours: Float64Array[] }}
     */
    generate(recipe, ...none) {
      const set = ask('generate', recipe, ...none);
      return { ...set, values: columnsFrom(set.values), contours: contoursFrom(set.contours) };
    },

    /**
     * Finds the points in a file.
     * @param {Contents} file
     * @param {ReadOptions} [options]
     * @param {[]} none
     * @returns {Table}
     */
    read(file, options, ...none) {
      const { skipped, values, contours, ...table } = ask('read', file, options, ...none);
      return {
        ...table,
        skipped: skipsFrom(skipped),
        values: columnsFrom(values, table.labels),
        contours: contoursFrom(contours),
      };
    },

    /**
     * Returns a file's header, which may be empty, and its first rows.
     * @param {Contents} file
     * @param {ReadOptions} [options] Of these, `array` and `hashRows` count.
     * @param {[]} none
     * @returns {string[][]}
     */
    preview: (file, options, ...none) => ask('preview', file, options, ...none),

    /**
     * The exact orientation test, on flat rows of three points (x, y) each: 1 for a left turn, −1 for a right one, 0 for none.
     * @param {ArrayLike<number>} rows
     * @returns {Float64Array}
     */
    orient: (rows) => ask('orient', rows),
  };
}
