// Writes web/coast.bin from Natural Earth's land at 1:110 million: node web/assemble/coast.js
// The result is committed, so that building needs no Node.
import { readFileSync, writeFileSync } from 'node:fs';
import { mesh } from 'topojson-client';

const land = JSON.parse(readFileSync('node_modules/world-atlas/land-110m.json', 'utf8'));
const END = [-32768, -32768];
/** Land is cut along the antimeridian and round the south pole, and those cuts are no coast. */
const isCut = (/** @type {number[]} */ a, /** @type {number[]} */ b) =>
  Math.min(Math.abs(a[0]), Math.abs(b[0])) > 179.99 || Math.max(a[1], b[1]) < -85.5;
const numbers = mesh(land).coordinates.flatMap((/** @type {number[][]} */ line) => [
  ...line.flatMap((point, i) => [...(i > 0 && isCut(line[i - 1], point) ? END : []), ...point.map((degrees) => Math.round(degrees * 180))]),
  ...END,
]);
writeFileSync('web/coast.bin', Int16Array.from(numbers));
