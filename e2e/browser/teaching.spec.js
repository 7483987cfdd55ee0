// The elements beside a figure, on an author's page and under a reader's hands.
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test as base, byHand, drawn } from './course.js';
import { ask, dots, drag, touch } from './fixtures.js';
import { host, POLICY } from './host.js';

const [CHALLENGE, OTHERS] = [...readFileSync('docs/teaching.md', 'utf8').matchAll(/```html\n(.*?)```/gs)].map((match) => match[1]);

const test = base.extend({
  /** Shows some HTML on a host that allows no inline script. */
  publish: async ({ page }, use) => {
    const hosts = [];
    await use(async (html) => {
      const whole = `<!doctype html><html lang="en"><title>Notes</title><main><h1>Notes</h1>${html}</main>`;
      hosts.push(await host({ 'index.html': whole }, { 'content-security-policy': POLICY }));
      await page.goto(hosts.at(-1).url);
    });
    for (const { close } of hosts) close();
  },
});
test.use({ serviceWorkers: 'block', viewport: { width: 1000, height: 1000 } });

test("the manual's challenge works twice on one page, each with its own figure", async ({ page, publish }) => {
  await publish(CHALLENGE + CHALLENGE);
  await drawn(page);
  await page.evaluate(() => addEventListener('verdict', ({ detail }) => Object.assign(document, { title: detail.solved })));
  const [first, second] = await page.locator('ec-challenge').all();
  await expect(first.locator('.ec-shown')).toHaveText(await first.locator('.ec-written').textContent());
  await byHand(first, 'move A 0,-0.5');
  expect(await ask(page, (figure) => figure.ask('point', 0))).toEqual([-0.45, 0]);
  await byHand(first, 'move C 0,0.1');
  for (const [task, solved] of [
    [first, 'true'],
    [second, 'false'],
  ]) {
    await task.getByRole('button', { name: 'Check' }).click();
    await expect(page).toHaveTitle(solved);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the manual's slider, stepper and prediction work by keyboard, from standalone.js too", async ({ page, publish }) => {
  for (const script of ['<script type="module" src="teaching.js"></script>', '<script src="standalone.js"></script>']) {
    await publish(script + OTHERS);
    const figure = page.locator('empty-circle');
    await expect(figure).toHaveAttribute('annotate', /blue triangle/);
    await page.getByLabel('Curvature').press('ArrowLeft');
    await expect(figure).toHaveAttribute('curvature', '-0.1');
    await expect(page.locator('output')).toHaveText('−0.1');
    await page.getByLabel('Next step').press('Enter');
    await expect(page.locator('.picture .labels')).toContainText('O');
    await page.getByLabel('Step', { exact: true }).press('End');
    await expect(figure).toHaveAttribute('layers', 'sites cells');
    await page.getByLabel('Previous step').press('Enter');
    await expect(figure).toHaveAttribute('layers', 'sites labels');
    await page.getByRole('button', { name: 'More.' }).press('Enter');
    await expect(page.locator('.ec-verdict')).toContainText('Yes');
    await expect(figure).toHaveAttribute('curvature', '2');
  }
});

test("an author's mistakes show in the figure, and a label stays text", async ({ page, publish }) => {
  const figure = (more) => `<section><empty-circle points="0,0 0.5,0" names="<i> B" mark="0.1,0"></empty-circle>${more}</section>`;
  await publish(`<script type="module" src="teaching.js"></script>
    ${figure('<ec-number of="1 +"></ec-number>')}${figure('<ec-stepper run="fly"></ec-stepper>')}
    ${figure('<ec-stepper><ol><li data-onclick="x">A step</li></ol></ec-stepper>')}
    ${figure('<ec-number of="degree(b)"></ec-number>')}${figure('<ec-stepper><ul><li>A step</li></ul></ec-stepper>')}
    ${figure('<ec-predict then="move B 3, 0"><ul><li data-when="1">A choice</li></ul></ec-predict>')}
    <ec-number for="last" of="nearest(mark)"></ec-number>${figure('').replace('points', 'id="last" points')}`);
  await page.locator('empty-circle').evaluateAll((all) => Promise.all(all.map((each) => each.ready)));
  await page.getByRole('button', { name: 'A choice' }).click();
  const mistakes = ['is cut short', 'cannot run “fly”', 'no attribute onclick', 'called “b”', 'needs an <ol>', 'disk'];
  await expect(page.getByRole('alert')).toContainText(mistakes);
  await expect(page.locator('.ec-verdict')).toBeEmpty();
  await expect(page.locator('[for] .ec-shown')).toHaveText('<i>');
});

/** Steps to the end, and returns what was said on the way. */
async function stepThrough(frame) {
  const [range, said] = [frame.getByLabel('Step', { exact: true }), []];
  for (let step = 0; step <= Number(await range.getAttribute('max')); step++) {
    await range.fill(String(step));
    await drawn(frame);
    said.push(await frame.locator('.ec-words').textContent());
  }
  return said.join('\n');
}
const runOf = (page) => page.locator('figure', { has: page.locator('[run]') }).first();

test('a stepper goes through what the module did', async ({ page, study }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const frame = runOf(page);
  const counts = () => frame.locator('empty-circle').evaluate((figure) => figure.ask('counts'));
  await study('insert');
  const inserting = await stepThrough(frame);
  expect((await counts())[0]).toBe(31);
  // A hole of k triangles has k + 2 corners.
  const star = await frame.locator('empty-circle').evaluate((figure) => figure.ask('neighbours', 30));
  expect(inserting.match(/^Conflict/gm)).toHaveLength(Object.keys(star).length - 2);
  await frame.getByLabel('Previous step').click();
  await expect.poll(async () => (await counts())[0]).toBe(30);

  await study('extract');
  const digging = await stepThrough(frame);
  expect(digging).toContain(`${digging.match(/The triangle goes/g).length} triangles went. Of the ${(await counts())[2]} that stay`);

  await study('sweep');
  const sweeping = await stepThrough(frame);
  expect([sweeping.match(/Site event/g).length, sweeping.match(/Circle event/g).length]).toEqual([7, (await counts())[2]]);

  await study('networks');
  expect(await stepThrough(frame)).toMatch(/^Start.*stuck\.$/s);
});

test('a stepper takes back its own site, and leaves what the reader has moved', async ({ page, publish }) => {
  await publish(
    CHALLENGE.replace('names=', 'mark="0,0.2" names=').replace('</figure>', '<ec-stepper run="insert" start="last"></ec-stepper></figure>'),
  );
  const points = () => ask(page, async (figure) => [...(await figure.ask('points')).points]);
  await expect.poll(points).toHaveLength(8);
  await ask(page, (figure) => figure.edit(['move', 2, [0.1, 0.6]]));
  await expect.poll(points).toEqual([-0.45, 0, 0.45, 0, 0.1, 0.6]);
  await expect(page.locator('.ec-words')).toContainText('A new site');
});

test('steps glide, unless reduced motion is asked for', async ({ page, study }) => {
  for (const reducedMotion of ['no-preference', 'reduce']) {
    await page.emulateMedia({ reducedMotion });
    await study('sweep');
    const frame = page.locator('figure', { has: page.locator('[data-sweep]') }).first();
    const figure = frame.locator('empty-circle');
    await figure.evaluate((element) => {
      window.radii = new Set();
      new MutationObserver(() => window.radii.add(element.sweep)).observe(element, { attributeFilter: ['sweep'] });
    });
    await frame.getByLabel('Next step').click();
    await expect(figure).toHaveAttribute('sweep', '2.1');
    expect(await page.evaluate(() => window.radii.size > 1)).toBe(reducedMotion !== 'reduce');
  }
});

test('a challenge is solved by a finger, and by keys alone', async ({ page, study }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await study('insert');
  const [first, second] = await page.locator('ec-challenge').all();
  await first.locator('.stage').scrollIntoViewIfNeeded();
  const { x, y, width } = await first.locator('.stage').boundingBox();
  const at = (u, v) => [[x + width * (0.5 + 0.48 * u), y + width * (0.5 - 0.48 * v)]];
  await touch(page, at(-0.24, 0.09), at(0, 0), at(0.45, -0.08));
  await drawn(first);
  await first.getByRole('button', { name: 'Check' }).click();
  await expect(first.locator('.ec-verdict')).toHaveText('Solved.');

  // P picks the last site, which has to go out to the ring of the others.
  const keys = second.getByRole('application');
  await keys.press('p');
  for (let presses = 0; presses < 30 && !(await second.evaluate((task) => task.board.holds('x(F) < -0.55'))); presses++) {
    await keys.press('ArrowLeft');
    await drawn(second);
  }
  await second.getByRole('button', { name: 'Check' }).press('Enter');
  await expect(second.locator('.ec-verdict')).toHaveText('Solved.');
});

test('where the reader cannot travel, a site stays in the picture', async ({ page, study }) => {
  await study('flat');
  const task = page.locator('ec-challenge').last();
  await task.locator('.stage').scrollIntoViewIfNeeded();
  const [{ x }, [west]] = [await task.locator('.stage').boundingBox(), await dots(task)];
  await drag(page, west, [x - 80, west[1]]);
  await expect.poll(async () => (await dots(task))[0][0]).toBeCloseTo(x + 6, 0);
});

test('in full screen a prediction keeps its question, and a remote goes through steps', async ({ page, study }) => {
  await study('flat');
  await page.locator('ec-predict').getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(() => page.locator('ec-predict').boundingBox()).toEqual({ x: 0, y: 0, width: 1000, height: 1000 });
  for (const part of await page.locator('ec-predict :is(p:first-child, empty-circle, li)').all())
    await expect(part).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  const frame = page.locator('figure.stepped').first();
  await frame.getByRole('button', { name: 'Full screen' }).click();
  for (const key of ['PageDown', 'ArrowRight', 'PageUp']) await page.keyboard.press(key);
  await expect(frame.locator('li').nth(1)).toHaveAttribute('aria-current', 'step');
});

test('a figure fills the screen, and opens in the playground with its views', async ({ page, study }) => {
  await study('empty-circles');
  const frame = page.locator('figure', { has: page.locator('[view="disk lifted"]') }).first();
  await frame.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(() => frame.boundingBox()).toEqual({ x: 0, y: 0, width: 1000, height: 1000 });
  await page.keyboard.press('Escape');
  await expect(frame.getByRole('button', { name: 'Full screen' })).toBeInViewport();

  await frame.getByRole('button', { name: 'Open in the playground' }).click();
  await expect(page.getByRole('status').first()).toContainText('5 sites');
  await expect(page.locator('.picture .stems')).toHaveCount(1);
  await expect(page.locator('.picture').last().locator('.annotations').first()).toBeAttached();
  await page.getByLabel('Annotations').uncheck();
  await expect(page.locator('.annotations')).toHaveCount(0);
  await page.getByLabel('Annotations').check();
  await page.getByLabel('Earth').check();
  await expect(page.locator('.coast')).toHaveCount(1);
  await expect(page.locator('empty-circle')).not.toHaveAttribute('annotate');
});

for (const view of ['lifted', 'hyperboloid']) {
  test(`the view ${view} turns, and follows a site that is dragged in the disk`, async ({ page, publish }) => {
    await publish(CHALLENGE.replace('allow="move"', `allow="move travel" view="disk ${view}"`));
    await drawn(page);
    const [disk, raised] = await page.locator('.picture path.sites').all();
    const [flat, start] = [await disk.getAttribute('d'), await raised.getAttribute('d')];
    for (const key of ['v', 'ArrowLeft']) await page.getByRole('application').press(key);
    await expect(raised).not.toHaveAttribute('d', start);
    await drawn(page);
    await expect(disk).toHaveAttribute('d', flat);
    const turned = await raised.getAttribute('d');
    await byHand(page.locator('ec-challenge'), 'move C 0.1,0.4');
    await expect(raised).not.toHaveAttribute('d', turned);
  });
}
