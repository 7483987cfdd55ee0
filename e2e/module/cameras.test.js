// The default camera shows the sites, well spread, in every view.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { random } from '../cases/points.mjs';

const ec = await load();
const SIZES = [{}, { width: 1200, height: 400 }, { width: 360, height: 700 }];

function diagramOf(space, rows, options) {
  const diagram = ec.diagram(space, options);
  diagram.insert(rows);
  return diagram;
}

function checkFramed(diagram, picture, { spread = true } = {}) {
  const { sites, points } = diagram.points();
  const pixels = Array.from(sites, (id) => diagram.pixel(id, picture));
  const what = `${diagram.space} ${JSON.stringify(picture)} of ${points}`;
  assert.ok(pixels.every(Boolean), `a site is out of sight in ${what}`);
  const span = (k) => Math.max(...pixels.map((pixel) => pixel[k])) - Math.min(...pixels.map((pixel) => pixel[k]));
  const side = Math.min(picture.width ?? 800, picture.height ?? 800);
  assert.ok(!spread || sites.length < 2 || Math.max(span(0), span(1)) > side / 10, `the sites are a speck in ${what}`);
}

test('cities, heights and a lone site are framed', () => {
  const [newYork, tokyo, london] = [
    [-74, 40.7],
    [139.7, 35.7],
    [0, 51.5],
  ];
  for (const diagram of [
    diagramOf('lonlat', [newYork, tokyo]),
    diagramOf('lonlat', [newYork, tokyo, london]),
    diagramOf('gaussian', Float64Array.of(170, 7, 175, 8, 190, 6)),
    diagramOf('gaussian', [[170, 7]]),
    diagramOf('disk', Float64Array.of(0, 0.8, 0.1, 0.9, -0.1, 0.9)),
    diagramOf('planes', [[0, 100, 100]], { gap: 1 }),
    diagramOf('planes', [[1, -1e9, 3e4]], { angle: 1 }),
  ]) {
    for (const view of diagram.views) checkFramed(diagram, { view });
  }
});

/** For each space, a way to put a row near a place, given the cluster's size. */
const CLUSTERS = {
  disk: (u, size) => {
    const [depth, angle] = [10 ** (-5 * u()), 7 * u()];
    return () => [Math.cos(angle), Math.sin(angle)].map((x) => x * (1 - depth) + (depth * size * (u() - 0.5)) / 2);
  },
  halfplane: (u, size) => {
    const [x, y] = [2000 * (u() - 0.5), 10 ** (200 * (u() - 0.5))];
    return () => [y * (x + 9 * size * u()), y * (1 + 9 * size * u())];
  },
  gaussian: (u, size) => {
    const [mean, deviation] = [1000 * u(), 1 + 20 * u()];
    return () => [mean + 30 * size * u(), deviation * (1 + size * u())];
  },
  polar: (u, size) => {
    const [radius, angle] = [250 * u() ** 3, u()];
    return () => [radius + 4 * size * u(), (angle + 9 * size * u()) * Math.exp(-radius)];
  },
  lonlat: (u, size) => {
    const [lon, lat] = [360 * u(), 180 * u() - 90];
    return () => [lon + 100 * size * u(), lat - Math.sign(lat) * 80 * size * u()];
  },
  sphere: (u, size) => {
    const middle = [u() - 0.5, u() - 0.5, 1];
    return () => middle.map((x, k) => x + (k < 2 ? 20 : 1) * size * (u() - 0.5));
  },
  planes: (u, size) => {
    const [across, up] = [1000 * (u() - 0.5), 1000 * u()];
    return () => [1, across + size * u(), up + size * u()];
  },
  ball: (u, size) => {
    const depth = 10 ** (-5 * u());
    return () => [0.6, -0.48, 0.64].map((x) => x * (1 - depth) + (depth * size * (u() - 0.5)) / 2);
  },
};

for (const [space, cluster] of Object.entries(CLUSTERS)) {
  test(`clusters of any size, anywhere in ${space}, are framed in every view`, () => {
    const u = random(1);
    for (let round = 0; round < 60; round++) {
      const rows = Array.from({ length: [1, 3, 4, 20][round % 4] }, cluster(u, 10 ** (-8 * u() ** 2)));
      const diagram = diagramOf(space, rows, space === 'planes' ? { [round % 3 ? 'angle' : 'gap']: 1 } : {});
      // The pseudosphere has room for so much of the plane and no more, and cannot be magnified.
      const isSmall = Math.max(...diagram.lengths(rows.flatMap((_, id) => [0, id]))) < 0.7;
      for (const view of diagram.views.filter((view) => view !== 'pseudosphere' || isSmall)) {
        checkFramed(diagram, { view, ...SIZES[round % 3] }, { spread: view !== 'pseudosphere' });
      }
      diagram.free();
    }
  });
}

test('an outlier does not leave the other sites in one pixel', () => {
  const heights = diagramOf('gaussian', Float64Array.of(170, 6, 175, 6, 180, 7, 185, 7, 190, 8, 0, 1));
  const nearRim = [0, 1, 2, 3, 4].map((i) => [0.999, 0.001 * Math.cos(i), 0.001 * Math.sin(i)]);
  for (const [diagram, view] of [
    [heights, 'disk'],
    [heights, 'klein'],
    [diagramOf('ball', [...nearRim, [0, 0, 0]]), undefined],
  ]) {
    checkFramed(diagram, { view });
    const [[x, y], [u, v]] = [0, 4].map((id) => diagram.pixel(id, { view }));
    assert.ok(Math.hypot(x - u, y - v) > 80, `${diagram.space} in ${view}`);
  }
});

test('the pseudosphere shows a site, however far apart they are', () => {
  for (let seed = 1; seed < 20; seed++) {
    const diagram = diagramOf('polar', ec.generate({ kind: 'graph', n: 2 * seed, radius: 3 + seed, seed }).points);
    assert.ok(diagram.points().sites.some((id) => diagram.pixel(id, 'pseudosphere')));
  }
});

test('the polar view frames the smallest clusters', () => {
  for (const radius of [1e-8, 1e-10, 1e-13, 1e-18]) {
    checkFramed(diagramOf('polar', Float64Array.of(radius, 0, radius, 0.8, radius / 2, 2)), { view: 'polar', ...SIZES[0] });
  }
});

test('sites at the end of the floats still get a camera between planes', () => {
  const diagram = diagramOf('planes', Float64Array.of(1, 1.7e308, 1.7e308, 0, -1.7e308, -1.7e308, 0, 0.6, 0), { gap: 1 });
  for (const view of diagram.views) assert.match(diagram.svg({ view, camera: diagram.travel({}, { view }) }), /class="sites"/);
});

test('a few sites anywhere in the disk show in the half-plane, and any on the sphere show on the map', () => {
  for (let seed = 1; seed < 40; seed++) {
    for (const [kind, view] of [
      ['uniform', 'halfplane'],
      ['places', 'map'],
    ]) {
      const { space, points } = ec.generate({ kind, n: 2 + (seed % 9), seed });
      checkFramed(diagramOf(space, points), { view, ...SIZES[seed % 3] });
    }
  }
});

test('sites too far apart for any camera still get a picture', () => {
  for (let seed = 1; seed < 30; seed++) {
    const diagram = diagramOf('disk', ec.generate({ kind: 'uniform', n: 3, radius: 5 + seed, seed }).points);
    for (const view of diagram.views) assert.match(diagram.svg({ view }), /class="cells"/);
  }
  const far = diagramOf(
    'disk',
    Float64Array.of(
      0.8767132294192956,
      -0.48101341351297294,
      0.9599335104582262,
      -0.2802277015097454,
      -0.7787151343622124,
      -0.6273776483199556,
    ),
  );
  assert.match(far.svg({ view: 'pseudosphere', width: 400 }), /class="cells"/);
});

test('sites that are well spread keep the whole disk about its origin, and a sweep keeps its centre', () => {
  const spread = diagramOf('disk', Float64Array.of(0, 0, 0.5, 0, 0, 0.5));
  assert.deepEqual(spread.pixel(1), [400 + 384 / 2, 400]);
  const heights = diagramOf('gaussian', Float64Array.of(170, 7, 175, 8, 190, 6));
  assert.notDeepEqual(heights.travel({}, { view: 'disk' }).centre, [0, 1]);
  assert.deepEqual(heights.travel({}, { view: 'disk', sweep: 9 }).centre, [0, 1]);
  // This is the Fisher distance from (0, 1) to (175, 8).
  assert.ok(Math.abs(heights.sweep({ step: 1 }).radius - Math.SQRT2 * Math.acosh(1 + (175 ** 2 / 2 + 49) / 16)) < 1e-9);
});

test('in a close-up of the half-plane, what is held stays under the pointer, all the way out', () => {
  const diagram = diagramOf('gaussian', Float64Array.of(170, 7, 170.01, 7.002, 170.004, 7.007));
  let camera;
  for (let step = 0; step < 12; step++) {
    const from = diagram.pixel(0, { camera });
    const to = [from[0] + 9, from[1] - 5];
    camera = diagram.travel({ from, to, scale: 0.5 }, { camera });
    const [x, y] = diagram.pixel(0, { camera });
    // With the axis in sight, heights count from a little below it.
    assert.ok(Math.hypot(x - to[0], camera.zoom > 2 ? y - to[1] : 0) < 0.5, `step ${step} went to ${x}, ${y}, not ${to}`);
  }
  assert.deepEqual(camera.pan, [0, 0]);
});
