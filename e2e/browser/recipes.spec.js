// The recipes of docs/embedding.md for a paper, a page, pandoc, slides and a notebook, and what hosts do to them.
import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { ask } from './fixtures.js';
import { recipe, SAMPLE, test } from './project.js';

const status = (page) => page.getByRole('status');

async function expectSample(page) {
  await expect(status(page)).toHaveText(new RegExp(`^${SAMPLE}, .*58 links$`));
  await expect(page.locator('.picture .legend')).toContainText('woodwind');
}

test('a Makefile makes a figure that TeX takes, and makes it again when the data changes', ({ project }) => {
  project.write('Makefile', recipe('A paper', 'make'));
  project.write(
    'paper.tex',
    '\\documentclass{article}\\usepackage{tikz}\\begin{document}\\resizebox{\\columnwidth}{!}{\\input{figure.tex}}\\end{document}',
  );
  expect(project.run('make -s && pdflatex -halt-on-error paper.tex >/dev/null && pdftotext paper.pdf -').stdout).toContain('woodwind');
  project.run('touch -d yesterday figure.* && echo kazoo,0.1,0.9,toy,1 >>points.csv && make');
  expect([project.read('figure.tex'), project.read('figure.svg')]).toEqual(Array(2).fill(expect.stringContaining('toy')));
});

test.describe('a page', () => {
  test.beforeEach(({ project }) => {
    project.run(recipe('A page', 'sh'));
    project.write('index.html', `<!doctype html>${recipe('A page', 'html')}`);
  });

  test('costs under 2 MB, whether or not its host calls gzip an encoding', async ({ page, publish }) => {
    for (const encodes of [false, true]) {
      const { url, sent } = await publish('.', { encodes });
      await page.goto(url);
      await expectSample(page);
      await ask(page, (figure) => Object.assign(figure, { src: null, colour: null, example: 'places' }).ready);
      await expect(page.locator('.coast')).toHaveCount(1);
      expect(sent.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(2e6);
    }
  });

  test('works with only the files of the first release, and else says what to do', async ({ page, project, publish }) => {
    project.run('rm emptycircle.wasm.gz standalone.js');
    const urls = [(await publish()).url, (await publish('.', { front: '<!doctype html>Welcome' })).url];
    for (const url of urls) {
      await page.goto(url);
      await expectSample(page);
    }
    project.run('rm emptycircle.wasm');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(/not WebAssembly.*--copy-to/);
    project.write('local.html', recipe('Quarto and pandoc', 'markdown').replace('standalone.js', 'node_modules/emptycircle/dist/$&'));
    await page.goto(project.url('local.html'));
    await expect(page.getByRole('alert')).toContainText('child <script>');
  });
});

test('the site is kept for use offline by a host that calls gzip an encoding, and never fetches the plain module', async ({
  page,
  publish,
}) => {
  const { url, sent, close } = await publish('node_modules/emptycircle/dist', { encodes: true });
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(sent.map(({ name }) => name)).not.toContain('emptycircle.wasm');
  close();
  await page.reload();
  await expect(status(page)).toContainText('900 sites');
});

test('pandoc embeds a figure in one file, and leaves the script of the playground’s snippet alone', async ({ site, project, publish }) => {
  const embeds = project.run('pandoc --help').stdout.includes('--embed-resources') ? '--standalone --embed-resources' : '--self-contained';
  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Embed this figure' }).click();
  await expect(site.locator('#sheet-text')).toHaveValue(/<svg/);
  const snippet = (await site.locator('#sheet-text').inputValue()).replace(/http:\S*(element\.js)/, '$1');
  project.write('snippet.md', `\`\`\`{=html}\n${snippet}\`\`\`\n`);
  project.write('paper.md', `# A paper\n\n${recipe('Quarto and pandoc', 'markdown')}\nMore text.\n`);
  project.run(
    `${recipe('A page', 'sh')} mkdir alone && pandoc ${embeds} paper.md -o alone/paper.html && pandoc ${embeds} snippet.md -o index.html`,
  );
  const page = await site.context().newPage();
  await page.goto((await publish()).url);
  await expect(status(page)).toContainText('900 sites');
  await page.context().setOffline(true);
  await page.goto(project.url('alone/paper.html'));
  await expectSample(page);
  expect(await page.locator('empty-circle > :is(img[src^="data:"], svg)').count()).toBe(1);
});

test('a notebook’s cell shows the figure in a sandbox', async ({ page, project }) => {
  project.write('cell.ipy', recipe('A notebook', 'python').replace(/^HTML.*/m, 'print($&._repr_html_())'));
  await page.setContent(project.run('IPYTHONDIR=$PWD/.ipython ipython3 cell.ipy').stdout);
  const frame = page.frameLocator('iframe');
  await expectSample(frame);
  await frame.locator('.stage').click({ position: { x: 520, y: 200 } });
  await expect(status(frame)).toContainText('60 sites');
});

test.describe('a deck of reveal.js', () => {
  const BARE = '<empty-circle example="tiling n=50" layers="sites labels" names="Alpha"></empty-circle>';

  /** Its slides have no figure, the recipe's, one that stretches under some text, and after many more, one with no still picture. */
  test.beforeEach(({ project }) => {
    project.borrow('reveal.js');
    project.run(recipe('Slides', 'sh'));
    const snippet = project.read('figure.snippet.html');
    // A word that only the still picture has.
    const slide = recipe('Slides', 'html').replace(/<!--.*-->/, () => snippet.replace(/(<svg.*)woodwind/s, '$1stillwind'));
    const stretched = `<section><h2>Two</h2><p>Some</p><p>text</p>${snippet.replace('<empty-circle', '$& class="r-stretch"')}</section>`;
    const [script, ...rest] = slide.split('\n');
    const from = 'node_modules/reveal.js/dist';
    project.write(
      'deck.html',
      `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${from}/reveal.css"><link rel="stylesheet" href="${from}/theme/white.css">${script}
      <div class="reveal"><div class="slides"><section>Title</section>${rest.join('\n')}${stretched}${'<section>More</section>'.repeat(4)}<section>${BARE}</section></div></div>
      <script src="${from}/reveal.js"></script><script>Reveal.initialize({ transition: 'none' })</script>`,
    );
  });

  test('has figures that load when their slide comes, and fit it', async ({ page, project }) => {
    await page.goto(project.url('deck.html'));
    await page.waitForFunction(() => Reveal.isReady());
    await page.waitForTimeout(300);
    expect(page.workers()).toEqual([]);
    for (const index of [1, 2]) {
      await page.keyboard.press('ArrowRight');
      await expectSample(page.locator('section.present'));
      expect(await page.locator('empty-circle').evaluateAll((all) => all.filter((figure) => figure.opened).length)).toBe(index);
      const [slide, figure, disk] = await Promise.all(
        ['.slides', '.present empty-circle', '.present .picture .rim'].map((part) => page.locator(part).boundingBox()),
      );
      expect(figure.y + figure.height).toBeLessThan(slide.y + slide.height + 1);
      expect(figure.width).toBeCloseTo(slide.width, 0);
      expect(disk.height).toBeGreaterThan(0.45 * slide.height);
    }
  });

  test('has figures that fit a deck that scrolls or fills its window, and that keep a height of their own', async ({ page, project }) => {
    const figure = page.locator('empty-circle').first();
    for (const settings of ["view: 'scroll'", "width: '100%', height: '100%'"]) {
      project.write('other.html', project.read('deck.html').replace("transition: 'none'", `$&, ${settings}`));
      await page.goto(project.url('other.html'));
      await page.waitForFunction(() => Reveal.isReady());
      await page.keyboard.press('PageDown');
      await expectSample(figure);
      for (const part of [figure, page.locator('h2').first()]) await expect(part).toBeInViewport({ ratio: 0.999 });
    }
    expect(await figure.evaluate((own) => Object.assign(own.style, { height: '680px' }) && own.offsetHeight)).toBe(680);
  });

  test('prints a page for each slide, with the still picture or else the live one', async ({ page, project }) => {
    await page.goto(`${project.url('deck.html')}?print-pdf`);
    await expect(page.locator('[role=status]').last()).toContainText('50 sites');
    await ask(page, (figure) => figure.ready);
    await page.pdf({ path: project.path('deck.pdf'), preferCSSPageSize: true });
    const pages = execFileSync('pdftotext', [project.path('deck.pdf'), '-'], { encoding: 'utf8' })
      .split('\f')
      .slice(0, -1);
    expect(
      pages.map((text) =>
        text
          .match(/stillwind|percussion|Alpha|More|Title/g)
          ?.sort()
          .at(-1),
      ),
    ).toEqual(['Title', 'stillwind', 'percussion', ...Array(4).fill('More'), 'Alpha']);
  });
});
