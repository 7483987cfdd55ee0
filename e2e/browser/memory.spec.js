// The page on a device with little memory.
import { expect } from '@playwright/test';
import { headlessChromiumPath } from './browsers.js';
import { ask, dots, test } from './fixtures.js';

const PAGES = (96 << 20) / 65_536;
test.use({ launchOptions: { executablePath: headlessChromiumPath(), args: [`--js-flags=--wasm-max-mem-pages=${PAGES}`] } });

const ADVICE = /Memory ran out.*Use fewer sites/;

/** Counts the workers that start from now on. Each death needs another. */
function countWorkers(page) {
  const started = [];
  page.on('worker', (worker) => started.push(worker));
  return started;
}

for (const [name, recipe] of Object.entries({
  'too many sites': { kind: 'euclidean', n: 2_000_000 },
  'sites too many to draw': { kind: 'euclidean', n: 500_000 },
  'too many tetrahedra': { kind: 'skew', n: 1990 },
})) {
  test(`${name} leave the last scene, with advice`, async ({ site }) => {
    await ask(site, (figure) => figure.edit(['remove', 0]));
    const [before, started] = [await dots(site), countWorkers(site)];
    // The second try meets a worker that has drawn nothing yet.
    for (const _ of [1, 2])
      await site.locator('empty-circle').evaluate((figure, recipe) => figure.open({ recipe }).catch(() => {}), recipe);
    await expect(site.getByRole('alert')).toHaveText(ADVICE);
    expect(await dots(site)).toEqual(before);
    await ask(site, (figure) => figure.edit(['remove', 1]));
    await expect(site.getByRole('status')).toContainText('898 sites');
    expect(started).toHaveLength(2);
  });
}

test('a picture that does not fit is given up, until another is asked for', async ({ site }) => {
  // So far out, few of them are drawn.
  await ask(site, (figure) => figure.open({ recipe: { kind: 'uniform', n: 200_000, radius: 15 } }));
  const started = countWorkers(site);
  await ask(site, (figure) => Object.assign(figure, { sweep: '9' }).ready);
  await expect(site.getByRole('alert')).toHaveText(ADVICE);
  for (let i = 0; i < 5; i++) await ask(site, (figure) => figure.edit(['undo']));
  await expect(site.getByRole('alert')).toHaveText(ADVICE);
  await expect(site.getByRole('status')).toContainText('200,000 sites');
  await ask(site, (figure) => Object.assign(figure, { sweep: null }).ready);
  await ask(site, (figure) => figure.edit(['remove', 0]));
  await expect(site.getByRole('status')).toContainText('199,999 sites');
  expect(started).toHaveLength(2);
});

test('a scene that cannot be rebuilt is given up, and never passes for an empty one', async ({ site }) => {
  const started = countWorkers(site);
  const answers = await ask(site, async (figure) => {
    // As if it had only just fitted the first time.
    figure.journal.recipe.n = 2_000_000;
    const answers = [await figure.open(figure.journal).catch((error) => error.message)];
    for (let i = 0; i < 5; i++) answers.push(await figure.ask('counts').catch((error) => error.message));
    return answers;
  });
  for (const answer of answers) expect(answer).toMatch(ADVICE);
  await ask(site, (figure) => figure.open({ recipe: { kind: 'tree', n: 10 } }));
  await expect(site.getByRole('status')).toContainText('10 sites');
  expect(started).toHaveLength(3);
});
