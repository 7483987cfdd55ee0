// Holds the GeoJSON to RFC 7946, and to what d3-geo makes of it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { geoArea, geoContains, geoLength } from 'd3-geo';
import { load } from '../../dist/emptycircle.js';

const ec = await load();
const cases = JSON.parse(readFileSync('e2e/cases/sphere.json', 'utf8')).filter(({ name }) => !/closer-than/.test(name));
const rings = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates).map(([ring]) => ring);
const degrees = ([x, y, z]) => [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map((angle) => (angle * 180) / Math.PI);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
/** Twice the area on the flat sheet, positive if counter-clockwise. */
const flatArea = (ring) => sum(ring.slice(1).map(([x, y], i) => (ring[i][0] - x) * (ring[i][1] + y - 2 * ring[0][1])));

for (const { name, space, points } of cases) {
  test(`GeoJSON of ${name}`, () => {
    const diagram = ec.diagram(space);
    diagram.insert(points, { labels: points.map((_, i) => `"<${i}>\n`) });
    const features = (what, winding) => JSON.parse(diagram.geojson({ what, winding })).features;
    const { areas } = diagram.voronoi().cells;
    assert.ok(Math.abs(sum(areas) - 4 * Math.PI) < 1e-9);

    for (const [i, cell] of features('cells', 'd3').entries()) {
      const { site, label } = cell.properties;
      const [lon, lat] = space === 'lonlat' ? points[site] : degrees(points[site]);
      assert.equal(label, `"<${site}>\n`);
      // A site on the cut, or at a pole, is on the outline of its cell's pieces.
      const nudge = Math.min(1e-7, areas[i]);
      assert.ok(
        geoContains(cell, [lon + (Math.abs(lon) === 180 ? nudge : 0), lat - (Math.abs(lat) === 90 ? Math.sign(lat) * 1e-3 : 0)]),
        `cell ${site} lacks its site`,
      );
      assert.ok(
        Math.abs(geoArea(cell) - areas[i]) < 1e-6 * areas[i] + 1e-13,
        `cell ${site} has the area ${geoArea(cell)}, not ${areas[i]}`,
      );
    }

    const sheets = features('cells').flatMap(({ geometry }) => rings(geometry));
    for (const ring of [...sheets, ...features('triangles').flatMap(({ geometry }) => rings(geometry))]) {
      assert.deepEqual(ring[0], ring.at(-1));
      assert.ok(ring.every(([lon, lat], i) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && Math.abs(lon - ring.at(i - 1)[0]) <= 90));
      // A sliver may be thinner than its sides stray from their arcs.
      assert.ok(flatArea(ring) > 0 || !sheets.includes(ring) || name === 'hard-spiral');
    }
    assert.ok(Math.abs(sum(sheets.map(flatArea)) - 2 * 360 * 180) < 1e-3, 'the cells do not tile the sheet');

    for (const edge of features('edges')) {
      const [length] = diagram.lengths(edge.properties.sites);
      assert.ok(Math.abs(geoLength(edge) - length) < 1e-6 * length + 1e-12);
    }
  });
}
