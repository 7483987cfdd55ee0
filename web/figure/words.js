// What a figure says in words.

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Pick } from '../module/types.js' */

/** @typedef {{ title: string, facts: [string, string][], why?: string, row?: number[], point?: number[] | null }} Inspection */

const SIMPLICES = [
  ['site', 'sites'],
  ['edge', 'edges'],
  ['triangle', 'triangles'],
  ['tetrahedron', 'tetrahedra'],
];

/**
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export const counted = (count, one, many) => `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

/** @param {number[]} counts The number of simplices of each dimension. */
export const census = (counts) =>
  counts.map((count, k) => counted(count, SIMPLICES[k]?.[0] ?? `${k}-simplex`, SIMPLICES[k]?.[1] ?? `${k}-simplices`));

/** @param {number} x */
export const brief = (x, digits = 5) => String(Number(x.toPrecision(digits))).replace('-', '−');

/** @param {number[]} row */
export const coordinates = (row) => `(${row.map((x) => brief(x)).join(', ')})`;

/**
 * @param {Diagram} diagram
 * @param {number} site
 * @returns {Inspection}
 */
export function siteWords(diagram, site) {
  const row = diagram.point(site);
  return { title: diagram.label(site) || `Site ${site}`, facts: [['At', coordinates(row)]], row };
}

const WHY = {
  edge: [
    'In the complex: an empty circle passes through its ends.',
    'Not in the complex: every empty circle through its ends reaches the rim.',
  ],
  triangle: [
    'In the complex: its circle holds no site.',
    'Not in the complex: its circle holds no site, but it reaches the rim and so has no centre.',
  ],
  tetrahedron: ['In the triangulation: its sphere holds no site.'],
};

/**
 * Describes the site, edge or triangle under the pointer.
 * @param {Diagram} diagram
 * @param {Pick} pick
 * @returns {Inspection}
 */
export function inspect(diagram, { site, point, distance, simplex, corners, lengths, kept, radius }) {
  const { width } = diagram;
  const { metric, angular, cartesian, inPlanes } = diagram.facts;
  const measure = (/** @type {number} */ x) => (angular ? `${brief((x * 180) / Math.PI, 4)}°` : brief(x, 4));
  const nearest = siteWords(diagram, /** @type {number} */ (site));
  if (!simplex || !corners || !lengths) {
    if (Number.isFinite(distance)) nearest.facts.push([`${metric} distance`, measure(distance)]);
    return { ...nearest, point, why: 'The nearest site. Every site is in the complex.' };
  }
  const kind = /** @type {keyof typeof WHY} */ (SIMPLICES[simplex.length - 1][0]);
  const rows = simplex.map((_, i) => corners.slice(i * width, (i + 1) * width));
  const sides = lengths.slice(0, kind === 'edge' ? 1 : 3);
  const noun = kind === 'edge' ? 'length' : 'sides';
  /** @type {[string, string][]} */
  const facts = [['Corners', rows.map((row) => `(${row.map((x) => brief(x, 3)).join(', ')})`).join(' ')]];
  if (!inPlanes) facts.push([`${metric} ${noun}`, sides.map(measure).join(', ')]);
  if (angular || cartesian) {
    const straight = (/** @type {number} */ angle, /** @type {number} */ i) =>
      angular ? 2 * Math.sin(angle / 2) : Math.hypot(...rows[i].map((x, k) => x - rows[(i + 1) % rows.length][k]));
    facts.push([`Euclidean ${noun}`, sides.map((side, i) => brief(straight(side, i), 4)).join(', ')]);
  }
  if (radius) facts.push([`${metric} radius`, measure(radius)]);
  const title = `${kind[0].toUpperCase()}${kind.slice(1)} ${simplex.map((id) => diagram.label(id) || id).join(' – ')}`;
  return { title, facts, why: WHY[kind][kept ? 0 : 1], row: nearest.row, point };
}
