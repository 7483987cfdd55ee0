// Files, scenes, links and exports, in the playground.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { ask, dots, exported, openText, test } from './fixtures.js';

const status = (page) => page.getByRole('status');

test('the link holds the scene, and a reload keeps even the undoing', async ({ site, browser }) => {
  await openText(site, 'name,x,y\na,0,0\nb,0.5,0\n');
  await expect(status(site)).toContainText('2 sites');
  await site.getByLabel('Labels').check();
  await site.mouse.click(400, 300);
  await expect(status(site)).toContainText('3 sites');
  const other = await (await browser.newContext()).newPage();
  // The address follows the scene after a pause.
  await expect(async () => {
    await other.goto('about:blank');
    await other.goto(site.url());
    await expect(status(other)).toContainText('sites');
    expect(await status(other).textContent()).toContain('3 sites');
  }).toPass();
  await expect(other.locator('.labels text')).toHaveText(['a', 'b']);
  await other.context().close();
  await site.reload();
  await expect(status(site)).toContainText('3 sites');
  await site.getByRole('button', { name: 'Undo' }).click();
  await expect(status(site)).toContainText('2 sites');
  await site.goBack();
  await expect(status(site)).toContainText('900 sites');
});

test('a scene too large for a link says so, and survives a reload and its worker', async ({ site }) => {
  await openText(site, Array.from({ length: 5000 }, (_, i) => `${Math.cos(i) * (i / 5100)},${Math.sin(i) * (i / 5100)}`).join('\n'));
  await expect(status(site)).toContainText('5,000 sites');
  await ask(site, (figure) => figure.edit(['remove', 7]));
  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Link' }).click();
  await expect(site.getByRole('dialog')).toContainText('too large for a link');
  await site.reload();
  await expect(status(site)).toContainText('4,999 sites');
  // Bringing the link up to date may start the next worker at any moment, so it is this one's end that is awaited.
  const [worker] = site.workers();
  const ended = new Promise((resolve) => worker.once('close', resolve));
  // It dies in the next request. Its second error comes too late, and must not end the worker that replaces it.
  await worker.evaluate(() => {
    self.postMessage = () => {};
    addEventListener('message', () => {
      for (const words of ['The worker dies.', 'It is still dying.']) reportError(new Error(words));
    });
  });
  await ask(site, (figure) => figure.edit(['remove', 8]));
  await ended;
  await expect(status(site)).toContainText('4,998 sites');
  await ask(site, (figure) => figure.edit(['remove', 9]));
  await expect(status(site)).toContainText('4,997 sites');
  expect(site.workers()).toHaveLength(1);
  site.faults.length = 0;
});

test('long work shows progress, and can be cancelled', async ({ site }) => {
  await ask(site, (figure) => void figure.open({ recipe: { kind: 'ball', dimension: 6, n: 1000 } }).catch(() => {}));
  await expect(site.locator('.busy')).toContainText('Triangulating 1,000 rows');
  await site.getByRole('button', { name: 'Cancel' }).click();
  await expect(site.locator('.busy')).toBeHidden();
  await ask(site, (figure) => figure.edit(['remove', 0]));
  await expect(status(site)).toContainText('899 sites');
});

test('an unclear file shows its rows and pickers, and strays can be left out', async ({ site }) => {
  await openText(site, '48.8,2.3\n-33.9,18.4\n40.7,-74\n,\nNA,3\n');
  await expect(site.locator('#notes')).toContainText(/1 row had no coordinates.*longitude was taken to come first/);
  await expect(site.locator('#preview td').first()).toHaveText('48.8');
  await site.getByLabel(/^longitude/).selectOption('1');
  await site.getByLabel(/^latitude/).selectOption('0');
  await site.getByRole('button', { name: 'Read again' }).click();
  await expect.poll(() => ask(site, (figure) => figure.ask('point', 0))).toEqual([2.3, 48.8]);
  await openText(site, 'x,y\n0,0\n0.1,0.2\n3,-4\n0.3,0.1\n');
  await expect(site.getByRole('alert')).toContainText('Line 4');
  await site.getByRole('button', { name: 'Leave out 1 row' }).click();
  await expect(status(site)).toContainText('3 sites');
});

test('a stack of slices steps, and pasted cells open', async ({ site }) => {
  const ring = (z) => Array.from({ length: 8 + z }, (_, i) => `${Math.cos(i).toFixed(2)}\t${Math.sin(i).toFixed(2)}\t${z}`);
  await site.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    ['x\ty\tz', ...[0, 1, 2, 3].flatMap(ring)].join('\n'),
  );
  await expect(status(site)).toContainText('19 sites');
  await site.getByLabel('Higher slices').click();
  await expect(status(site)).toContainText('21 sites');
  await expect(site.getByLabel('Higher slices')).toBeDisabled();
  expect(readFileSync(await exported(site, 'VTK'), 'utf8')).toContain('\n1 0 2\n');
});

test('the exported pictures stand alone', async ({ site }) => {
  await openText(site, 'name,x,y\n$\\input{a}%,-0.3,0\nb,0,0.3\nc,0.3,0\n');
  await site.getByLabel('Labels').check();
  await expect(site.locator('.labels text')).toHaveCount(3);
  const pngs = [execFileSync('rsvg-convert', ['--zoom=2', await exported(site, 'SVG')]), readFileSync(await exported(site, 'PNG'))];
  const [differing, inked] = await site.evaluate(
    async (files) => {
      const [a, b] = await Promise.all(
        files.map(async (file) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0))]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return [a.filter((value, i) => Math.abs(value - b[i]) > 60).length / a.length, a.filter(Boolean).length / a.length];
    },
    pngs.map((png) => png.toString('base64')),
  );
  expect(differing).toBeLessThan(0.003);
  expect(inked).toBeGreaterThan(0.4);
  const tex = readFileSync(await exported(site, 'TikZ'), 'utf8');
  expect(tex).toContain('{\\$\\textbackslash{}input\\{a\\}\\%}');
  expect(tex).toContain('..controls(');
  await site.getByLabel('Earth').check();
  await expect(site.locator('.coast')).toHaveCount(1);
  expect(JSON.parse(readFileSync(await exported(site, 'GeoJSON of cells'), 'utf8')).features).toHaveLength(120);
  await site.getByLabel('Disk', { exact: true }).check();
  // The file comes back with its space.
  await expect(status(site)).toContainText('3 sites');
  await site.getByText('Examples').click();
  await site.getByRole('button', { name: 'Generate' }).click();
  await expect.poll(async () => (await dots(site)).length).toBeGreaterThan(500);
  const [visible, complete] = [await exported(site, 'SVG'), await exported(site, 'Complete SVG')].map((path) => readFileSync(path, 'utf8'));
  expect(complete.match(/h\.01/g)).toHaveLength(900);
  expect(complete.length).toBeGreaterThanOrEqual(visible.length);
});

test('a link keeps the sites of a seed that is not whole', async ({ site, server }) => {
  const points = () => ask(site, async (figure) => [...(await figure.ask('points')).points]);
  const open = (source) => site.locator('empty-circle').evaluate((figure, source) => figure.open(source), source);
  const recipe = { kind: 'uniform', n: 5, seed: 0.5 };
  await open({ recipe });
  const own = await points();
  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Link' }).click();
  await expect(site.getByRole('dialog')).toContainText('whole scene');
  const link = await site.locator('#sheet-text').inputValue();
  await site.goto(server.url);
  await site.goto(link);
  await expect.poll(points).toEqual(own);
  // The release took every such seed for −1, and its links say 0.5.
  await open({ file: JSON.stringify({ format: 'emptycircle', version: 1, space: 'disk', recipe }) });
  const released = await points();
  await open({ recipe: { ...recipe, seed: -1 } });
  expect(await points()).toEqual(released);
});

test('an unknown setting of an example is warned of, from the worker', async ({ site, warnings }) => {
  await ask(site, (figure) => Object.assign(figure, { example: 'tree n=10 radios=2' }).ready);
  await expect(status(site)).toContainText('10 sites');
  await expect.poll(() => warnings.join()).toMatch(/"radios".*"radius"/);
  warnings.length = 0;
});
