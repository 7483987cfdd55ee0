import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The strictest content security policy that the docs say works. */
export const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; require-trusted-types-for 'script'; trusted-types emptycircle";

const typeOf = (name) => `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`;
const fileIn = (folder, name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined);

async function listen(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

/**
 * Someone else's static host, on loopback: it serves dist/ under any folder, and WebAssembly as text.
 * `pages` holds files of its own, which may be changed later.
 */
export async function host(pages = {}, headers = {}) {
  const requests = [];
  const { url, close } = await listen((request, response) => {
    const name = basename(request.url.replace(/\/$/, '/index.html'));
    const body = pages[name] ?? fileIn('dist', name);
    requests.push(name);
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': typeOf(name), ...headers }).end(body);
  });
  return { url: `${url}some/folder/`, pages, requests, close };
}

/**
 * A host of one folder, which compresses nothing and notes how many bytes it sends of each file.
 * With `encodes` it calls a .gz file's compression an encoding, as Apache may. With `front`, it sends that page for any file that it lacks.
 */
export async function hostFolder(folder, { encodes, front } = {}) {
  const sent = [];
  const { url, close } = await listen((request, response) => {
    const name = new URL(request.url, url).pathname.replace(/\/$/, '/index.html').slice(1);
    const body = fileIn(folder, name) ?? front;
    const encoding = encodes && name.endsWith('.gz') && { 'content-encoding': 'gzip' };
    sent.push({ name, bytes: body?.length ?? 0 });
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': typeOf(name), ...encoding }).end(body);
  });
  return { url, sent, close };
}
