// Results that cross in another shape than the caller gets, since they may be long.

/** @import { Skip, Values } from './types.js' */

/**
 * @param {{ name: string, list?: Values }[]} columns
 * @param {string[]} [labels] Their column comes without its list.
 * @returns {Record<string, Values>}
 */
export const columnsFrom = (columns, labels = []) => Object.fromEntries(columns.map(({ name, list }) => [name, list ?? labels.slice()]));

/** @type {(skips: { lines: Uint32Array, reasons: string[] }) => Skip[]} */
export const skipsFrom = ({ lines, reasons }) => Array.from(lines, (line, i) => ({ line, reason: reasons[i] }));

/** @type {(contours: { corners: Float64Array, ends: Uint32Array }) => Float64Array[]} */
export const contoursFrom = ({ corners, ends }) => Array.from(ends, (end, i) => corners.slice(ends[i - 1] ?? 0, end));
