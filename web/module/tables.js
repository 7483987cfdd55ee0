// Writes the JSON of a scene, whose list of sites may be very long. Numbers keep every bit.
import { write } from './text.js';

/** @typedef {{ count: number, item: (i: number) => unknown }} List Its items are made one at a time, since there may be millions. */

/**
 * @param {import('./diagram.js').Diagram} diagram
 * @returns {List}
 */
export function siteRecords(diagram) {
  const [{ sites, points }, labels, { columns }] = [diagram.points(), diagram.labels(), diagram.facts];
  const item = (/** @type {number} */ i) => {
    /** @type {Record<string, string | number>} */
    const record = labels[i] ? { label: labels[i] } : {};
    for (const [k, name] of columns.entries()) record[name] = points[i * columns.length + k];
    return record;
  };
  return { count: sites.length, item };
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
