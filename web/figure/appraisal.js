// Whether a file that comes with no word of what it is holds points, or goes with the points that there are.
import { isScene } from './stored.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Attachment, Table } from '../module/types.js' */

/** How like points a file is, from the least. An edge list reads as points whose coordinates are whole. */
export const LIKENESS = { none: 0, whole: 1, unsure: 2, sure: 3 };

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
/** A longer table of fractions is taken for points, as reading it twice more would keep the user waiting. */
const LARGEST_IN_DOUBT = 1 << 23;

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
 * Tells by its first rows whether a file is no points, or may be an edge list. It takes any other for unsure.
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function glanceAt(ec, bytes) {
  if (isScene(bytes)) return { likeness: LIKENESS.sure, hasHeader: false };
  const [header = [], ...rows] = firstRows(ec, bytes) ?? [];
  const isNamed = Object.values(ec.facts).some(({ columns }) => columns.every((name) => header.includes(name)));
  // A weight may follow the two ends of a link.
  const hasWholeEnds = (/** @type {string[]} */ row) => row.length <= 3 && row.slice(0, 2).every((cell) => Number.isInteger(Number(cell)));
  const likeness = rows.length === 0 ? LIKENESS.none : !isNamed && rows.every(hasWholeEnds) ? LIKENESS.whole : LIKENESS.unsure;
  return { likeness, hasHeader: header.length > 0 && !isNamed };
}

/**
 * A file that can be nothing else may be taken with a doubt, if nearly all of it matches.
 * @param {Attachment} found
 * @param {number} sites
 */
const nearlyFits = ({ by, kind, count, skipped }, sites) =>
  by !== 'row' || (10 * skipped.length <= count && (kind === 'links' || count >= 0.9 * sites));

/**
 * Other points may share a few names with the sites, above all if those are numbers.
 * @param {Attachment} found
 * @param {number} sites
 */
const mayBeChance = ({ count, skipped }, sites) => 10 * count < Math.min(skipped.length, sites);

/**
 * @param {EmptyCircle} ec
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Diagram} diagram
 * @param {Table['rows']} rows Those of the diagram's file.
 * @param {boolean} atAGlance Whether to look only at its first rows, and not at the diagram.
 */
export function appraise(ec, bytes, diagram, rows, atAGlance) {
  const glance = glanceAt(ec, bytes);
  if (glance.likeness === LIKENESS.unsure && bytes.length > LARGEST_IN_DOUBT)
    return { likeness: glance.likeness, fits: false, belongs: false };
  const table = atAGlance || glance.likeness !== LIKENESS.unsure ? undefined : unlessRefused(() => ec.read(bytes));
  const likeness = table && !table.unsure ? LIKENESS.sure : glance.likeness;
  // Other points, or a damaged copy of these, also have a row for each site. So a table of fractions must name its columns as no coordinates.
  const mayBelong = likeness < LIKENESS.unsure || (likeness === LIKENESS.unsure && glance.hasHeader && table?.space !== diagram.space);
  const found = atAGlance || isScene(bytes) ? undefined : unlessRefused(() => diagram.match(bytes, { rows }));
  const fits = Boolean(found && nearlyFits(found, diagram.size) && (likeness < LIKENESS.unsure || !mayBeChance(found, diagram.size)));
  return { likeness, kind: found?.kind, fits, belongs: mayBelong && fits && (likeness === LIKENESS.none || !found?.unsure) };
}
