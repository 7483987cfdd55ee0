// Writes a diagram's results as CSV and JSON. Numbers keep every bit, and `read` takes the sites back.
import { refusal } from './runtime.js';
import { write } from './text.js';

/** @import { Diagram } from './diagram.js' */

/** @typedef {{ count: number, item: (i: number) => unknown }} List Its items are made one at a time, since there may be millions. */

/** @type {Record<string, string>} The names that `read` knows. */
const COORDINATES = { polar: 'r theta', gaussian: 'mean sd', lonlat: 'lon lat', planes: 'plane u v' };
const SIMPLICES = ['sites', 'edges', 'triangles', 'tetrahedra', '4-simplices', '5-simplices', '6-simplices'];

/** @param {Diagram} diagram */
export function coordinateNames({ space, width }) {
  return COORDINATES[space]?.split(' ') ?? Array.from({ length: width }, (_, k) => (width > 3 ? `x${k + 1}` : 'xyz'[k]));
}

/**
 * @param {Diagram} diagram
 * @param {{ ids: boolean }} wanted
 */
export function siteRecords(diagram, { ids }) {
  const [{ sites, points }, labels, names] = [diagram.points(), diagram.labels(), coordinateNames(diagram)];
  const item = (/** @type {number} */ i) => {
    /** @type {Record<string, string | number>} */
    const record = ids ? { id: sites[i] } : {};
    if (labels[i]) record.label = labels[i];
    for (const [k, name] of names.entries()) record[name] = points[i * names.length + k];
    return record;
  };
  return { count: sites.length, item };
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
  const item = (/** @type {number} */ i) => {
    const ids = [];
    for (let k = 0; k < corners; k++) ids.push(flat[i * corners + k]);
    return ids;
  };
  return { corners, count: flat.length / corners, item, lengths: corners === 2 ? diagram.lengths(flat) : undefined };
}

/**
 * Text is quoted, and an apostrophe keeps a spreadsheet from running it as a formula. core/table/own.go undoes this.
 * @param {string | number | undefined} value
 */
function field(value) {
  if (typeof value !== 'string' || value === '') return value ?? '';
  return `"${value.replace(/^['\s]*[=+\-@]|^'*[\t\r]/, "'$&").replaceAll('"', '""')}"`;
}

/**
 * @param {string[]} header
 * @param {number} count
 * @param {(i: number) => (string | number | undefined)[]} row
 */
const csvOf = (header, count, row) => write([`${header.join()}\n`, { count, line: (i) => `${row(i).map(field).join()}\n` }]);

/**
 * @param {Diagram} diagram
 * @param {string} what
 */
export function toCsv(diagram, what) {
  if (what === 'sites') {
    const { dimension: _, ...options } = diagram.options;
    const settings = { space: diagram.space, ...options };
    const header = ['id', 'label', ...coordinateNames(diagram)];
    const { count, item } = siteRecords(diagram, { ids: true });
    return csvOf([...header, ...Object.keys(settings)], count, (i) => {
      const record = item(i);
      return [...header.map((name) => record[name]), ...Object.values(settings)];
    });
  }
  const { corners, count, item, lengths } = simplexRows(diagram, what);
  const [{ sites }, labels] = [diagram.points(), diagram.labels()];
  const labelOf = new Map(labels.some(Boolean) ? labels.map((label, i) => [sites[i], label]) : []);
  const letters = [...'abcdefg'.slice(0, corners)];
  const header = [...letters, ...(lengths ? ['length'] : []), ...(labelOf.size ? letters.map((letter) => `label_${letter}`) : [])];
  return csvOf(header, count, (i) => {
    const ids = item(i);
    return [...ids, ...(lengths ? [lengths[i]] : []), ...(labelOf.size ? ids.map((id) => labelOf.get(id)) : [])];
  });
}

/**
 * Writes an object, with one item of each list to a line. It is safe inside a script element.
 * @param {Record<string, unknown>} members
 * @param {Record<string, List>} lists Further members.
 */
export function stringify(members, lists) {
  const json = (/** @type {unknown} */ value) => JSON.stringify(value).replaceAll('<', '\\u003c');
  const listed = (/** @type {List} */ { count, item }) =>
    count === 0 ? ['[]'] : ['[\n', { count, line: (/** @type {number} */ i) => json(item(i)), between: ',\n' }, '\n]'];
  const partsOf = (/** @type {unknown} */ value) =>
    Array.isArray(value) && typeof value[0] === 'object' ? listed({ count: value.length, item: (i) => value[i] }) : [json(value)];
  const entries = [
    ...Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : { key, parts: partsOf(value) })),
    ...Object.entries(lists).map(([key, list]) => ({ key, parts: listed(list) })),
  ];
  return write([...entries.flatMap(({ key, parts }, i) => [`${i === 0 ? '{' : ',\n'}"${key}":`, ...parts]), '}\n']);
}

/** @param {Diagram} diagram */
export function toJson(diagram) {
  /** @type {Record<string, List>} */
  const lists = { sites: siteRecords(diagram, { ids: true }) };
  for (const what of SIMPLICES.slice(1, diagram.counts().length)) {
    const { count, item, lengths } = simplexRows(diagram, what);
    const edge = (/** @type {number} */ i) => {
      const [a, b] = item(i);
      return { a, b, length: lengths?.[i] };
    };
    lists[what] = { count, item: lengths ? edge : item };
  }
  return stringify({ space: diagram.space, options: diagram.options }, lists);
}
