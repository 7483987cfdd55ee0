// Whether a file that comes with no word of what it is holds points, or goes with the points that there are.
import { isScene } from './stored.js';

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

/** So much of a text shows its first rows. */
const HEAD_BYTES = 1 << 16;

/**
 * Returns a file's header and first rows, or nothing if it has no points.
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function firstRows(ec, bytes) {
  const lines = bytes.subarray(0, bytes.lastIndexOf('\n'.charCodeAt(0), HEAD_BYTES) + 1);
  const head = new TextDecoder().decode(lines);
  // JSON and binary files cannot be cut short.
  const isCut = bytes.length > HEAD_BYTES && lines.length > 0 && !/^\s*[[{(]/m.test(head) && !/[\0\ufffd]/.test(head);
  return unlessRefused(() => ec.preview(isCut ? lines : bytes));
}

/**
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {boolean} atAGlance Whether to take what may be points for unsure, without reading it all.
 */
function likenessOf(ec, bytes, atAGlance) {
  if (isScene(bytes)) return LIKENESS.sure;
  const [header = [], ...rows] = firstRows(ec, bytes) ?? [];
  if (rows.length === 0) return LIKENESS.refused;
  const isNamed = Object.values(ec.facts).some(({ columns }) => columns.every((name) => header.includes(name)));
  // A weight may follow the two ends of a link.
  const hasWholeEnds = (/** @type {string[]} */ row) => row.length <= 3 && row.slice(0, 2).every((cell) => Number.isInteger(Number(cell)));
  if (!isNamed && rows.every(hasWholeEnds)) return LIKENESS.whole;
  const table = atAGlance ? { unsure: true } : unlessRefused(() => ec.read(bytes));
  return !table ? LIKENESS.refused : table.unsure ? LIKENESS.unsure : LIKENESS.sure;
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
 * @param {boolean} atAGlance Whether to look only at its first rows, and not at the diagram.
 */
export function appraise(ec, bytes, diagram, rows, atAGlance) {
  const likeness = likenessOf(ec, bytes, atAGlance);
  const found = atAGlance || likeness === LIKENESS.sure ? undefined : unlessRefused(() => diagram.match(bytes, { rows }));
  // What is not points at all may as well be taken with a doubt, if it names the sites.
  const isBest = found && likeness === LIKENESS.refused && found.by !== 'row' ? { ...found, unsure: false } : found;
  return { likeness, kind: found?.kind, belongs: Boolean(isBest && belongs(isBest, diagram)) };
}
