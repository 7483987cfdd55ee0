// Holds the GeoJSON to RFC 7946, to what d3-geo makes of it with arcs, and to what JSTS makes of it with straight sides.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { geoArea, geoContains, geoDistance, geoInterpolate, geoLength } from 'd3-geo';
import { load } from '../../dist/emptycircle.js';
import { random } from '../cases/points.mjs';
import { areaOf, flawOf, RADIAN, ringsOf, shapeOf, whereIn } from './planar.js';

const ec = await load();
const cases = JSON.parse(readFileSync('e2e/cases/sphere.json', 'utf8')).filter(({ name }) => !/closer-than/.test(name));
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

    const sheets = features('cells').flatMap(({ geometry }) => ringsOf(geometry));
    for (const ring of [...sheets, ...features('triangles').flatMap(({ geometry }) => ringsOf(geometry))]) {
      assert.deepEqual(ring[0], ring.at(-1));
      assert.ok(ring.every(([lon, lat], i) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && Math.abs(lon - ring.at(i - 1)[0]) <= 90));
      assert.ok(flatArea(ring) > 0);
    }
    assert.ok(Math.abs(sum(sheets.map(flatArea)) - 2 * 360 * 180) < 1e-3, 'the cells do not tile the sheet');

    for (const edge of features('edges')) {
      const [length] = diagram.lengths(edge.properties.sites);
      assert.ok(Math.abs(geoLength(edge) - length) < 1e-6 * length + 1e-12);
    }
  });
}

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const grid = ([lon, lat], step, columns, rows) =>
  times(columns * rows, (i) => [lon + step * (i % columns), lat + step * Math.floor(i / columns)]);
const track = ([lon, lat], [east, north], n) => times(n, (i) => [lon + east * i, lat + north * i]);
const wrapped = ([lon, lat]) => [lon - 360 * Math.round(lon / 360), lat];

function diagramOf(rows, options) {
  const diagram = ec.diagram('lonlat', options);
  diagram.insert(rows);
  return diagram;
}
const featuresOf = (diagram, options) => JSON.parse(diagram.geojson(options)).features;

/** Every feature is valid, and every cell holds its site. */
function checkShapes(diagram) {
  for (const what of ['edges', 'triangles']) {
    for (const { geometry, properties } of featuresOf(diagram, { what }))
      assert.equal(flawOf(shapeOf(geometry)), undefined, `${what} ${properties.sites}`);
  }
  const cells = featuresOf(diagram).map(({ geometry, properties }) => ({ geometry, ...properties, shape: shapeOf(geometry) }));
  for (const { shape, site } of cells) {
    assert.equal(flawOf(shape), undefined, `cell ${site}`);
    const [lon, lat] = wrapped(diagram.point(site));
    if (Math.abs(lon) === 180)
      assert.ok(
        [180, -180].some((edge) => whereIn(shape, [edge, lat]) === 'on'),
        `site ${site}`,
      );
    else assert.equal(whereIn(shape, [lon, lat]), Math.abs(lat) === 90 ? 'on' : 'inside', `site ${site}`);
  }
  return cells;
}

/** The cells have their areas, tile the sheet, and hold no site but their own. */
function checkCoverage(diagram, cells) {
  const { sites, areas } = diagram.voronoi().cells;
  const arcs = featuresOf(diagram, { winding: 'd3' });
  for (const [i, { geometry, shape, site }] of cells.entries()) {
    const area = areas[sites.indexOf(site)];
    assert.ok(Math.abs(areaOf(geometry) / area - 1) < 1e-3, `cell ${site} has the area ${areaOf(geometry)}, not ${area}`);
    assert.ok(Math.abs(geoArea(arcs[i]) - area) < 1e-4 * area + 1e-13, `D3 gives cell ${site} the area ${geoArea(arcs[i])}, not ${area}`);
    for (const other of sites)
      assert.ok(other === site || whereIn(shape, wrapped(diagram.point(other))) !== 'inside', `${other} in ${site}`);
  }
  assert.ok(Math.abs(sum(cells.map(({ shape }) => shape.getArea())) - 360 * 180) < 1e-6, 'the cells do not tile the sheet');
}

for (const [name, rows] of Object.entries({
  'a straight border': [-48.82, -48.8, -48.47, -48.46].map((lon) => [lon, 43.8]),
  'a regional grid': times(40, (i) => [(120 + (i >> 1)) / 10, (440 + (i & 1)) / 10]),
  'a grid of whole degrees': grid([10, 45], 1, 9, 9),
  'a grid of metres': grid([-71.06, -42.36], 1e-5, 6, 6),
  'a grid across the antimeridian': grid([179.75, -0.2], 0.1, 6, 5),
  'a global grid with both poles': grid([-180, -90], 30, 12, 7),
  'a global grid that leaves the antimeridian to its borders': grid([-165, -75], 30, 12, 6),
  'a short transect': track([20, 50], [0.001, 0.0007], 4),
  'a track': track([10, 45], [0.005, 0.004], 120),
  'a meridian': track([10, 40], [0, 1], 9),
  'a meridian over the pole': [...track([10, 86], [0, 1], 4), ...track([-170, 86], [0, 1], 3)],
  'the equator': track([178, 0], [0.5, 0], 9),
  'a tight row next to the pole': track([0, 89.99], [1e-5, 0], 15),
  'a close pair among far sites': [...track([2.35, 48.85], [1e-8, 2e-8], 2), [-74, 40.7], [139.7, 35.7], [18.4, -33.9]],
})) {
  test(`with straight sides, the polygons of ${name} are valid, hold their sites and have their areas`, () => {
    const diagram = diagramOf(rows);
    checkCoverage(diagram, checkShapes(diagram));
  });
}

test('the cells of grids and tracks have their areas, down to steps of a centimetre', () => {
  const u = random(4);
  for (let round = 0; round < 40; round++) {
    const [start, step] = [[340 * u() - 170, 160 * u() - 80], 10 ** -(4 + (round % 4))];
    const diagram = diagramOf(round % 5 ? grid(start, step, 3, 3) : track(start, [step, step * u()], 5));
    checkCoverage(diagram, checkShapes(diagram));
    diagram.free();
  }
});

test('polygons are valid and hold their sites down to the last bit, anywhere', () => {
  const u = random(1);
  const any = (...choices) => choices[Math.floor(u() * choices.length)];
  for (let round = 0; round < 150; round++) {
    const start = [any(0, 90, 180, -180, 360 * u()), any(0, 90, -90, 89.99, 180 * u() - 90, 180 * u() - 90)];
    const [step, n, bearing] = [any(20, 1, 0.1, 1e-3, 1e-6, 1e-10, 1e-13), any(2, 3, 5, 12), any(0, Math.PI / 2, 7 * u())];
    const rows = any(
      grid(start, step, any(1, 2, 4), any(2, 3)),
      track(start, [step * Math.cos(bearing), step * Math.sin(bearing)], n),
      times(n, () => start.map((x) => x + step * (u() - 0.5))),
      times(n, (i) => geoInterpolate(start, [start[0] + step, start[1] / 2])(i / n)),
    ).filter(([, lat]) => Math.abs(lat) <= 90);
    const diagram = diagramOf(rows);
    assert.doesNotThrow(() => checkShapes(diagram), JSON.stringify(rows));
    diagram.free();
  }
});

test('power cells are valid and have their areas, wherever their sites are', () => {
  const u = random(2);
  const diagram = ec.diagram('sphere', { method: 'weighted' });
  diagram.insert(times(60, () => [u() + 0.2, u() - 0.5, 3 * u() - 1]));
  const { sites, areas } = diagram.voronoi().cells;
  const cells = featuresOf(diagram);
  assert.equal(cells.length, areas.filter(Boolean).length);
  for (const { geometry, properties } of cells) {
    assert.equal(flawOf(shapeOf(geometry)), undefined);
    assert.ok(Math.abs(areaOf(geometry) / areas[sites.indexOf(properties.site)] - 1) < 1e-3);
  }
});

test('a triangle with two corners all but opposite is valid, and short', () => {
  const diagram = ec.diagram('sphere');
  diagram.insert(Float64Array.of(-1e15, -1e-100, 1e-100, 1e300, 1e-13, 1e-300, 1, -1, 0.7));
  const [{ geometry }] = featuresOf(diagram, { what: 'triangles' });
  assert.equal(flawOf(shapeOf(geometry)), undefined);
  assert.ok(ringsOf(geometry).flat().length < 5000);
});

test('a triangle has its area and the very degrees of its sites', () => {
  const diagram = diagramOf([...track([10.1, 45.3], [0.3, 0.1], 30), [3.3, 61.7]]);
  for (const { geometry, properties } of featuresOf(diagram, { what: 'triangles' })) {
    const corners = properties.sites.map((site) => diagram.point(site));
    const area = geoArea({ type: 'Polygon', coordinates: [[corners[0], ...corners.toReversed()]] });
    assert.ok(Math.abs(areaOf(geometry) / area - 1) < 1e-3, `triangle ${properties.sites}`);
    for (const corner of corners) assert.ok(geometry.coordinates[0].some((position) => String(position) === String(corner)));
  }
});

test('lines stay within 0.006° of their arcs', () => {
  const u = random(3);
  const diagram = diagramOf([...times(12, () => [360 * u(), 170 * u() - 85]), [5, 89.5]]);
  const lines = [
    ...featuresOf(diagram).flatMap(({ geometry }) => ringsOf(geometry)),
    ...featuresOf(diagram, { what: 'edges' }).flatMap(({ geometry: { type, coordinates } }) =>
      type === 'LineString' ? [coordinates] : coordinates,
    ),
  ];
  let worst = 0;
  for (const [from, to] of lines.flatMap((line) => line.slice(1).map((to, i) => [line[i], to]))) {
    const length = geoDistance(from, to);
    for (const t of length > 1e-9 ? [0.25, 0.5, 0.75] : []) {
      // The height of a thin triangle, from its sides.
      const drawn = from.map((x, k) => x + t * (to[k] - x));
      const [a, b] = [geoDistance(from, drawn), geoDistance(drawn, to)];
      worst = Math.max(worst, Math.sqrt((2 * a * b * Math.max(a + b - length, 0)) / length) / RADIAN);
    }
  }
  assert.ok(worst > 1e-4 && worst < 0.006, `a line strays by ${worst}°`);
});

test('the cells of a track take little more room than any long cells', () => {
  assert.ok(diagramOf(track([10, 45], [0.005, 0.004], 300)).geojson().length < 300 * 15_000);
});
