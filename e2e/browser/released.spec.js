// Scenes, links and kept scenes of the release open as they did in it.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { elementNames, observe } from '../released/observe.js';
import { assertKept, pathOf, recorded, textOf } from '../released/recorded.js';
import { ask, exported, test } from './fixtures.js';

async function expectShown(page, { dots, ...seen }) {
  await expect(async () => {
    const { dots: drawn, ...today } = await observe(page);
    expect(today).toEqual(seen);
    expect(drawn.map((view) => view.length)).toEqual(dots.map((view) => view.length));
    for (const [i, view] of dots.entries()) {
      for (const [x, y] of view) expect(Math.min(...drawn[i].map(([u, v]) => Math.hypot(u - x, v - y)))).toBeLessThan(0.1);
    }
  }).toPass({ timeout: 20_000, intervals: [50] });
}

test('the element keeps its released attributes and members', async ({ site }) => {
  assertKept(recorded.element, await elementNames(site));
});

test('released scenes open whole, and are saved as they were', async ({ site }) => {
  for (const [name, seen] of Object.entries(recorded.scenes)) {
    await test.step(name, async () => {
      await site.locator('input[type=file]').setInputFiles(pathOf(`${name}.scene.json`));
      // The release had no picture of this one, so it gains a view and layers.
      const gained = name === 'ball5' ? { view: 'solid', layers: 'edges sites graticule' } : {};
      const pictured = gained.view && { shown: [gained.view, gained.layers, ...seen.shown.slice(2)], cameras: [null], dots: [[]] };
      await expectShown(site, { ...seen, ...pictured });
      const saved = JSON.parse(await ask(site, (figure) => figure.save()));
      expect(saved).toMatchObject({ ...JSON.parse(textOf(`${name}.scene.json`)), ...gained });
    });
  }
  await site.locator('input[type=file]').setInputFiles(pathOf('formatted.scene.json'));
  await expect(site.getByRole('status')).toHaveText('4 sites, 6 edges, 4 triangles');
  await expect(site.getByLabel('Map', { exact: true })).toBeChecked();
  await expect(site.locator('.labels').first()).toContainText('Quito');
  expect(JSON.parse(readFileSync(await exported(site, 'Save the scene'), 'utf8'))).toEqual(JSON.parse(textOf('formatted.scene.json')));
});

test('released links open whole, and one cut short says so', async ({ site, server }) => {
  for (const { hash, seen } of Object.values(recorded.links)) {
    await site.goto(server.url + hash);
    await expectShown(site, seen);
  }
  await expect(site.getByRole('status')).toHaveText('29 sites, 63 edges, 35 triangles');
  await expect(site.getByLabel('Klein')).toBeChecked();
  await site.goto(server.url + recorded.links.tiling.hash.slice(0, -9));
  await expect(site.getByRole('alert')).toContainText('cut short');
});

async function openKept(page, server, stored) {
  // A page of the same origin that runs nothing, so that the database is as the release made it.
  await page.goto(new URL('NOTICES.txt', server.url).href);
  await page.evaluate(async ({ version, state, record }) => {
    const { file } = record.source;
    if (file) record.source.file = new File([file.text], file.name, { type: file.type });
    const request = indexedDB.open('emptycircle', version);
    request.onupgradeneeded = () => request.result.createObjectStore('scenes').put(record, state.key);
    await new Promise((resolve) => request.addEventListener('success', resolve));
    request.result.close();
    history.replaceState(state, '', './');
  }, stored);
  await page.reload();
}

test('a recipe that the release kept with a seed that is not whole has the sites of −1, as it had', async ({ page, server }) => {
  const { version, state, record } = structuredClone(recorded.kept.recipe);
  const points = () => ask(page, async (figure) => [...(await figure.ask('points')).points]);
  record.source.recipe.seed = 0.5;
  await openKept(page, server, { version, state, record });
  await expect(page.getByRole('status')).toContainText('20 sites');
  const kept = await points();
  await page.locator('empty-circle').evaluate((figure, recipe) => figure.open({ recipe }), { ...record.source.recipe, seed: -1 });
  expect(kept).toEqual(await points());
});

for (const [name, { seen, ...stored }] of Object.entries(recorded.kept)) {
  test(`a ${name} that the release kept in the browser opens whole`, async ({ page, server }) => {
    await openKept(page, server, stored);
    await expectShown(page, seen);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled({ enabled: stored.record.source.edits.length > 0 });
  });
}

test('a file that the release took as two planes, and today would not be, keeps its sites and its edits', async ({ page, server }) => {
  const { version, state, record } = structuredClone(recorded.kept.file);
  const file = { ...record.source.file, text: '-150 20 0.25\n10 -60 0.5\n130 45 0.25\n70 -10 0.5\n-60 5 0.25\n' };
  const source = { name: file.name, file, edits: [['insert', [1, 0, 0]]] };
  await openKept(page, server, { version, state, record: { source, shown: { view: 'solid', layers: 'tetrahedra sites' } } });
  await expect(page.getByRole('status')).toContainText('6 sites');
  expect(await ask(page, (figure) => figure.ask('point', 1))).toEqual([1, 10, -60]);
});
