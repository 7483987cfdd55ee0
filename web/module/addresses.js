// Where the files are that go with a script, whatever a bundler has made of it.

/** A classic script can learn its address only while it first runs. */
const script = /** @type {HTMLScriptElement | null | undefined} */ (globalThis.document?.currentScript)?.src || globalThis.location?.href;

/**
 * Returns the address of a file beside this script, also in a bundle that is no module and so has no `import.meta`.
 * @param {string} name
 * @param {() => URL} inModule Bundlers find the file by this expression, so it must be spelt out.
 */
export function beside(name, inModule) {
  for (const address of [inModule, () => new URL(name, script)]) {
    try {
      // Turbopack gives a stand-in for a URL, which has only a path.
      return new URL(address().href, script);
    } catch {
      // It had no base.
    }
  }
  throw new Error(`This script cannot tell where ${name} is. Bundle it with --format=esm or, in a page, use standalone.js.`);
}

/** @returns {import('./download.js').Addresses} */
export const ownAddresses = () => ({
  packed: beside('emptycircle.wasm.gz', () => new URL('./emptycircle.wasm.gz', import.meta.url)).href,
  plain: beside('emptycircle.wasm', () => new URL('./emptycircle.wasm', import.meta.url)).href,
});

export const coastAddress = () => beside('coast.bin', () => new URL('./coast.bin', import.meta.url)).href;
