// The element on other people's pages, and the site offline.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { firefoxPath } from './browsers.js';
import { ask, test as base, dots, expectDotAt, exported, touch } from './fixtures.js';
import { host, POLICY } from './host.js';

const SCRIPT = '<!doctype html><script type="module" src="element.js"></script>';
const FIGURE = '<empty-circle space="disk" points="0,0 0.5,0 0,0.5" style="width:400px"></empty-circle>';
const TRIANGLE = '3 sites, 3 edges, 1 triangle';

const test = base.extend({
  /** Starts a host with a page, and goes there. */
  visit: async ({ page }, use) => {
    const hosts = [];
    await use(async (html, pages, headers) => {
      hosts.push(await host({ ...(html && { 'index.html': html }), ...pages }, headers));
      if (html !== undefined) await page.goto(hosts.at(-1).url);
      return hosts.at(-1);
    });
    for (const { close } of hosts) close();
  },
});
const status = (page) => page.getByRole('status');

test('sites come from a file, an attribute or a child, and errors show inside', async ({ page, visit }) => {
  await visit(
    `${SCRIPT}<style>empty-circle{width:150px}</style><empty-circle src="points.csv"></empty-circle><empty-circle space="planes" gap="2" points="0,0,0 1,1,1"></empty-circle>
    <empty-circle><script type="text/csv">lat,lon\n1,2</script></empty-circle><empty-circle points="0,0 2,2"></empty-circle><empty-circle src="none.csv"></empty-circle>`,
    { 'points.csv': 'x,y\n0,0\n0.5,0\n0,0.5' },
  );
  await page.evaluate(() => Promise.allSettled([...document.querySelectorAll('empty-circle')].map((figure) => figure.ready)));
  await expect(status(page)).toHaveText([TRIANGLE, '2 sites, 1 edge, 0 triangles, 0 tetrahedra', '1 site, 0 edges, 0 triangles', '', '']);
  await expect(page.getByRole('alert')).toContainText(['Row 1', 'Could not load none.csv']);
});

test('in a text, a finger drags the site that it lands on, and elsewhere scrolls the page', async ({ page, visit }) => {
  await visit(`${SCRIPT}<body style="height:300vh">${FIGURE.replace('space', 'editable space')}`);
  await expect(status(page)).toHaveText(TRIANGLE);
  const upwards = ([x, y]) => [0, 20, 40, 60].map((rise) => [[x, y - rise]]);
  const [x, y] = (await dots(page)).at(-1);
  // A frame that only follows the pointer brings no new dots.
  await page.mouse.move(x, y);
  await expect(page.getByRole('tooltip')).toBeVisible();
  await touch(page, ...upwards([x, y]));
  await expectDotAt(page, [x, y - 60]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  // The site has left this place, which the figure knows once it has drawn all again.
  await expect(page.locator('.patch svg')).toHaveCount(0);
  await touch(page, ...upwards([x, y]));
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('attributes are live and mirrored, edits are announced, and the look can be set', async ({ page, visit }) => {
  await visit(
    `${SCRIPT}<style>empty-circle{--ec-sites:rgb(1,2,3)}</style>${FIGURE}<script>document.querySelector('empty-circle').layers = 'sites edges'</script>`,
  );
  await expect(page.locator('.sites')).toHaveCSS('stroke', 'rgb(1, 2, 3)');
  await expect(page.locator('.edges')).toHaveCSS('stroke', 'rgb(29, 36, 48)');
  await expect(page.locator('.cells')).toHaveCount(0);
  const sites = await ask(page, async (figure) => {
    Object.assign(figure, {
      space: 'polar',
      points: [
        [1, 1],
        [2, 2],
      ],
      sweep: 1.5,
      editable: true,
      controls: true,
      view: 'disk',
    });
    figure.addEventListener('change', ({ detail }) => figure.setAttribute('data-counts', detail.counts));
    await figure.ready;
    return [...(await figure.extract()).sites, figure.getAttribute('points')];
  });
  expect(sites).toEqual([0, 1, '1,1 2,2']);
  await page.getByLabel('View klein').click();
  await page.getByLabel('Sweep radius').fill('2');
  await expect(page.locator('empty-circle')).toHaveAttribute('sweep', '2');
  await page.locator('.stage').click({ position: { x: 150, y: 200 } });
  await expect(page.locator('empty-circle')).toHaveAttribute('data-counts', /^3,/);
});

test('careless arguments to a figure are taken as meant, or refused with nothing lost', async ({ page, visit }) => {
  await visit(SCRIPT + FIGURE);
  await expect(status(page)).toHaveText(TRIANGLE);
  for (const [edit, words] of [
    [['delete', 0], 'An edit is a list'],
    [undefined, 'An edit is a list'],
    [['move', 0], 'numbers'],
    [['insert'], 'numbers'],
  ]) {
    await page.locator('empty-circle').evaluate((figure, edit) => figure.edit(edit), edit);
    await expect(page.getByRole('alert')).toContainText(words);
  }
  const codes = await ask(page, async (figure) => {
    const codes = [];
    const note = (call) => call.catch((error) => codes.push(error.code));
    await note(figure.svg(7));
    await note(figure.locate(() => {}));
    for (const source of [undefined, 'points.csv', [[0, 0]], new Blob(['0,0'])]) await note(figure.open(source));
    return codes;
  });
  expect(codes).toEqual(Array(6).fill('shape'));
  expect(await ask(page, async (figure) => [...(await figure.ask('points')).points])).toEqual([0, 0, 0.5, 0, 0, 0.5]);

  const [bare, named, usual] = await ask(page, (figure) => Promise.all([figure.svg('klein'), figure.svg({ view: 'klein' }), figure.svg()]));
  expect(bare).toBe(named);
  expect(bare).not.toBe(usual);
});

test('the seed of an example may be a word', async ({ page, visit }) => {
  await visit(`${SCRIPT}<empty-circle example="uniform n=5 seed=abc"></empty-circle>`);
  const [shown, wanted] = await ask(page, async (figure) => {
    const ec = await (await import('./emptycircle.js')).load();
    return [[...(await figure.ask('points')).points], [...ec.generate({ kind: 'uniform', n: 5, seed: 'abc' }).points]];
  });
  expect(shown).toEqual(wanted);
});

test('twenty figures load late, share one download and one worker, and leave the page alone', async ({ page, visit }) => {
  const still = FIGURE.replace('></', ' editable><svg id="still" viewBox="0 0 1 1"><circle r="1"/></svg></');
  const { requests } = await visit(
    `${SCRIPT}<script>window.Go = 'theirs'; window.before = Object.keys(window)</script><div style="height:3000px"></div>${still.repeat(20)}`,
  );
  await page.waitForTimeout(300);
  expect(requests.filter((name) => /wasm|worker/.test(name))).toEqual([]);
  await expect(page.locator('#still').first()).toBeVisible();
  await page.locator('empty-circle').first().hover();
  await expect(status(page).first()).toHaveText(TRIANGLE);
  await expect(page.locator('#still').first()).toBeHidden();
  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top + 200);
  await page.evaluate(() => Promise.all([...document.querySelectorAll('empty-circle')].map((figure) => figure.ready)));
  expect([page.workers().length, requests.filter((name) => /wasm|worker/.test(name))]).toEqual([1, ['worker.js', 'emptycircle.wasm.gz']]);
  const traces = async () => [
    Object.keys(window).filter((key) => key !== 'before' && !window.before.includes(key)),
    window.Go,
    document.styleSheets.length + document.adoptedStyleSheets.length,
    await navigator.serviceWorker.getRegistrations(),
  ];
  expect(await page.evaluate(traces)).toEqual([[], 'theirs', 0, []]);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('#still').first()).toBeVisible();
});

test('the still picture shows without JavaScript', async ({ browser, visit }) => {
  const { url } = await visit(undefined, { 'index.html': SCRIPT + FIGURE.replace('></', '><svg width="90" height="90"></svg></') });
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto(url);
  await expect(page.locator('svg')).toBeVisible();
});

test('a removed figure frees its diagram, and comes back with its edits', async ({ page, visit }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.sent = [];
    Worker.prototype.postMessage = function (message) {
      window.sent.push(message.method);
      post.call(this, message);
    };
  });
  await visit(SCRIPT + FIGURE);
  const last = await ask(page, async (figure) => {
    await figure.edit(['remove', 0]);
    figure.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    document.body.append(figure);
    return window.sent.at(-1);
  });
  expect(last).toBe('free');
  await expect.poll(() => ask(page, (figure) => figure.ask('counts'))).toEqual([2, 1, 0]);
});

test('the script may be on another origin, and the figure in a frame or a shadow root', async ({ page, visit }) => {
  const elsewhere = await visit(undefined, {}, { 'access-control-allow-origin': '*' });
  const script = SCRIPT.replace('element.js', `${elsewhere.url}element.js`);
  await visit(
    `${script}<div><template shadowrootmode="open">${FIGURE}</template></div><iframe src="inner.html" sandbox="allow-scripts"></iframe>`,
    { 'inner.html': script + FIGURE },
  );
  await expect(status(page)).toHaveText(TRIANGLE);
  await expect(status(page.frameLocator('iframe'))).toHaveText(TRIANGLE);
  expect(page.workers().length).toBeGreaterThan(0);
});

for (const [name, more, workers] of [
  ['the strictest policy', '', 1],
  ['a policy that allows no worker', "; worker-src 'none'", 0],
]) {
  test(`a figure works under ${name}`, async ({ page, visit }) => {
    const violations = [];
    page.on(
      'console',
      (message) => /Content Security|Trusted/.test(message.text()) && !/worker-src/.test(message.text()) && violations.push(message.text()),
    );
    await visit(
      `${SCRIPT}<empty-circle space="lonlat" points="0,0 9,9 0,19" controls></empty-circle>`,
      {},
      { 'content-security-policy': POLICY + more },
    );
    await expect(page.locator('.coast')).toHaveCount(1);
    expect([page.workers().length, violations]).toEqual([workers, []]);
  });
}

test('the snippet, the single file and standalone.js work, also in Firefox', async ({ site, server, visit, browser }, info) => {
  test.slow();
  await site.getByLabel('Earth').check();
  await expect(site.locator('.coast')).toHaveCount(1);
  await ask(site, (figure) => figure.edit(['remove', 0]));
  const [single, own] = ['single.html', 'own.html'].map((name) => info.outputPath(name));
  copyFileSync(await exported(site, 'Download as one HTML file'), single);
  expect(readFileSync(single, 'utf8')).toMatch(/The Go Authors.*Creative Commons.*Natural Earth/s);
  copyFileSync('dist/standalone.js', info.outputPath('standalone.js'));
  writeFileSync(own, `<script src="standalone.js"></script>${FIGURE}`);
  const offline = await (await browser.newContext({ offline: true })).newPage();
  for (const [file, text] of [
    [own, TRIANGLE],
    [single, '119 sites'],
  ]) {
    await offline.goto(pathToFileURL(file).href);
    await expect(status(offline)).toContainText(text);
  }
  await expect(offline.locator('.picture .coast')).toHaveCount(1);
  await offline.context().close();

  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath() });
  try {
    for (const [url, text] of [
      [server.url, '900 sites'],
      [pathToFileURL(single).href, '119 sites'],
    ]) {
      // A tab each: Puppeteer takes the site's replaceState for the end of the next navigation.
      const page = await firefox.newPage();
      await page.goto(url);
      const seen = () =>
        page.evaluate(() =>
          ['[role=status]', '.picture .sites'].map(
            (part) => document.querySelector('empty-circle').shadowRoot?.querySelector(part)?.textContent,
          ),
        );
      await expect.poll(seen, { timeout: 30_000 }).toEqual([expect.stringContaining(text), '']);
    }
  } finally {
    await firefox.close();
  }

  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Embed this figure' }).click();
  await expect(site.locator('#sheet-text')).toHaveValue(/<svg/);
  await visit((await site.locator('#sheet-text').inputValue()).replace(server.url, ''));
  await expect(status(site)).toContainText('119 sites');
  expect((await dots(site)).length).toBeGreaterThan(30);
  site.faults.length = 0;
});

test('after one visit the site works with its server gone, and a new release replaces it whole', async ({ page, visit }) => {
  const { url, pages, close } = await visit('');
  const controlled = () => page.waitForFunction(() => navigator.serviceWorker.controller);
  await controlled();
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  const [old] = await page.evaluate(() => caches.keys());
  pages['service-worker.js'] = readFileSync('dist/service-worker.js', 'utf8').replace(old.split(' ').at(-1), 'next');
  pages['index.html'] = readFileSync('dist/index.html', 'utf8').replace('<title>', '<title>next ');
  await page.evaluate(() => void navigator.serviceWorker.ready.then((registration) => registration.update()));
  await expect(page).toHaveTitle('next emptycircle', { timeout: 15_000 });
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([old.replace(/\S+$/, 'next')]);

  close();
  await page.goto(url);
  await page.getByLabel('Earth').check();
  await expect(page.locator('.coast')).toHaveCount(1);
  await page.goto(`${url}lesson-ball.html`);
  await expect(status(page.locator('empty-circle').first())).toContainText('40 sites');
  await expect(page.locator('ec-number').first()).toHaveAttribute('data-value', '40');
});
