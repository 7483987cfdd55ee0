// The package through bundlers, React and TypeScript, by the lines of docs/embedding.md.
import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';
import { recipe, section, test } from './project.js';

const MAIN = `import { load } from 'emptycircle';
import { EmptyCircleElement } from 'emptycircle/element';
load().then((ec) => {
  const diagram = ec.diagram('disk');
  diagram.insert([[0, 0], [0.5, 0], [0, 0.5]]);
  console.log([diagram.extract().edges.length, typeof EmptyCircleElement].join(' '));
});
`;
const FIGURE = '<empty-circle space="lonlat" points="0,0 9,9"></empty-circle>';
const REMEDY = 'npx emptycircle --copy-to';

const lineFor = (bundler) => section('Bundlers').match(new RegExp(`^\\| ${bundler} +\\| \`(.*)\``, 'm'))[1];

/** Runs a line, and expects no warning. */
function build(project, line) {
  const { stdout, stderr } = project.run(line);
  expect(stdout + stderr).not.toMatch(/warn|\(!\)/i);
}

async function expectToWork(page, url) {
  await Promise.all([page.waitForEvent('console', (message) => message.text() === '6 function'), page.goto(url)]);
  await expect(page.locator('.coast')).toHaveCount(1);
  expect(page.workers()).toHaveLength(1);
}

test.beforeEach(({ project }) => project.write('main.js', MAIN));

test('Vite, built and while developing', async ({ page, project, publish }) => {
  project.borrow('vite');
  project.write('index.html', `<script type="module" src="main.js"></script>${FIGURE}`);
  build(project, lineFor('Vite'));
  await expectToWork(page, (await publish('out')).url);
  const vite = spawn('node_modules/.bin/vite', ['--host', '127.0.0.1'], { cwd: project.folder, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const url = await new Promise((found) =>
      vite.stdout.on('data', (text) => stripVTControlCharacters(String(text)).replace(/http:\S+/, found)),
    );
    await expectToWork(page, url);
  } finally {
    vite.kill();
  }
});

test('webpack, for the web and for Node', async ({ page, project, publish }) => {
  project.borrow('webpack', 'webpack-cli');
  build(project, lineFor('webpack, for Node'));
  expect(project.run('mv out moved && cd / && node "$OLDPWD/moved/main.cjs"').stdout).toBe('6 function\n');
  build(project, lineFor('webpack'));
  project.write('out/index.html', `<script src="main.js"></script>${FIGURE}`);
  await expectToWork(page, (await publish('out')).url);
});

for (const [bundler, type] of [
  ['esbuild', ''],
  ['Rollup', 'module'],
]) {
  test(`${bundler}, whose error names the line that it needs`, async ({ page, project, publish }) => {
    project.borrow('rollup', '@rollup/plugin-node-resolve');
    project.borrowEsbuild();
    const [bundle, copy] = lineFor(bundler).split(' && ');
    build(project, bundle);
    // The page is not in the bundle's folder.
    project.write('index.html', `<script type="${type}" src="out/main.js"></script>${FIGURE}`);
    const { url } = await publish();
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.goto(url)]);
    expect([error.message, copy]).toEqual([expect.stringContaining(REMEDY), expect.stringContaining(REMEDY)]);
    await expect(page.getByRole('alert')).toContainText(REMEDY);
    project.run(copy);
    await expectToWork(page, url);
  });
}

test('esbuild for Node, whose errors name what is missing', ({ project }) => {
  project.borrowEsbuild();
  const [bundle, copy] = lineFor('esbuild, for Node').split(' && ');
  expect(project.attempt('esbuild main.js --bundle --platform=node --outfile=a.cjs && node a.cjs').stderr).toMatch(
    /^Error: .*--format=esm/m,
  );
  build(project, bundle);
  expect(project.attempt('node out/main.js').stderr).toMatch(new RegExp(`^Error: .*${REMEDY}`, 'm'));
  expect(project.run(`${copy} && node out/main.js`).stdout).toBe('6 function\n');
});

const TSC = 'tsc --noEmit --strict --module nodenext --target es2022';

test('the types are exported, and need neither the DOM nor Node', ({ project }) => {
  project.borrow('typescript', '@types/node');
  project.write(
    'plain.ts',
    `import { load } from 'emptycircle';
    import type { Camera, Complex, Diagram, EmptyCircle, Picture, ReadOptions, Refusal, Space, Table, Voronoi } from 'emptycircle';
    const ec: EmptyCircle = await load({ wasm: new Uint8Array() });
    const table: Table = ec.read(new Uint8Array(), { space: 'disk' } satisfies ReadOptions);
    const diagram: Diagram = ec.diagram(table.space);
    const picture: Picture = { camera: { zoom: 2 } satisfies Camera };
    export const results: [Complex, Voronoi, string, Refusal['code']] = [diagram.extract(), diagram.voronoi(), diagram.svg(picture), 'limit'];
    // @ts-expect-error
    export const space: Space = 'torus';
    // @ts-expect-error
    diagram.insert('0,0');
    // @ts-expect-error
    ec.read(7);`,
  );
  project.write(
    'node.ts',
    `import { readFileSync } from 'node:fs';
    import { load } from 'emptycircle';
    (await load({ wasm: new URL('file:///a.wasm') })).read(readFileSync('points.csv'));`,
  );
  project.run(`${TSC} --lib es2022 plain.ts && ${TSC} --lib es2022 --types node node.ts`);
});

test('the tag has its type in the DOM and in JSX, also without React’s types', ({ project }) => {
  project.borrow('typescript');
  project.write(
    'page.tsx',
    `import 'emptycircle/teaching';
    import type { Edit, EmptyCircleElement, EmptyCircleProps, Source } from 'emptycircle/element';
    const figure: EmptyCircleElement = document.createElement('empty-circle');
    figure.points = Float64Array.of(0, 0);
    export const text: string | null | undefined = document.querySelector('empty-circle')?.points;
    figure.open({ points: [[0, 0]] } satisfies Source).then(() => figure.edit(['undo'] satisfies Edit));
    export const props: EmptyCircleProps = { space: 'disk', 'skip-outside': true };
    export const tag = <empty-circle id="a" {...props} />;
    // @ts-expect-error
    figure.editable = 'yes';
    // @ts-expect-error
    export const wrong = <empty-circle space="torus" />;`,
  );
  project.run(`${TSC} --jsx preserve page.tsx`);
  project.borrow('react');
  project.run(`${TSC} --jsx preserve page.tsx`);
});

test('React shows a typed array and hears of edits, after a server’s rendering', async ({ page, project, publish }) => {
  project.borrow('typescript', 'react', 'react-dom', '@types/react', '@types/react-dom');
  project.borrowEsbuild();
  project.write('figure.tsx', recipe('React', 'tsx'));
  project.write(
    'app.tsx',
    `import type { EmptyCircleElement } from 'emptycircle/element';
    import { createRef, StrictMode } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { Figure } from './figure.js';
    hydrateRoot(document.querySelector('main')!, <StrictMode><Figure /></StrictMode>);
    export const fine = <empty-circle ref={createRef<EmptyCircleElement>()} key="a" className="b" style={{ width: 9 }} order={2}><img alt="" /></empty-circle>;
    // @ts-expect-error
    export const misspelt = <empty-circle colur="class" />;`,
  );
  project.write(
    'server.tsx',
    `import { renderToString } from 'react-dom/server.browser'; import { Figure } from './figure.js'; console.log(renderToString(<Figure />)); process.exit();`,
  );
  project.run(
    `${TSC} --jsx react-jsx app.tsx && esbuild {app,server}.tsx --bundle --jsx=automatic --format=esm --outdir=out && emptycircle --copy-to out`,
  );
  const rendered = project.run('node out/server.js').stdout.trim();
  project.write('out/index.html', `<!doctype html><main>${rendered}</main><script type="module" src="app.js"></script>`);
  await page.goto((await publish('out')).url);
  await expect(page.getByRole('status')).toHaveText('3 sites, 3 edges, 1 triangle');
  expect(await page.locator('empty-circle').evaluate((figure) => figure.ask('point', 1))).toEqual([0.5, 0]);
  await page.locator('.stage').click({ position: { x: 120, y: 250 } });
  await expect(page.locator('figcaption')).toHaveText('4 sites');
  await expect(page.getByRole('status')).toContainText('4 sites');
});
