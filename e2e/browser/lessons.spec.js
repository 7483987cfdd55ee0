// Every lesson: what it says is what the module finds, and a reader can do what it asks.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { byHand, drawn, falseAmong, LESSONS, test } from './course.js';

const CENTRAL = ['empty-circles', 'extract', 'sweep', 'sphere', 'two-planes'];

test.use({ contextOptions: { reducedMotion: 'reduce' }, serviceWorkers: 'block', viewport: { width: 1000, height: 1000 } });
test.describe.configure({ mode: 'parallel' });

const violations = async (page) => (await new AxeBuilder({ page }).analyze()).violations;
const topsOf = (page) =>
  page.locator('main :is(figure, .source)').evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));

/** Returns the text of a page, without its pictures and some more elements. */
const proseOf = (page, without) =>
  page.locator('main').evaluate((main, selector) => {
    const copy = main.cloneNode(true);
    for (const each of copy.querySelectorAll(`empty-circle, ec-tools, ec-slider, .ec-bar, .ec-words, noscript, nav, math, ${selector}`))
      each.remove();
    return copy.textContent;
  }, without);

/** Runs in the page. Returns the dots of a figure's still pictures and of its live ones, as shares of their widths. */
function dotsOf(figure) {
  const dots = (svg) =>
    [...svg.querySelectorAll('path.sites')]
      .flatMap((path) => [...path.getAttribute('d').matchAll(/M(\S+) ([^h]+)h/g)])
      .map((match) => [match[1], match[2]].map((pixel) => pixel / svg.viewBox.baseVal.width));
  const classes = (svg) => [...new Set([...svg.querySelectorAll('path[class]')].map((path) => path.getAttribute('class')))].sort();
  const read = (svgs) => [...svgs].map((svg) => ({ dots: dots(svg), classes: classes(svg) }));
  return [read(figure.querySelectorAll('svg')), read(figure.shadowRoot.querySelectorAll('.picture > svg'))];
}

async function expectStillsToMatch(frame) {
  const [stills, live] = await frame.locator('empty-circle').evaluate(dotsOf);
  expect(stills).toHaveLength(live.length);
  const isRun = (await frame.locator('[run]').count()) > 0;
  for (const [i, { dots, classes }] of live.entries()) {
    if (!isRun) expect(stills[i].classes).toEqual(expect.arrayContaining(classes.filter((name) => !name.startsWith('crowd'))));
    const gaps = stills[i].dots.map(([x, y]) => Math.min(...dots.map((dot) => Math.hypot(dot[0] - x, dot[1] - y))));
    expect(Math.max(0, ...gaps)).toBeLessThan(0.02);
  }
}

test('the index has a picture of every lesson and what it needs, and leads to the plans for teachers', async ({ site }) => {
  await site.getByRole('link', { name: 'Lessons' }).click();
  await site.setViewportSize({ width: 360, height: 640 });
  const addresses = (links) => links.evaluateAll((all) => all.map((a) => a.getAttribute('href')));
  await expect(site.locator('.contents li > svg')).toHaveCount(LESSONS.length);
  await expect(site.locator('.contents .needs')).toHaveCount(LESSONS.length);
  const all = LESSONS.map((name) => `lesson-${name}.html`);
  expect(await addresses(site.locator('.contents h3 a'))).toEqual(all);
  expect(await violations(site)).toEqual([]);
  await site.getByRole('link', { name: 'plans for one lecture' }).click();
  await expect(site.locator('h1')).toHaveText('For teachers');
  expect(new Set(await addresses(site.locator('main a')))).toEqual(new Set(all));
  expect(await site.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(site)).toEqual([]);
});

for (const [i, name] of LESSONS.entries()) {
  test(`${name}: the words, the numbers and the pictures agree`, async ({ page, study }) => {
    await study(name);
    const size = CENTRAL.includes(name) ? 2 : 1;
    expect((await proseOf(page, 'ec-number, .needs')).match(/\p{L}[\p{L}'’-]*/gu).length).toBeGreaterThanOrEqual(600 * size);
    for (const [selector, least] of Object.entries({ figure: 4 * size, 'ec-predict': 1, 'ec-challenge': 2, '.lemma': 1, math: 1 }))
      expect(await page.locator(`main ${selector}`).count(), selector).toBeGreaterThanOrEqual(least);
    await expect(page.locator('main [id]:not(empty-circle *)')).toHaveCount(0);
    for (const address of await page.locator('main a').evaluateAll((all) => all.map((a) => a.getAttribute('href'))))
      expect(LESSONS).toContain(address.slice('lesson-'.length, -'.html'.length));

    // A number is live, or is claimed of a figure, or is checked by claims.test.js, or is what a challenge asks for.
    expect(await proseOf(page, 'ec-number, [data-claim], [data-check], [data-when], .source, .needs')).not.toMatch(/\d/);
    expect(await falseAmong(page.locator('[data-claim]:not(details *)'))).toEqual([]);
    await expect(page.locator('.ec-written')).toHaveText(await page.locator('.ec-shown').allTextContents());

    for (const term of await page.locator('ec-term').all()) {
      const figure = page.locator('empty-circle[light]');
      await term.focus();
      const colour = await term.evaluate((element) => getComputedStyle(element).color);
      const colours = (paths) => paths.flatMap((path) => [getComputedStyle(path).stroke, getComputedStyle(path).fill]);
      await expect.poll(() => figure.locator('.picture path').evaluateAll(colours), await term.textContent()).toContain(colour);
      await term.blur();
      await expect(figure).toHaveCount(0);
    }

    for (const frame of await page.locator('figure').all()) {
      const seen = new Set();
      for (const step of await frame.locator('ec-stepper li').all()) {
        await step.dispatchEvent('click');
        await drawn(frame);
        seen.add((await frame.locator('empty-circle').evaluate((figure) => figure.svgs())).join());
      }
      await expect(frame.locator('ec-stepper li')).toHaveCount(seen.size);
      await expectStillsToMatch(frame);
    }
  });

  test(`${name}: predictions are judged, and challenges are refused until they are solved`, async ({ page, study }) => {
    await study(name);
    for (const task of await page.locator('ec-predict').all()) {
      await expect(task.locator('details')).toBeHidden();
      const choices = task.locator('li[data-when]');
      await choices.first().click();
      await expect(task.locator('li[data-holds="true"]')).toHaveCount(1);
      const right = await choices.evaluateAll((all) => all.findIndex((choice) => choice.dataset.holds === 'true'));
      await expect(task.locator('.ec-verdict')).toContainText(right === 0 ? 'Yes' : 'Not so');
      await choices.nth(right || 1).click();
      await expect(task.locator('.ec-verdict')).toContainText(right === 0 ? 'Not so' : 'Yes');
      await expect(task.locator('details p')).toBeVisible();
      expect(await falseAmong(task.locator('details [data-claim]'))).toEqual([]);
      await task.getByRole('button', { name: 'Reset' }).click();
      await expect(task.locator('details')).toBeHidden();
      await expect(task.locator('.ec-verdict')).toBeEmpty();
    }

    for (const task of await page.locator('ec-challenge').all()) {
      const [check, verdict] = [task.getByRole('button', { name: 'Check' }), task.locator('.ec-verdict')];
      await expect(task.locator('summary')).toHaveText(['Hint', 'Solution']);
      await check.click();
      await expect(verdict).toContainText('Not yet. Still needed:');
      await byHand(task, await task.locator('[data-solution]').getAttribute('data-solution'));
      await expect(verdict).toBeEmpty();
      await check.click();
      await expect(verdict).toHaveText('Solved.');

      await task.getByRole('button', { name: 'Reset' }).click();
      await check.click();
      await expect(verdict).toContainText('Not yet');
      await task.getByText('Solution', { exact: true }).click();
      await task.getByRole('button', { name: 'Show it' }).click();
      await expect(verdict).toHaveText('Solved.');
      expect(await falseAmong(task.locator('details [data-claim]'))).toEqual([]);
    }
  });

  test(`${name}: fits a phone, stays still as it loads, and has no axe violation`, async ({ page, server }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await page.emulateMedia({ colorScheme: i % 2 ? 'dark' : 'light' });
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await page.route('**/lesson.js', (route) => held.then(() => route.continue()));
    await page.goto(`${server.url}lesson-${name}.html`, { waitUntil: 'commit' });
    await expect(page.locator('.onward')).toHaveCSS('display', 'flex');
    const before = await topsOf(page);
    release();
    await drawn(page);
    expect(await topsOf(page)).toEqual(before.map((top) => expect.closeTo(top, 0)));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await violations(page)).toEqual([]);
  });
}

test('without JavaScript, and on paper, a lesson has its still pictures and their numbers', async ({ page, study, browser, server }) => {
  const plain = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await plain.goto(`${server.url}lesson-flat.html`);
  await study('flat');
  const task = page.locator('ec-challenge').last();
  await byHand(task, 'move B 0.3,-0.1');
  await expect(task.locator('figcaption')).toContainText('6 triangles', { useInnerText: true });
  await page.emulateMedia({ media: 'print' });
  for (const each of [plain, page]) {
    await expect(each.locator('empty-circle > svg:visible')).toHaveCount(await each.locator('figure').count());
    await expect(each.locator('.picture svg:visible, main :is(input, button):not(ec-predict li *):visible')).toHaveCount(0);
    await expect(each.locator('figcaption').last()).toHaveText('5 triangles, with 5 sites on the hull.', { useInnerText: true });
  }
  await plain.context().close();
});

test('the plots are as the build drew them, and follow their figures', async ({ page, study, server, request }) => {
  const plotted = (html) => [...html.matchAll(/data-plot.*?<\/svg>/gs)].map(([plot]) => plot.match(/ (d|points)="[^"]*"/g));
  const live = async () => plotted(await page.locator('main').innerHTML());
  for (const [name, moves, changes] of [
    ['exactness', 'slide 37', [true, false]],
    ['normals', 'mark 3,2', [true, false]],
  ]) {
    await study(name);
    const built = plotted(await (await request.get(`${server.url}lesson-${name}.html`)).text());
    expect(await live()).toEqual(built);
    await byHand(page.locator('figure').first(), moves);
    await expect.poll(async () => (await live()).map((plot, k) => String(plot) !== String(built[k]))).toEqual(changes);
  }
});
