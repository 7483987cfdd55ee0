// What every page of the site has: the theme, and the cache for use offline.
import { byId } from './page.js';

const system = matchMedia('(prefers-color-scheme: dark)');
/** @type {string | null} */
let chosen = null;
try {
  chosen = localStorage.getItem('emptycircle theme');
} catch {
  // Storage may be turned off.
}

export const theme = () => chosen ?? (system.matches ? 'dark' : 'light');

function applyTheme() {
  document.documentElement.dataset.theme = theme();
  byId('theme').textContent = theme() === 'dark' ? 'Light' : 'Dark';
  for (const figure of document.querySelectorAll('empty-circle')) figure.setAttribute('theme', theme());
}

/** @param {() => Promise<unknown>} [beforeReload] */
export function startChrome(beforeReload) {
  applyTheme();
  system.addEventListener('change', applyTheme);
  byId('theme').addEventListener('click', () => {
    chosen = theme() === 'dark' ? 'light' : 'dark';
    applyTheme();
    localStorage.setItem('emptycircle theme', chosen);
  });
  const { serviceWorker } = navigator;
  if (!serviceWorker) return;
  // A page of the old release must not go on to load the new one's WebAssembly.
  let controlled = Boolean(serviceWorker.controller);
  serviceWorker.addEventListener('controllerchange', async () => {
    if (controlled) await Promise.resolve(beforeReload?.()).finally(() => location.reload());
    controlled = true;
  });
  // The first picture comes before the downloads for later.
  const figure = /** @type {{ ready?: Promise<unknown> } | null} */ (document.querySelector('empty-circle'));
  Promise.allSettled([figure?.ready])
    .then(() => serviceWorker.register('service-worker.js'))
    .catch(() => {});
}
