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
  'sites 1e-12 from the rim': {
    space: 'disk',
    points: [3, 1, 5, 9, 2, 6, 8, 4].flatMap((k, i) => [1 - k * 1e-12, (i - 4) * 3e-12]),
    camera: { centre: [1 - 5e-12, 0] },
  },
};

function audit([{ recipe, space, points, camera, gestures = [] }]) {
  const made = recipe ? window.ec.generate(recipe) : { space, points: Float64Array.from(points) };
  const diagram = window.ec.diagram(made.space, made.options);
  diagram.insert(made.points);
  const report = {};
  for (const view of diagram.views.filter((name) => name !== 'hull')) {
    const picture = { view, width: 500, height: 400, layers: ['cells', 'voronoi'], camera };
    for (const gesture of gestures) picture.camera = diagram.travel(gesture, picture);
    document.body.innerHTML = diagram.svg(picture);
    const ring = (x, y, reach) =>
      Array.from({ length: 12 }, (_, k) => diagram.pick([x + reach * Math.cos(k / 1.91), y + reach * Math.sin(k / 1.91)], picture).site);
    const faults = [];
    let samples = 0;

    // A point on a Voronoi edge has two cells within a third of a pixel.
    const edges = document.querySelector('path.voronoi');
    for (let k = 0.5; edges && k < 60; k++) {
      const { x, y } = edges.getPointAtLength((edges.getTotalLength() * k) / 60);
      const sites = ring(x, y, 0.35);
      if (x < 0 || y < 0 || x > 500 || y > 400 || sites.includes(null)) continue;
      samples++;
      if (new Set(sites).size < 2) faults.push(`the edge at ${x}, ${y} is inside a cell`);
    }

    // A point well inside a cell is filled once, in that cell's colour; a point off the space is not filled.
    const fills = [...document.querySelectorAll('path.cells')];
    const colours = new Map();
    for (let k = 0; k < 150; k++) {
      const [x, y] = [((k * 0.618034) % 1) * 500, (k / 150) * 400];
      const [site, ...rest] = ring(x, y, 2.5);
      if (rest.some((other) => other !== site)) continue;
      const filled = fills.flatMap((path, colour) => (path.isPointInFill(new DOMPoint(x, y)) ? [colour] : []));
      if (filled.length !== (site === null ? 0 : 1) || (colours.get(site) ?? filled[0]) !== filled[0])
        faults.push(`${x}, ${y} has fills ${filled}`);
      colours.set(site, filled[0]);
    }
    const pairs = diagram.extract().edges;
    for (let i = 0; i < pairs.length; i += 2) {
      if (colours.has(pairs[i]) && colours.get(pairs[i]) === colours.get(pairs[i + 1]))
        faults.push(`cells ${pairs[i]} and ${pairs[i + 1]} match`);
    }
    report[view] = { faults, samples };
  }
  return report;
}

for (const [name, scene] of Object.entries(SCENES)) {
  test(`cells and edges are drawn where they are: ${name}`, async ({ site }) => {
    await site.evaluate(async () => {
      window.ec = await (await import('./emptycircle.js')).load();
    });
    const report = Object.entries(await site.evaluate(audit, [scene]));
    for (const [view, { faults }] of report) expect(faults, view).toEqual([]);
    expect(report[0][1].samples).toBeGreaterThan(10);
  });
}
