import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { ask, dots, drag, expectDotAt, exported, grasp, openText, test } from './fixtures.js';

const THREE = 'name,x,y\nwest,-0.3,0\n<img src=x onerror=alert(1)>,0,0.3\neast,0.3,0\n';

async function openThree(site) {
  await openText(site, THREE);
  await expect(site.getByRole('status')).toHaveText('3 sites, 3 edges, 1 triangle');
  return dots(site);
}

test('sites can be added, dragged and deleted', async ({ site }) => {
  const [west, north] = await openThree(site);
  const added = [north[0], west[1] + 90];
  await site.mouse.click(...added);
  await expect(site.getByRole('status')).toHaveText('4 sites, 5 edges, 2 triangles');
  await expectDotAt(site, added);
  await drag(site, added, [added[0] + 30, added[1] + 40]);
  await expectDotAt(site, [added[0] + 30, added[1] + 40]);
  await expectDotAt(site, west);
  await site.keyboard.press('Delete');
  await expect(site.getByRole('status')).toContainText('3 sites');
  await site.mouse.click(...west, { button: 'right' });
  await expect(site.getByRole('status')).toContainText('2 sites');
  await site.mouse.click(...north);
  await site.getByRole('button', { name: 'Delete site' }).click({ delay: 50 });
  await expect(site.getByRole('status')).toHaveText('1 site, 0 edges, 0 triangles');
});

async function expectPatchToMatch(site) {
  const box = await site.locator('.stage').boundingBox();
  const offCentre = ([x, y]) => Math.hypot(x - box.width * 0.75, y - box.height / 2);
  const [from] = (await dots(site)).sort((a, b) => offCentre(a) - offCentre(b));
  // Colours settle only on release.
  await site.getByLabel('Cells').uncheck();
  const look = async () => {
    const style = '.overlay, .tip, button { visibility: hidden }';
    return (await site.locator('.stage').screenshot({ style })).toString('base64');
  };
  const to = [from[0] - 60, from[1] + 90];
  await grasp(site, from);
  await site.mouse.move(...to, { steps: 8 });
  await expectDotAt(site, to, '.patch');
  const patched = await look();
  await expect(site.locator('.patch svg')).toHaveCount(1);
  await site.mouse.up();
  await site.clock.resume();
  await expect(site.locator('.patch svg')).toHaveCount(0);
  const differing = await site.evaluate(
    async (shots) => {
      const [a, b] = await Promise.all(
        shots.map(async (shot) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(shot), (c) => c.charCodeAt(0))]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.filter((value, i) => i % 4 === 0 && Math.abs(value - b[i]) > 80).length;
    },
    [patched, await look()],
  );
  // One stale edge would be a hundred pixels.
  expect(differing).toBeLessThan(40);
}

test('the patch under a dragged site looks like the whole picture', ({ site }) => expectPatchToMatch(site));

for (const kind of ['uniform', 'scatter', 'directions']) {
  test(`so does the patch at order 3, among sites of the kind ${kind}`, async ({ site }) => {
    await ask(site, (figure) => figure.ready);
    await site.locator('empty-circle').evaluate((figure, kind) => figure.open({ recipe: { kind, n: 150, radius: 2, seed: 1 } }), kind);
    await site.getByLabel('Side by side').uncheck();
    await site.getByText('Graphs, higher orders').click();
    await site.getByLabel('Order k').fill('3');
    await expect(site.locator('path.edges')).toHaveCount(0);
    await expectPatchToMatch(site);
  });
}

test('dragging the background travels, and leaves the sites as they are', async ({ site }) => {
  const [west, north] = await openThree(site);
  await drag(site, [north[0], west[1]], [north[0] + 150, west[1]]);
  await expect.poll(async () => (await dots(site))[0][0]).toBeGreaterThan(west[0] + 100);
  // The last steps of the travel may still be on their way.
  await expect(async () => {
    await site.mouse.move(...(await dots(site))[0]);
    await expect(site.getByRole('tooltip')).toHaveText('west(−0.3, 0)', { timeout: 1000 });
  }).toPass();
  await site.getByRole('button', { name: 'Recentre' }).click();
  await expectDotAt(site, west);
});

test('hovering shows the label as text, and an empty circle', async ({ site }) => {
  const [, north] = await openThree(site);
  await site.mouse.move(north[0], north[1] + 20);
  await expect(site.getByRole('tooltip')).toContainText('<img src=x onerror=alert(1)>');
  const circle = await site.locator('path.focus-circle').evaluate((path) => path.getBoundingClientRect().top);
  expect(Math.abs(circle - north[1])).toBeLessThan(2);
  await site.getByLabel('Labels').check();
  await expect(site.locator('g.labels text')).toHaveCount(3);
  await expect(site.locator('empty-circle img')).toHaveCount(0);
});

test('views and layers switch, and the picture downloads', async ({ site }) => {
  await openThree(site);
  await site.getByLabel('Klein').check();
  await expect(site.locator('path.edges')).not.toHaveAttribute('d', /A/);
  await site.getByLabel('Upper half').check();
  await expect(site.locator('path.edges')).toHaveAttribute('d', /A/);
  await site.getByLabel('Cells').uncheck();
  await site.getByLabel('Spanning tree').check();
  await expect(site.locator('path.tree')).toHaveCount(1);
  const svg = readFileSync(await exported(site, 'SVG'), 'utf8');
  expect(svg).toContain('class="tree"');
  expect(svg).not.toContain('class="cells"');
});

test('a bad file names its line, and the picture stays', async ({ site }) => {
  const before = await openThree(site);
  await openText(site, '0.1,0.2\n0.3,0.1\n0.2,abc\n');
  await expect(site.getByRole('alert')).toContainText('Line 3');
  expect(await dots(site)).toEqual(before);
});

test('a dropped file opens', async ({ site }) => {
  const dataTransfer = await site.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'three.csv'));
    return transfer;
  }, THREE);
  await site.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(site.getByRole('status')).toContainText('3 sites');
});

test('every space and example opens, in both themes, within a phone, with no axe violation', async ({ site }) => {
  test.slow();
  await site.setViewportSize({ width: 360, height: 700 });
  await site.getByText('Examples').click();
  for (const chip of await site.locator('#spaces input').all()) {
    await site.getByRole('button', { name: 'More' }).click();
    await site.locator('#theme').click();
    await chip.check();
    await expect.poll(() => ask(site, (figure) => figure.opened.space)).toBe(await chip.inputValue());
    for (let k = (await site.locator('#kind option').count()) - 1; k >= 0; k--) {
      await site.selectOption('#kind', String(k));
      await ask(site, (figure) => figure.ready);
      const isSolid = await ask(site, (figure) => Boolean(figure.opened.solid));
      expect(isSolid ? await site.locator('.picture .surface').count() : (await dots(site)).length).toBeGreaterThan(10);
    }
    for (const control of await site.locator('#layers input, #views input:visible').all()) {
      await control.evaluate((input) => input.checked || input.click());
      await ask(site, (figure) => figure.ready);
    }
    await expect(site.getByRole('alert')).toHaveCount(0);
    expect(await site.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await new AxeBuilder({ page: site }).analyze()).violations).toEqual([]);
  }
});

test('views side by side are linked', async ({ site }) => {
  await openThree(site);
  await site.getByLabel('Side by side').check();
  await site.getByLabel('Klein').check();
  await expect(site.locator('.picture svg')).toHaveCount(3);
  const others = () =>
    site.locator('.stage:not(:first-child) .picture .sites').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  const [[from], before] = [await dots(site), await others()];
  await drag(site, from, [from[0] - 20, from[1] + 30]);
  await expect.poll(async () => (await others()).filter((path) => before.includes(path))).toEqual([]);
});

test('the keyboard alone picks, moves, adds and deletes, and it can all be undone', async ({ site }) => {
  await openThree(site);
  const rows = () => ask(site, async (figure) => [...(await figure.ask('points')).points]);
  const start = await rows();
  await site.getByRole('link', { name: 'Lessons' }).focus();
  for (const key of ['Tab', 'n']) await site.keyboard.press(key);
  await expect(site.locator('.spoken')).toHaveText('west, at (−0.3, 0)');
  await site.keyboard.press('ArrowUp');
  await expect.poll(async () => (await rows())[1]).toBeGreaterThan(0.01);
  await site.keyboard.press('a');
  await expect(site.getByRole('status')).toContainText('4 sites');
  for (const key of ['p', 'Delete', 'p', 'Delete']) await site.keyboard.press(key);
  await expect(site.getByRole('status')).toContainText('2 sites');
  for (let k = 0; k < 4; k++) await site.keyboard.press('Control+z');
  await expect.poll(async () => (await rows()).sort()).toEqual(start.sort());
  await expect(site.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await site.getByRole('button', { name: 'Redo' }).click();
  await expect.poll(async () => (await rows())[1]).toBeGreaterThan(0.01);
  await site.locator('.stages').press('Tab');
  await expect(site.locator('empty-circle')).not.toBeFocused();
});

test('two fingers magnify', async ({ site }) => {
  const [west] = await openThree(site);
  const session = await site.context().newCDPSession(site);
  for (const [type, apart] of [['touchStart', 20], ['touchMove', 30], ['touchMove', 40], ['touchEnd']]) {
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: apart ? [-1, 1].map((side) => ({ x: 482 + side * apart, y: 500 })) : [],
    });
  }
  await expect.poll(async () => (await dots(site))[0][0]).toBeLessThan(west[0] - 50);
});

test('the inspector tells the measures apart, and says why', async ({ site }) => {
  await openText(site, 'x,y\n-0.9,0.1\n0,0.5\n0.9,0.1\n');
  await expect(site.getByRole('status')).toHaveText('3 sites, 2 edges, 0 triangles');
  const [west, north] = await dots(site);
  await site.mouse.move(north[0], (2 * west[1] + north[1]) / 3);
  await expect(site.locator('#inspector')).toContainText(/Triangle.*Hyperbolic sides.*Euclidean sides.*1\.8.*Not in the complex/);
  const [x, y] = await site.locator('.picture .edges').evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 4).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
  await site.mouse.move(x, y);
  await expect(site.locator('#inspector')).toContainText(/Edge.*Euclidean length0\.9849.*In the complex/);
});

test('presenting hides the controls and thickens the lines', async ({ site }) => {
  await site.getByRole('button', { name: 'Present' }).click();
  await expect(site.locator('aside')).toBeHidden();
  await expect(site.locator('.picture .rim')).toHaveAttribute('stroke-width', '3.3');
  await site.keyboard.press('Escape');
  await expect(site.locator('aside')).toBeVisible();
});

test('the sphere changes method, and two planes open, explode and light up', async ({ site }) => {
  await openText(site, 'x,y,z\n1,0,0\n0,1,0\n0,0,1\n-1,-1,-1\n0.1,0.1,0.1\n');
  await site.getByLabel('Read as').selectOption('sphere');
  await expect(site.getByRole('status')).toHaveText('5 sites, 9 edges, 6 triangles');
  await site.getByLabel('Weighted').check();
  await expect(site.getByRole('status')).toHaveText('5 sites, 6 edges, 4 triangles');
  await site.getByLabel('Two planes', { exact: true }).check();
  const solid = () => site.locator('.picture .facets').innerHTML();
  for (const [name, value] of [
    ['Gap', '1'],
    ['Explode', '0'],
  ]) {
    const before = await solid();
    await site.getByLabel(name).fill(value);
    await expect.poll(solid).not.toBe(before);
  }
  await site.getByLabel('Side by side').check();
  await expect(site.locator('.tetrahedra')).toHaveCount(3);
  const box = await site.locator('.stage').last().boundingBox();
  const [x, y] = (await dots(site, '.tetrahedra')).find(([x, y]) => Math.hypot(x - box.x - box.width / 2, y - box.y - box.height / 2) < 60);
  await site.mouse.move(x, y);
  await expect(site.locator('#inspector')).toContainText('Tetrahedron');
  await expect(site.locator('.stage:first-child .picture .focus-cell')).toHaveCount(1);
  await site.getByLabel('New sites go in').selectOption('1');
  await site.mouse.click(box.x + 10, box.y + 10);
  await expect.poll(() => ask(site, (figure) => figure.journal.edits.at(-1).flat().slice(0, 2))).toEqual(['insert', 1]);
});

test('a ball of five dimensions is projected onto the axes that are chosen', async ({ site }) => {
  await site.getByLabel('Ball').check();
  await site.getByText('Examples').click();
  await site.getByLabel('dimension').fill('5');
  await site.getByRole('button', { name: 'Generate' }).click();
  await expect(site.getByRole('status')).toContainText('5-simplices');
  await site.getByLabel('First axis').selectOption('x5');
  await site.getByLabel('Second axis').selectOption('x3');
  await expect(site.locator('empty-circle')).toHaveAttribute('axes', '5 3 2');
  await expect(site.locator('.picture .labels text')).toHaveText(['x5', 'x3', 'x2']);
  expect(readFileSync(await exported(site, 'CSV of 4-simplices'), 'utf8')).toMatch(/^a,b,c,d,e\n\d/);
});
