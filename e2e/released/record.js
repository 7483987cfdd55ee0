// Uses a release as a person would, and stores what it wrote and showed: node e2e/released/record.js DIST FOLDER
import { copyFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { headlessChromiumPath, serve } from '../browser/browsers.js';
import { drag, exported, openText } from '../browser/fixtures.js';
import { elementNames, moduleNames, observe } from './observe.js';

const [dist, folder] = process.argv.slice(2);
const ec = await (await import(pathToFileURL(resolve(dist, 'emptycircle.js')))).load();
const LABELS = ['Zürich', '東京', 'a, "b"', '=1+1', "'-2", '007', '', '</script>', 'two\nlines'];

/** The recipe and options of each scene, and how it is shown. */
const SCENES = {
  disk: [{ kind: 'uniform', radius: 2 }, {}, { view: 'disk klein', layers: 'voronoi sites labels', sweep: '1.5' }],
  halfplane: [{ kind: 'box' }, {}, { view: 'halfplane pseudosphere', layers: 'cells sites axes' }],
  polar: [{ kind: 'graph' }, {}, { view: 'polar disk', layers: 'voronoi tree sites', sweep: '4.25' }],
  gaussian: [{ kind: 'normals' }, {}, { view: 'halfplane', layers: 'edges circles sites labels' }],
  sphere: [{ kind: 'directions' }, { method: 'weighted' }, { view: 'hull stereographic', layers: 'triangles sites' }],
  lonlat: [{ kind: 'places' }, {}, { view: 'map globe', layers: 'cells sites labels coast' }],
  planes: [{ kind: 'crossing' }, {}, { view: 'solid overlay', layers: 'tetrahedra sites', explode: '0.3', wedge: '2' }],
  ball: [{ kind: 'ball' }, {}, { view: 'solid', layers: 'edges tree sites' }],
  ball5: [{ kind: 'ball', dimension: 5 }, {}, {}],
};

const server = await serve(dist);
process.on('exit', server.close);
const browser = await chromium.launch({ executablePath: headlessChromiumPath() });
const page = await browser.newPage({ viewport: { width: 1100, height: 760 } });
const figure = page.locator('empty-circle');
/** Long enough for the picture to rest, and for the link and the store to follow it. */
const settle = () => page.waitForTimeout(1500);

async function show(attributes) {
  await settle();
  await figure.evaluate((figure, attributes) => Object.assign(figure, attributes, { editable: false }).ready, attributes);
  for (const stage of attributes.view ? await page.locator('empty-circle .stage').all() : []) {
    const { x, y, width, height } = await stage.boundingBox();
    await drag(page, [x + 0.5 * width, y + 0.5 * height], [x + 0.55 * width, y + 0.53 * height]);
    await page.mouse.move(x + 0.45 * width, y + 0.5 * height);
    await page.mouse.wheel(0, -60);
  }
  await settle();
}

async function save(name) {
  const entries = { 'scene.json': 'Save the scene', 'sites.csv': 'CSV of sites', 'edges.csv': 'CSV of edges', json: 'JSON' };
  for (const [ending, entry] of Object.entries(entries)) copyFileSync(await exported(page, entry), `${folder}/${name}.${ending}`);
  return observe(page);
}

const linked = async () => ({ hash: new URL(page.url()).hash, seen: await observe(page) });

async function kept() {
  const stored = await page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('emptycircle'));
    const record = await result(database.transaction('scenes').objectStore('scenes').get(history.state.key));
    const { file } = record.source;
    if (file) record.source.file = { name: file.name, type: file.type, text: await file.text() };
    return { version: database.version, state: history.state, record };
  });
  return { ...stored, seen: await observe(page) };
}

const recorded = { names: moduleNames(dist, ec), scenes: {}, links: {}, kept: {} };
await page.goto(server.url);
await expect(page.getByRole('status')).toContainText('sites');
recorded.element = await elementNames(page);

await figure.evaluate((figure) => figure.open({ recipe: { kind: 'uniform', n: 20, radius: 3, seed: 7 } }));
await show({ view: 'klein', layers: 'edges sites' });
recorded.links.recipe = await linked();
recorded.kept.recipe = await kept();

for (const [name, [recipe, options, attributes]] of Object.entries(SCENES)) {
  const set = ec.generate({ ...recipe, n: LABELS.length, seed: 3 });
  const diagram = ec.diagram(set.space, { ...set.options, ...options });
  diagram.insert(set.points, { labels: LABELS });
  await openText(page, diagram.json(), `${name}.json`);
  await show({ sweep: null, ...attributes });
  recorded.scenes[name] = await save(name);
  if (name === 'disk') recorded.links.sites = await linked();
}

// Tilted slices have a frame.
const tilted = (i) => [10 + Math.cos(i), 20 + 0.6 * Math.sin(i) - 0.8 * (i % 2), 30 + 0.8 * Math.sin(i) + 0.6 * (i % 2)];
const rows = Array.from({ length: 16 }, (_, i) => tilted(i).map((x) => x.toFixed(6)));
await figure.evaluate((figure, file) => figure.open({ file, space: 'planes' }), rows.join('\n'));
await show({ view: 'solid', layers: 'edges sites' });
recorded.scenes.slices = await save('slices');

await openText(page, 'name;lon;lat\nQuito;-78,5;-0,2\nOslo;10,75;59,9\nSuva;178,4;-18,1\nLagos;3,4;6,5\n', 'cities.csv');
await show({ view: 'globe map', layers: 'voronoi sites labels' });
for (const edit of [['insert', [20, 10]], ['move', 1, [11, 60]], ['remove', 0], ['undo'], ['remove', 2]]) {
  await figure.evaluate((figure, edit) => figure.edit(edit), edit);
}
await settle();
recorded.kept.file = await kept();

// These two are older than this script. The release only opens them.
await page.locator('input[type=file]').setInputFiles(`${folder}/formatted.scene.json`);
await settle();
recorded.scenes.formatted = await observe(page);
const hash =
  '#1.eJwFwUEOwjAMAMG_7NkX4IDwb6rUICtpEuKoqKr6d2ZO3m1sy0Sxrc8j-UjFEHYb4a2iNyH6kgxl9cgIrU9vNdDzEna3H0ou5hWhLIeNQAmfFgjDkndDT7LXFWV68fpBqOj9JXT0KXzRx3X9AU1uLaY';
await page.goto(server.url + hash);
await settle();
recorded.links.tiling = { hash, seen: await observe(page) };

const lines = (group) => Object.entries(group).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
const groups = Object.entries(recorded).map(([name, group]) => `"${name}": {\n${lines(group).join(',\n')}\n}`);
writeFileSync(`${folder}/recorded.json`, `{\n${groups.join(',\n')}\n}\n`);
await browser.close();
process.exit();
