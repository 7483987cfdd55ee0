// A user's project, outside the checkout, that has installed the packed tarball.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { test as base } from './fixtures.js';
import { hostFolder } from './host.js';

export const SAMPLE = '59 sites';

/** Copies what a clone has, and what is built. */
export const copyCheckout = (to) =>
  cpSync('.', to, { recursive: true, filter: (path) => !/^(node_modules|build|\.git|test-results)$/.test(basename(path)) });

/** The text of a section of docs/embedding.md. */
export function section(heading) {
  const found = readFileSync('docs/embedding.md', 'utf8').split(/^## /m);
  return found.find((text) => text.startsWith(`${heading}\n`));
}

/** The block of code in some language that a section gives. */
export const recipe = (heading, language) => section(heading).match(new RegExp(`^(\`{3,})${language}\n(.*?)^\\1$`, 'ms'))[2];

class Project {
  constructor(folder) {
    this.folder = folder;
  }

  path = (name) => join(this.folder, name);
  url = (name) => pathToFileURL(this.path(name)).href;
  read = (name) => readFileSync(this.path(name), 'utf8');
  write = (name, text) => writeFileSync(this.path(name), text);

  /** Runs a line of bash. npx may fetch nothing, so it runs what is installed or fails. */
  attempt(line, input) {
    const env = { ...process.env, npm_config_offline: 'true', npm_config_update_notifier: 'false' };
    env.PATH = `${this.path('node_modules/.bin')}:${env.PATH}`;
    return spawnSync('bash', ['-c', line], { cwd: this.folder, env, input, encoding: 'utf8', maxBuffer: 1 << 26 });
  }

  /** The same, for a line that must succeed. */
  run(line, input) {
    const result = this.attempt(line, input);
    expect(result.status, result.stdout.slice(0, 2000) + result.stderr).toBe(0);
    return result;
  }

  /** Lends it some of the checkout's development packages, with their commands. */
  borrow(...packages) {
    for (const name of packages) {
      const [from, to] = [resolve('node_modules', name), this.path(`node_modules/${name}`)];
      mkdirSync(dirname(to), { recursive: true });
      symlinkSync(from, to);
      const { bin = {} } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
      for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin))
        symlinkSync(join(from, file), this.path(`node_modules/.bin/${command}`));
    }
  }

  /** The checkout has esbuild as a tool of Go. */
  borrowEsbuild() {
    symlinkSync(execFileSync('go', ['tool', '-n', 'esbuild'], { encoding: 'utf8' }).trim(), this.path('node_modules/.bin/esbuild'));
  }
}

export function emptyProject(folder) {
  mkdirSync(folder);
  const project = new Project(folder);
  project.write('package.json', '{ "type": "module" }');
  return project;
}

export const test = base.extend({
  scratch: [
    async ({ browserName: _ }, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'emptycircle-'));
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  installed: [
    async ({ scratch }, use) => {
      const source = new Project(join(scratch, 'source'));
      copyCheckout(source.folder);
      // It is already built. Without the script it needs no Go, as on a user's machine.
      source.write('package.json', JSON.stringify({ ...JSON.parse(source.read('package.json')), scripts: {} }));
      const tarball = source.run('npm pack').stdout.trim().split('\n').at(-1);
      const project = emptyProject(join(scratch, 'installed'));
      project.run(`npm install --no-audit ../source/${tarball} && cp node_modules/emptycircle/docs/sample/* .`);
      await use(project.folder);
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  /** A copy of that for one test, with the sample beside package.json. */
  project: async ({ scratch, installed }, use) => {
    const project = new Project(mkdtempSync(join(scratch, 'project-')));
    cpSync(installed, project.folder, { recursive: true, verbatimSymlinks: true });
    await use(project);
    rmSync(project.folder, { recursive: true });
  },
  /** Hosts a folder of the project. */
  publish: async ({ project }, use) => {
    const hosts = [];
    await use(async (folder = '.', options = {}) => {
      hosts.push(await hostFolder(project.path(folder), options));
      return hosts.at(-1);
    });
    for (const { close } of hosts) close();
  },
});
