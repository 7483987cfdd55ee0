// Whether a file that comes with no word of what it is holds points, or goes with the points that there are.
import { readScene } from './stored.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Attachment, Table } from '../module/types.js' */

/** How like points a file is, from the least. An edge list reads as points whose coordinates are whole. */
export const LIKENESS = { refused: 0, whole: 1, unsure: 2, sure: 3 };

/**
 * Returns a call's result, or nothing if the file is refused.
 * @template T
 * @param {() => T} call
 */
function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (/** @type {import('../module/runtime.js').Refusal} */ (error).code === 'ended') throw error;
    return undefined;
  }
}

/**
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function likenessOf(ec, bytes) {
  if (unlessRefused(() => readScene(bytes, ec.facts))) return LIKENESS.sure;
  const table = unlessRefused(() => ec.read(bytes));
  if (!table) return LIKENESS.refused;
  // A weight may follow the two ends of a link, and the reader may have taken them for degrees.
  const [header = [], ...rows] = ec.preview(bytes);
  const isNamed = ec.facts[table.space].columns.slice(0, 2).every((name) => header.includes(name));
  if (!isNamed && rows.every((row) => row.slice(0, 2).every((cell) => Number.isInteger(Number(cell))))) return LIKENESS.whole;
  return table.unsure ? LIKENESS.unsure : LIKENESS.sure;
}

/**
 * Another file of points, or a damaged copy of this one, also has a row of values for each site.
 * @param {Attachment} found
 * @param {Diagram} diagram
 */
export function belongs({ kind, names, by, unsure }, diagram) {
  const hasCoordinates = diagram.facts.columns.every((column) => names.some((name) => name.toLowerCase() === column));
  return !unsure && (kind === 'links' || names.length === 1 || (by !== 'row' && !hasCoordinates));
}

/**
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Diagram} diagram
 * @param {Table['rows']} rows Those of the diagram's file.
 */
export function appraise(ec, bytes, diagram, rows) {
  const likeness = likenessOf(ec, bytes);
  const found = likeness === LIKENESS.sure ? undefined : unlessRefused(() => diagram.match(bytes, { rows }));
  // What is not points at all may as well be taken with a doubt, if it names the sites.
  const isBest = found && likeness === LIKENESS.refused && found.by !== 'row' ? { ...found, unsure: false } : found;
  return { likeness, kind: found?.kind, belongs: Boolean(isBest && belongs(isBest, diagram)) };
}
