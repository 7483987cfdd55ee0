import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** The system's Chromium, or the browser that CHROMIUM names. */
export const chromiumPath = () => process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();

/** The same without its windows, where the system has that build: a new page then costs less than half as much. */
export const headlessChromiumPath = () =>
  process.env.CHROMIUM ?? execSync('command -v chromium-headless-shell || command -v chromium', { encoding: 'utf8' }).trim();

export const hasChromium = () => Boolean(process.env.CHROMIUM) || spawnSync('command -v chromium', { shell: true }).status === 0;

/** Serves a build on a free loopback port, with the server that users run. */
export async function serve(folder = 'dist') {
  const server = spawn('build/serve', [folder, '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await once(server.stdout, 'data');
  return { url: String(line).match(/http\S+/)[0], close: () => server.kill() };
}

/** The system's Firefox, or the one that FIREFOX names. */
export const firefoxPath = () => process.env.FIREFOX ?? execSync('command -v firefox-esr', { encoding: 'utf8' }).trim();
