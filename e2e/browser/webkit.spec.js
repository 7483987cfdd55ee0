// A smoke test in WebKit, the engine of every browser on an iPad. Its driver speaks WebDriver, of which this needs four requests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { test as base, SAMPLE } from './project.js';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const test = base.extend({
  webkit: async ({ project }, use) => {
    const port = await freePort();
    // There is no GPU, and the browser is to leave nothing in the user's home.
    const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', HOME: project.folder };
    const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`], { env, detached: true, stdio: 'ignore' });
    async function send(path, body) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, body && { method: 'POST', body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
      return value;
    }
    try {
      await expect(() => send('/status')).toPass({ timeout: 20_000, intervals: [100] });
      const { sessionId } = await send('/session', { capabilities: {} });
      const ask = (path, body) => send(`/session/${sessionId}${path}`, body);
      const mouse = (...actions) => ask('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
      await use({
        goto: (url) => ask('/url', { url }),
        evaluate: (work) => ask('/execute/sync', { script: `return (${work})(document.querySelector('empty-circle'))`, args: [] }),
        click: ([x, y]) => mouse({ type: 'pointerMove', x, y }, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
      });
    } finally {
      process.kill(-driver.pid);
    }
  },
});

test('in WebKit the playground draws and edits, a lesson counts, and the single file opens', async ({ webkit, project, publish }) => {
  test.slow();
  const said = () =>
    webkit.evaluate((figure) => ['status', 'alert'].map((role) => figure.shadowRoot?.querySelector(`[role=${role}]`).textContent));
  const expectStatus = (text) => expect.poll(said, { timeout: 60_000 }).toEqual([expect.stringContaining(text), '']);
  const { url } = await publish('node_modules/emptycircle/dist');

  await webkit.goto(url);
  await expectStatus('900 sites');
  const rim = await webkit.evaluate((figure) => figure.shadowRoot.querySelector('.picture .rim').getBoundingClientRect().toJSON());
  expect(rim.width).toBeGreaterThan(200);
  await webkit.evaluate((figure) => figure.open({ points: [[0, 0]] }).then(() => {}));
  await webkit.click([rim.x + 0.75 * rim.width, rim.y + 0.5 * rim.height].map(Math.round));
  await expectStatus('2 sites, 1 edge');
  expect(await webkit.evaluate((figure) => figure.ask('point', 1))).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0, 1)]);

  await webkit.goto(`${url}lesson-ball.html`);
  await webkit.evaluate((figure) => figure.scrollIntoView());
  await expectStatus('40 sites');
  await expect.poll(() => webkit.evaluate(() => document.querySelector('ec-number').dataset.value)).toBe('40');

  project.run('emptycircle points.csv -o figure.html');
  await webkit.goto(project.url('figure.html'));
  await expectStatus(SAMPLE);
});
