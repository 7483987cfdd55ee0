// Keeps one whole release of the site for use offline. The build lists the files, and names the release by their contents.
import { files, release } from '../build/release.js';

/** @typedef {Event & { waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void, request: Request }} WorkerEvent */

const worker =
  /** @type {{ registration: ServiceWorkerRegistration, skipWaiting(): void, clients: { claim(): void }, addEventListener(type: string, listener: (event: WorkerEvent) => void): void }} */ (
    /** @type {unknown} */ (globalThis)
  );
const { scope } = worker.registration;
const name = `emptycircle ${scope} ${release}`;

async function install() {
  // A half-finished upload fails the checks, and the last release stays. Hosts may add to pages, so those have none.
  const requests = Object.entries(files).map(([file, integrity]) => new Request(file, { cache: 'reload', integrity }));
  await (await caches.open(name)).addAll(requests);
  worker.skipWaiting();
}

async function activate() {
  for (const old of await caches.keys()) if (old.startsWith(`emptycircle ${scope} `) && old !== name) await caches.delete(old);
  worker.clients.claim();
}

/**
 * @param {string} file
 * @param {Request} request
 */
async function answer(file, request) {
  const kept = await caches.match(file, { cacheName: name, ignoreVary: true });
  // Hosts redirect index.html, and a page may not be answered with a redirected response.
  return kept?.redirected ? new Response(kept.body, kept) : (kept ?? fetch(request));
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const path = event.request.url.split(/[?#]/)[0].replace(scope, '') || 'index.html';
  const file = [path, `${path}.html`].find((candidate) => Object.hasOwn(files, candidate));
  if (file && event.request.method === 'GET') event.respondWith(answer(file, event.request));
});
