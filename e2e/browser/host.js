import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** The strictest content security policy that the docs say works. */
export const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; require-trusted-types-for 'script'; trusted-types emptycircle";

/**
 * Someone else's static host, on loopback: it serves dist/ under any folder, and WebAssembly as text.
 * `pages` holds files of its own, which may be changed later.
 */
export async function host(pages = {}, headers = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const name = basename(request.url.replace(/\/$/, '/index.html'));
    const body = pages[name] ?? (existsSync(`dist/${name}`) ? readFileSync(`dist/${name}`) : undefined);
    requests.push(name);
    response
      .writeHead(body === undefined ? 404 : 200, { 'content-type': `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`, ...headers })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/some/folder/`, pages, requests, close };
}
