// Installs the package as a user would, outside the checkout.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const tool = (name) => resolve('node_modules/.bin', name);
const USE = `import { load } from 'emptycircle';
import { EmptyCircleElement } from 'emptycircle/element';
const diagram = (await load()).diagram('disk');
diagram.insert([[0, 0], [0.5, 0], [0, 0.5]]);
console.log([diagram.extract().edges.length, typeof EmptyCircleElement].join(' '));
`;

let folder;
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'emptycircle-'));
  cpSync('.', join(folder, 'source'), {
    recursive: true,
    filter: (path) => !/^(node_modules|build|\.git|test-results)$/.test(basename(path)),
  });
});
test.afterAll(() => rmSync(folder, { recursive: true }));
test.describe.configure({ mode: 'default', timeout: 240_000 });

function install(name, what, ...flags) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--prefer-offline', ...flags, what);
  writeFileSync(join(project, 'main.js'), USE);
  expect(run(project, 'node', 'main.js')).toBe('6 function\n');
  const mistakes = `// @ts-expect-error\ndiagram.insert('0,0');\n// @ts-expect-error\nnew EmptyCircleElement().editable = 'yes';\n`;
  writeFileSync(join(project, 'typed.ts'), USE + mistakes);
  run(project, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'typed.ts');
  expect(readFileSync(join(project, 'node_modules/emptycircle/dist/NOTICES.txt'), 'utf8')).toContain('svgo');
  return project;
}

test('the tarball works in Node, with types, and through Vite', async ({ page }) => {
  // It is already built. Without the script it needs no Go, as on a user's machine.
  const manifest = join(folder, 'source/package.json');
  const original = readFileSync(manifest, 'utf8');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(original), scripts: {} }));
  const tarball = run(join(folder, 'source'), 'npm', 'pack', '--pack-destination', folder).trim().split('\n').at(-1);
  writeFileSync(manifest, original);
  const project = install('packed', join(folder, tarball));
  writeFileSync(
    join(project, 'index.html'),
    '<script type="module" src="main.js"></script><empty-circle space="lonlat" points="0,0 9,9"></empty-circle>',
  );
  run(project, tool('vite'), 'build');
  for (const mode of ['dev', 'preview']) {
    const vite = spawn(tool('vite'), [mode, '--host', '127.0.0.1'], { cwd: project, stdio: ['ignore', 'pipe', 'ignore'] });
    try {
      const url = await new Promise((found) =>
        vite.stdout.on('data', (text) => stripVTControlCharacters(String(text)).replace(/http:\S+/, found)),
      );
      await Promise.all([page.waitForEvent('console', (message) => message.text() === '6 function'), page.goto(url)]);
      await expect(page.locator('.coast')).toHaveCount(1);
      expect(page.workers()).toHaveLength(1);
    } finally {
      vite.kill();
    }
  }
});

test('a git URL builds and works', () => {
  const source = join(folder, 'source');
  run(source, 'git', 'init', '--quiet');
  run(source, 'git', 'add', '.');
  run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message', 'Test');
  install('cloned', `git+file://${source}`);
});

test('the Go library works from another module', () => {
  const project = join(folder, 'go');
  mkdirSync(project);
  writeFileSync(
    join(project, 'go.mod'),
    `module user\n\ngo 1.26\n\nrequire emptycircle v0.0.0\n\nreplace emptycircle => ${resolve('.')}\n`,
  );
  cpSync('go.sum', join(project, 'go.sum'));
  const main = 'd, _ := core.New("lonlat", core.Options{}); d.Insert([]float64{0, 0, 9, 9, 0, 9}); fmt.Print(d.Counts())';
  writeFileSync(join(project, 'main.go'), `package main\nimport ("fmt"; "emptycircle/core")\nfunc main() { ${main} }\n`);
  expect(run(project, 'go', 'run', '-mod=mod', '.')).toBe('[3 3 2]');
});
