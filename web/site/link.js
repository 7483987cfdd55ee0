// A scene as the end of a link to the playground.
import { compress, decompress } from '../module/flate.js';

/** A link is this, then the scene's JSON, deflated, in base 64 for URLs. The JSON has a version of its own. */
const PREFIX = '#1.';
const LONGEST_LINK = 32_000;
/** No link that fits inflates past this. */
const LARGEST_SCENE = 2 ** 24;

/** @param {string | undefined} scene */
export async function linkTo(scene) {
  const bytes = scene && (await compress(scene));
  if (!bytes || bytes.length > (LONGEST_LINK * 3) / 4) return '';
  return (
    PREFIX +
    btoa(String.fromCharCode(...bytes))
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replaceAll('=', '')
  );
}

/** @param {string} hash */
export async function linked(hash) {
  try {
    const text = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    if (!hash.startsWith(PREFIX) || hash.length > 4 * LONGEST_LINK) throw new Error();
    const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    const scene = await decompress(bytes, 'deflate');
    if (scene.byteLength <= LARGEST_SCENE) return scene;
  } catch {
    // Said below.
  }
  throw new Error('This link is cut short, or is from a later emptycircle. Ask for the scene as a file.');
}
