// From what a figure is given to a diagram with its data.
import { READ_OPTIONS } from '../module/arguments.js';
import { fileBytes } from '../module/library.js';
import { readScene } from './stored.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Attachment, Camera, Contours, Pairs, ReadOptions, Recipe, Rows, SpaceOptions, Table, ValueList } from '../module/types.js' */
/** @import { Edit, History } from './history.js' */
/** @import { Look } from './suggestion.js' */

/** @typedef {Blob | BufferSource | string} FileLike */

/**
 * A file of links or values. If it is `optional`, its refusal is only reported. If it is `tentative`, it is passed over at any doubt.
 * It is attached `after` so many edits, or before all.
 * @typedef {{ file: FileLike, name?: string, as?: 'links' | 'values', optional?: boolean, tentative?: boolean, after?: number }} SecondFile
 */

/**
 * What a figure shows: a file, a recipe, rows or contours, some files that go with them, and some edits.
 * `names` gives some rows other labels. `offered` holds the readings that the file's was chosen from, and `look` what is known of how to show the data.
 * @typedef {ReadOptions & { file?: FileLike, recipe?: Recipe, points?: Rows, labels?: string[], names?: [number, string][], values?: Record<string, ValueList>,
 *   links?: Pairs, contours?: Contours, attached?: SecondFile[], options?: SpaceOptions, edits?: Edit[], cameras?: (Camera | null)[],
 *   offered?: Table['readings'], look?: Look }} Source
 */

/** @typedef {Partial<Omit<Attachment, 'skipped'>> & { name?: string, skipped?: number, reasons?: Attachment['skipped'], error?: string }} Attached */

export const MAX_FILE_BYTES = 2 ** 28;
/** No page lists more lines that were left out. */
export const MOST_REASONS = 200;

/** One byte past the limit is enough for the reader to refuse a file. */
export const bytesIn = async (/** @type {FileLike} */ file) =>
  fileBytes(file instanceof Blob ? await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer() : file);

/** @type {(source: Source) => ReadOptions} */
export const readOptionsOf = (source) => Object.fromEntries(READ_OPTIONS.map((name) => [name, Reflect.get(source, name)]));

/**
 * Returns the rows of a source and all that is said of them, and the scene that it is, if it is one.
 * @param {EmptyCircle} ec
 * @param {Source} source
 */
export async function contentsOf(ec, source) {
  const bytes = source.file === undefined ? undefined : await bytesIn(source.file);
  const scene = bytes && readScene(bytes, ec.facts);
  const recipe = scene ? scene.recipe : source.recipe;
  /** @type {Partial<Table>} */
  const table = bytes && !scene ? ec.read(bytes, readOptionsOf(source)) : {};
  const found = { ...source, ...scene, ...table, ...(recipe && { ...ec.generate(recipe), labels: undefined }) };
  // An angle or a gap that is asked for replaces either.
  const asked = { ...scene?.options, ...source.options };
  const { angle: _, gap: __, ...rest } = found.options ?? {};
  const options = { ...((asked.angle ?? asked.gap) === undefined ? found.options : rest), ...asked };
  return { ...found, space: found.space ?? 'disk', points: found.points ?? [], options, recipe, scene };
}

/**
 * @param {Diagram} diagram
 * @param {Awaited<ReturnType<typeof contentsOf>>} contents
 */
export function insertContents(diagram, { points, labels, names, values, links, aliases = [] }) {
  const named = new Map(names);
  const length = Array.isArray(points) ? points.length : points.length / diagram.width;
  const all = names ? Array.from({ length }, (_, row) => named.get(row) ?? labels?.[row] ?? '') : labels;
  const ids = diagram.insert(points, { labels: all, values, links });
  // A second row at a site's place gives it a second label.
  const known = aliases.filter(([row]) => ids[row] !== undefined);
  const places = known.map(([row]) => diagram.point(ids[row]));
  if (known.length) diagram.insert(places, { labels: known.map(([, label]) => label) });
}

/**
 * Returns what became of a file, or null if it was passed over.
 * @param {Diagram} diagram
 * @param {SecondFile} second
 * @param {Table['rows']} rows
 * @returns {Promise<Attached | null>}
 */
async function attach(diagram, { file, name, as, optional, tentative }, rows) {
  try {
    const [bytes, options] = [await bytesIn(file), { name, as, rows }];
    if (tentative && diagram.match(bytes, options).unsure) return null;
    const found = diagram.attach(bytes, options);
    return { ...found, name, skipped: found.skipped.length, reasons: found.skipped.slice(0, MOST_REASONS) };
  } catch (error) {
    const refusal = /** @type {import('../module/runtime.js').Refusal} */ (error);
    if (refusal.code === 'ended') throw refusal;
    if (optional || tentative) return tentative ? null : { name, error: refusal.message };
    throw Object.assign(refusal, { isOfSecondFile: true, message: `${name?.slice(0, 200) ?? 'The second file'}: ${refusal.message}` });
  }
}

/**
 * Makes a source's edits and attaches its files, in the order in which they came. Returns what became of each file.
 * @param {Diagram} diagram
 * @param {History} history
 * @param {Source} source
 * @param {Table['rows']} rows
 */
export async function replay(diagram, history, { attached = [], edits = [] }, rows) {
  const [outcomes, waiting] = [/** @type {(Attached | null)[]} */ ([]), [...edits]];
  for (const second of attached) {
    for (const edit of waiting.splice(0, (second.after ?? 0) - history.version)) history.apply(edit);
    outcomes.push(await attach(diagram, second, rows));
  }
  for (const edit of waiting) history.apply(edit);
  return outcomes;
}
