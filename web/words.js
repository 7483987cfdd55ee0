// What a figure says in words.

const SIMPLICES = [
  ['site', 'sites'],
  ['edge', 'edges'],
  ['triangle', 'triangles'],
];

/**
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export const counted = (count, one, many) => `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

/** @param {number[]} counts The number of simplices of each dimension. */
export const census = (counts) => counts.map((count, k) => counted(count, SIMPLICES[k][0], SIMPLICES[k][1])).join(', ');

/** @param {number} x */
export const brief = (x) => String(Number(x.toPrecision(5))).replace('-', '−');

/** @param {number[]} row */
export const coordinates = (row) => `(${row.map(brief).join(', ')})`;
