// The playground and the element take what they know of a space from the core's table.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { ask, openText, test } from './fixtures.js';
import { host } from './host.js';

test('each space is offered the controls and exports that it has', async ({ site }) => {
  const offered = () =>
    site.evaluate(() => {
      const panels = ['algorithm', 'methods', 'planes'].filter((id) => !document.getElementById(id).hidden);
      const buttons = [...document.querySelectorAll('#exports button')].map((button) => button.textContent);
      return [...panels, ...['CSV of tetrahedra', 'GeoJSON of cells', 'VTK'].filter((title) => buttons.includes(title))];
    });
  for (const [space, expected] of Object.entries({
    sphere: ['methods', 'GeoJSON of cells'],
    lonlat: ['GeoJSON of cells'],
    planes: ['planes', 'CSV of tetrahedra', 'VTK'],
    ball: ['CSV of tetrahedra'],
    polar: ['algorithm'],
  })) {
    await site.locator(`#spaces [value=${space}]`).check();
    await expect.poll(offered).toEqual(expected);
  }
});

test('a space that the catalogue lacks can be chosen, edited and read into', async ({ page }) => {
  const app = readFileSync('dist/app.js', 'utf8').replace('gaussian:{title:', 'unknown:{title:');
  const { url, close } = await host({ 'app.js': app });
  try {
    await page.goto(url);
    await expect(page.locator('#spaces label').last()).toHaveText('Gaussian');
    await page.locator('#spaces').getByLabel('Gaussian').check();
    await expect(page.getByRole('status')).toHaveText('0 sites, 0 edges, 0 triangles');
    await expect(page.locator('#generator')).toBeHidden();
    await ask(page, (figure) => figure.edit(['insert', [0, 1]]));
    await expect(page.getByRole('status')).toContainText('1 site,');
    await openText(page, 'mean,sd\n0,1\n2,3');
    await expect(page.locator('#space')).toHaveValue('gaussian');
    await expect(page.locator('#columns label')).toHaveText([/^mean/, /^sd/]);
  } finally {
    close();
  }
});

test("a ball takes its dimension from the element's rows", async ({ site }) => {
  const options = await ask(site, async (figure) => {
    Object.assign(figure, { space: 'ball', points: '0,0,0,0 0.5,0,0,0', view: null, layers: null });
    await figure.ready;
    return figure.opened.options;
  });
  expect(options).toEqual({ dimension: 4 });
});

test('where no figure can run, every method that promises something rejects', async ({ page }) => {
  const script = '<script>delete window.WebAssembly</script><script type="module" src="element.js"></script>';
  const { url, close } = await host({ 'index.html': `<!doctype html>${script}<empty-circle></empty-circle>` });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  try {
    await page.goto(url);
    const codes = await ask(page, (figure) => {
      const names = ['open', 'svg', 'svgs', 'ask', 'extract', 'voronoi', 'locate', 'save', 'preview', 'spaces', 'edit'];
      figure.recentre();
      figure.complain('');
      return Promise.all(names.map((name) => figure[name]().catch((error) => error.code)));
    });
    expect([...new Set(codes)]).toEqual(['unsupported']);
    expect(faults).toEqual([]);
  } finally {
    close();
  }
});
