// The ways to install other than the tarball, which project.js takes.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { copyCheckout, emptyProject, section, test } from './project.js';

test.describe.configure({ timeout: 240_000 });

test('a git URL builds and works', ({ scratch }) => {
  const source = join(scratch, 'repository');
  copyCheckout(source);
  const git = (...args) => execFileSync('git', args, { cwd: source });
  git('init', '--quiet');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message', 'Test');
  const project = emptyProject(join(scratch, 'cloned'));
  const [, install] = section('Installing').match(/`(npm install .*git\+)<.*?>`/);
  project.run(`${install}file://${source} --no-audit --no-offline --prefer-offline`);
  expect(project.run('emptycircle --points "0,0 0.5,0 0,0.5"').stdout).toContain('3 sites, 3 edges, 1 triangle');
  project.borrow('typescript');
  project.write(
    'main.ts',
    `import { load } from 'emptycircle';
    import { EmptyCircleElement } from 'emptycircle/element';
    const diagram = (await load()).diagram('disk');
    diagram.insert([[0, 0], [0.5, 0], [0, 0.5]]);
    console.log([diagram.extract().edges.length, typeof EmptyCircleElement].join(' '));
    // @ts-expect-error
    () => diagram.insert('0,0');`,
  );
  expect(project.run('tsc --strict --module nodenext --target es2022 main.ts && node main.js').stdout).toBe('6 function\n');
  expect(project.read('node_modules/emptycircle/dist/NOTICES.txt')).toContain('svgo');
});

test('the Go library works from another module', ({ scratch }) => {
  const project = emptyProject(join(scratch, 'go'));
  project.write('go.mod', `module user\n\ngo 1.26\n\nrequire emptycircle v0.0.0\n\nreplace emptycircle => ${resolve('.')}\n`);
  cpSync('go.sum', project.path('go.sum'));
  const main = 'd, _ := core.New("lonlat", core.Options{}); d.Insert([]float64{0, 0, 9, 9, 0, 9}); fmt.Print(d.Counts())';
  project.write('main.go', `package main\nimport ("fmt"; "emptycircle/core")\nfunc main() { ${main} }\n`);
  expect(project.run('go run -mod=mod .').stdout).toBe('[3 3 2]');
});
