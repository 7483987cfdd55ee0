// Writes a diagram's results as CSV and JSON. Numbers keep every bit, and `read` takes the sites back.
import { refusal } from './runtime.js';

/** @import { Diagram } from './diagram.js' */

/** @type {Record<string, string>} The names that `read` knows. */
const COORDINATES = { polar: 'r theta', gaussian: 'mean sd', lonlat: 'lon lat', planes: 'plane u v' };
const SIMPLICES = ['sites', 'edges', 'triangles', 'tetrahedra', '4-simplices', '5-simplices', '6-simplices'];

/** @param {Diagram} diagram */
export function coordinateNames({ space, width }) {
  return COORDINATES[space]?.split(' ') ?? Array.from({ length: width }, (_, k) => (width > 3 ? `x${k + 1}` : 'xyz'[k]));
}

/**
 * @param {Uint32Array | Float64Array} flat
 * @param {number} width
 */
const rowsOf = (flat, width) => Array.from({ length: flat.length / width }, (_, i) => [...flat.subarray(i * width, (i + 1) * width)]);

/**
 * @param {Diagram} diagram
 * @returns {Record<string, string | number>[]}
 */
export function siteRecords(diagram) {
  const [{ sites, points }, labels, names] = [diagram.points(), diagram.labels(), coordinateNames(diagram)];
  return Array.from(sites, (id, i) => {
    /** @type {Record<string, string | number>} */
    const record = labels[i] ? { id, label: labels[i] } : { id };
    for (const [k, name] of names.entries()) record[name] = points[i * names.length + k];
    return record;
  });
}

/**
 * @param {Diagram} diagram
 * @param {string} what
 */
function simplexRows(diagram, what) {
  const corners = SIMPLICES.indexOf(what) + 1;
  if (corners < 2) throw refusal({ code: 'unsupported', message: `There is no list ${what}. Choose from: ${SIMPLICES.join(', ')}.` });
  const only = /** @type {'edges'} */ (what);
  const flat =
    corners > 4 ? (diagram.extract({ only: 'higher' }).higher[corners - 5] ?? new Uint32Array()) : diagram.extract({ only })[only];
  return { corners, rows: rowsOf(flat, corners), lengths: corners === 2 ? diagram.lengths(flat) : undefined };
}

/**
 * Text is quoted, and an apostrophe keeps a spreadsheet from running it as a formula.
 * @param {string | number | undefined} value
 */
function field(value) {
  if (typeof value !== 'string' || value === '') return value ?? '';
  return `"${value.replace(/^['\s]*[=+\-@]|^[\t\r]/, "'$&").replaceAll('"', '""')}"`;
}

/**
 * @param {Diagram} diagram
 * @param {string} what
 */
export function toCsv(diagram, what) {
  const lines = (/** @type {(string | number | undefined)[][]} */ rows, /** @type {string[]} */ header) =>
    `${[header.join(), ...rows.map((row) => row.map(field).join())].join('\n')}\n`;
  if (what === 'sites') {
    const { dimension: _, ...options } = diagram.options;
    const settings = { space: diagram.space, ...options };
    const header = ['id', 'label', ...coordinateNames(diagram)];
    const rows = siteRecords(diagram).map((record) => [...header.map((name) => record[name]), ...Object.values(settings)]);
    return lines(rows, [...header, ...Object.keys(settings)]);
  }
  const { corners, rows, lengths } = simplexRows(diagram, what);
  const [{ sites }, labels] = [diagram.points(), diagram.labels()];
  const labelOf = new Map(labels.some(Boolean) ? labels.map((label, i) => [sites[i], label]) : []);
  const letters = [...'abcdefg'.slice(0, corners)];
  return lines(
    rows.map((ids, i) => [...ids, ...(lengths ? [lengths[i]] : []), ...(labelOf.size ? ids.map((id) => labelOf.get(id)) : [])]),
    [...letters, ...(lengths ? ['length'] : []), ...(labelOf.size ? letters.map((letter) => `label_${letter}`) : [])],
  );
}

/**
 * Writes one item of each list to a line. It is safe inside a script element.
 * @param {Record<string, unknown>} members
 */
export function stringify(members) {
  const text = (/** @type {unknown} */ value) =>
    Array.isArray(value) && typeof value[0] === 'object'
      ? `[\n${value.map((item) => JSON.stringify(item)).join(',\n')}\n]`
      : JSON.stringify(value);
  const parts = Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : `"${key}":${text(value)}`));
  return `{${parts.join(',\n')}}\n`.replaceAll('<', '\\u003c');
}

/** @param {Diagram} diagram */
export function toJson(diagram) {
  const lists = SIMPLICES.slice(1, diagram.counts().length).map((what) => {
    const { rows, lengths } = simplexRows(diagram, what);
    return [what, lengths ? rows.map(([a, b], i) => ({ a, b, length: lengths[i] })) : rows];
  });
  return stringify({ space: diagram.space, options: diagram.options, sites: siteRecords(diagram), ...Object.fromEntries(lists) });
}
