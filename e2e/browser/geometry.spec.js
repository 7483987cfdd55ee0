// Holds what Chromium draws to the module's own numbers.
import { expect } from '@playwright/test';
import { test } from './fixtures.js';

const UNIFORM = { recipe: { kind: 'uniform', n: 40, radius: 4, seed: 2 } };
const SCENES = {
  'random sites': UNIFORM,
  'random sites, far away and magnified': {
    ...UNIFORM,
    gestures: [
      { from: [300, 200], to: [130, 260] },
      { from: [250, 200], to: [250, 200], scale: 4 },
    ],
  },
  'two sites': { space: 'disk', points: [0.1, 0, 0.95, 0.1] },
  'a grid with cusps': { space: 'halfplane', points: [0, 1, 1, 1, 2, 1, 0, 2, 1, 2, 2, 2] },
  'normal distributions': { recipe: { kind: 'normals', n: 25 } },
  'a random graph': { recipe: { kind: 'graph', n: 40, radius: 9, alpha: 0.6, seed: 3 } },
  'polar sites at radius 60': {
    space: 'polar',
    points: [3, 1, 5, 9, 2, 6, 8, 4].flatMap((k, i) => [59 + k / 4, (i - 4) * 1e-26]),
    camera: { centre: [60, 0] },
  },
  ...Object.fromEntries(
    [-3.5, 0, 9].map((curvature) => [`curvature ${curvature}`, { recipe: { kind: 'scatter', n: 30, seed: 4 }, options: { curvature } }]),
  ),
  'a field in metres': { space: 'xy', points: [3, 1, 5, 9, 2, 6, 8, 4].flatMap((k, i) => [500_000 + k, 4e6 + i]) },
  'order 3 in the disk': { ...UNIFORM, order: 3 },
  'order 2 on a grid': { recipe: { kind: 'grid', n: 25 }, order: 2 },
  'order 4 at curvature 9': { recipe: { kind: 'scatter', n: 12, seed: 4 }, options: { curvature: 9 }, order: 4 },
  'order 3 on a sphere': { recipe: { kind: 'directions', n: 15, seed: 1 }, order: 3 },
  'a sphere': { recipe: { kind: 'directions', n: 40, seed: 1 } },
  'a sphere, turned and magnified': { recipe: { kind: 'places', n: 100 }, gestures: [{ from: [250, 150], to: [200, 290], scale: 3 }] },
  'lunes on a meridian': { space: 'lonlat', points: [0, 0, 0, 90, 180, 20, 180, -50] },
  antipodes: { space: 'sphere', points: [1, 1, 0.5, -1, -1, -0.5], camera: { centre: [1, -0.5, 0] } },
  'a garden': { space: 'lonlat', points: [3, 1, 5, 9, 2, 6, 8, 4].flatMap((k, i) => [179.99998 + k * 4e-6, 51 + i * 3e-6]) },
  'a garden from afar': {
    space: 'lonlat',
    points: [3, 1, 5, 9, 2].flatMap((k, i) => [10 + k * 1e-5, 51 + i * 1e-5]),
    camera: { centre: [30, 20] },
  },
  'sites 1e-12 from the rim': {
    space: 'disk',
    points: [3, 1, 5, 9, 2, 6, 8, 4].flatMap((k, i) => [1 - k * 1e-12, (i - 4) * 3e-12]),
    camera: { centre: [1 - 5e-12, 0] },
  },
};

function audit([{ recipe, space, points, options, order = 1, camera, gestures = [] }]) {
  const made = recipe ? window.ec.generate(recipe) : { space, points: Float64Array.from(points) };
  made.options = options ?? made.options;
  const diagram = window.ec.diagram(made.space, made.options);
  diagram.insert(made.points);
  // A diagram of one site measures the distance to that site.
  const rulers = [...diagram.points().sites].map((id) => {
    const ruler = window.ec.diagram(made.space, made.options);
    ruler.insert([diagram.point(id)]);
    return ruler;
  });
  const report = {};
  // In these two, what is under a pixel is a face or the bowl, and no cell. Go tests the floor of the second.
  for (const view of diagram.views.filter((name) => name !== 'hull' && name !== 'lifted')) {
    const picture = { view, width: 500, height: 400, layers: ['cells', 'voronoi'], order, camera };
    for (const gesture of gestures) picture.camera = diagram.travel(gesture, picture);
    document.body.innerHTML = diagram.svg(picture);
    const empty = window.ec.diagram(made.space, made.options);
    const blank = { ...picture, order: 1, camera: diagram.travel({}, picture) };
    /** The distances from a pixel to the sites, and the most that they change within a reach of it. */
    const measure = (x, y, reach) => {
      const rows = [
        [0, 0],
        [reach, 0],
        [-reach, 0],
        [0, reach],
        [0, -reach],
      ].map(([dx, dy]) => empty.pick([x + dx, y + dy], blank).point);
      if (rows.includes(null)) return { off: rows.every((row) => row === null) };
      const [site] = empty.insert([rows[0]]);
      const blur = Math.max(...empty.nearest(rows).distances);
      empty.remove(site);
      const ranked = rulers.map((ruler, id) => [ruler.nearest([rows[0]]).distances[0], id]).sort((a, b) => a[0] - b[0]);
      const own = ranked.slice(0, order).map(([, id]) => id);
      return { cell: own.sort().join(), lead: (ranked[order][0] - ranked[order - 1][0]) / (2 * blur) };
    };
    const faults = [];
    let samples = 0;

    // A point on a Voronoi edge is as far from two sites as a third of a pixel allows.
    const edges = document.querySelector('path.voronoi');
    // Chromium measures a whole path for each point on it, so each outline goes into a path of its own.
    const outlines = edges?.getAttribute('d').split(/(?=M)/) ?? [];
    for (let k = 0; edges && k < 40; k++) {
      edges.setAttribute('d', outlines[Math.floor((k * outlines.length) / 40)]);
      const { x, y } = edges.getPointAtLength(edges.getTotalLength() * (((k + 1) * 0.618034) % 1));
      const { lead } = measure(x, y, 0.35);
      if (x < 0 || y < 0 || x > 500 || y > 400 || lead === undefined) continue;
      samples++;
      if (lead > 1) faults.push(`the edge at ${x}, ${y} is inside a cell`);
    }

    // A point well inside a cell is filled once, in that cell's colour; a point off the space is not filled.
    const fills = [...document.querySelectorAll('path.cells')];
    const colours = new Map();
    for (let k = 0.5; k < 100; k++) {
      const [x, y] = [((k * 0.618034) % 1) * 500, (k / 100) * 400];
      const { cell, lead, off } = measure(x, y, 2);
      if (!off && !(lead > 1)) continue;
      const filled = fills.flatMap((path, colour) => (path.isPointInFill(new DOMPoint(x, y)) ? [colour] : []));
      if (filled.length !== (off ? 0 : 1) || (colours.get(cell) ?? filled[0]) !== filled[0]) faults.push(`${x}, ${y} has fills ${filled}`);
      colours.set(cell, filled[0]);
    }
    const pairs = Array.from(diagram.extract().edges, String);
    for (let i = 0; i < pairs.length; i += 2) {
      if (colours.has(pairs[i]) && colours.get(pairs[i]) === colours.get(pairs[i + 1]))
        faults.push(`cells ${pairs[i]} and ${pairs[i + 1]} match`);
    }
    report[view] = { faults, samples };
  }
  return report;
}

test('cells and edges are drawn where they are, in every view of a surface', async ({ page, server }) => {
  test.slow();
  await page.goto(`${server.url}NOTICES.txt`);
  await page.evaluate(async () => {
    window.ec = await (await import('./emptycircle.js')).load();
  });
  for (const [name, scene] of Object.entries(SCENES)) {
    const report = Object.entries(await page.evaluate(audit, [scene]));
    for (const [view, { faults }] of report) expect.soft(faults, `${name}, ${view}`).toEqual([]);
    expect.soft(report[0][1].samples, name).toBeGreaterThan(5);
  }
});
