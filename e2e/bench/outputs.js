// What the sphere's cells cost to measure and to export, and how soon hopeless work is refused.
import assert from 'node:assert/strict';
import { ball, sphere } from '../cases/points.mjs';
import { best, seconds, versus } from './peers.js';
import { build, ec } from './product.js';

const track = (n) => Float64Array.from({ length: 2 * n }, (_, k) => (k % 2 ? 45 + 4e-5 * (k >> 1) : 10 + 5e-5 * (k >> 1)));

function cells(space, points) {
  const built = build(space, points).time;
  const diagram = ec.diagram(space);
  diagram.insert(points);
  let [areas, text] = [[], ''];
  const measured = best(() => {
    areas = diagram.voronoi().cells.areas;
  });
  const written = best(() => {
    text = diagram.geojson();
  });
  assert.ok(Math.abs(areas.reduce((a, b) => a + b) - 4 * Math.PI) < 1e-8);
  assert.equal(JSON.parse(text).features.length, diagram.size);
  const times = [measured, written].map((time) => `${seconds(time)}, ${versus(time, 'building', built)}`);
  return `voronoi ${times[0]}; geojson ${times[1]}, ${Math.round(text.length / diagram.size)} characters a site`;
}

const refusal = (work) => seconds(best(() => assert.throws(work, { code: 'limit' })));

function longTrack() {
  const diagram = ec.diagram('lonlat');
  diagram.insert(track(60_000));
  return refusal(() => diagram.geojson());
}

export const outputs = {
  'cells of 10^5 random places': () => cells('sphere', sphere(1e5, 1)),
  'cells of a track of 10^4': () => cells('lonlat', track(1e4)),
  'refusing the GeoJSON of a track of 60,000': longTrack,
  'refusing 5,000 sites in 6D': () => refusal(() => ec.diagram('ball', { dimension: 6 }).insert(ball(5000, 6, 1))),
};
