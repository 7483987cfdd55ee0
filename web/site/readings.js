// The ways to take a file, as small pictures. One click takes another.
import { theme } from './chrome.js';
import { byId, figure, make } from './page.js';

/** @import { Source } from '../figure/scene.js' */
/** @import { Reading } from '../module/types.js' */

/** Each picture reads the file again, and keeps the figure waiting meanwhile. */
const LARGEST_PICTURED = 2 ** 24;
const SIZE = { width: 132, height: 100 };

/** @type {{ source: Source, readings: Reading[], pictured?: string }} What is on offer, and the theme of its pictures. */
let offer = { source: {}, readings: [] };
/** @type {(source: Source) => void} */
let open;

/** Stepping through a stack leaves the reading as it is. */
const spelt = (/** @type {Reading['options']} */ options) => JSON.stringify({ ...options, slices: undefined });

const buttons = () => [...byId('choices').querySelectorAll('button')];

/** @param {Source['file']} file */
const sizeOf = (file) => (file instanceof Blob ? file.size : typeof file === 'string' ? file.length : (file?.byteLength ?? 0));

/** Draws one picture after another, so that frames can come between them. */
async function drawPictures() {
  const own = offer;
  if (!byId('readings').hasAttribute('open') || own.pictured === theme() || sizeOf(own.source.file) > LARGEST_PICTURED) return;
  own.pictured = theme();
  for (const [i, { options }] of own.readings.entries()) {
    const picture = { ...SIZE, theme: /** @type {'light' | 'dark'} */ (theme()) };
    // A reading without a picture still has its title.
    const svg = await figure.thumbnail({ ...own.source, ...options }, picture).catch(() => undefined);
    if (offer !== own) return;
    const image = svg && make('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: '', ...SIZE });
    if (image) buttons()[i].firstElementChild?.replaceChildren(image);
  }
}

/** @param {Reading} reading */
function choice({ title, options }) {
  const [, name = title, detail = ''] = title.match(/^(.*?) \((.*)$/s) ?? [];
  const onclick = () => open({ ...offer.source, ...options, offered: offer.readings });
  return make(
    'button',
    { type: 'button', onclick },
    make('span', {}),
    make('b', {}, name),
    ' ',
    make('small', {}, detail.replace(/\)([^)]*)$/, '$1')),
  );
}

/**
 * Offers a file's readings. While the one that was tried is among those on offer, they stay.
 * @param {Source} source
 * @param {Reading[]} readings The first is the one that was taken, unless the file was refused.
 * @param {{ refused: boolean, unsure: boolean }} how
 */
export function showReadings({ file, name, offered, attached }, readings, { refused, unsure }) {
  const isTaken = (/** @type {Reading} */ { options }) => !refused && spelt(options) === spelt(readings[0]?.options);
  if (file !== offer.source.file || !offer.readings.some(isTaken)) {
    const all = offered?.some(isTaken) ? offered : readings;
    offer = { source: { file, name }, readings: all.length > (refused ? 0 : 1) ? all : [] };
    byId('choices').replaceChildren(...offer.readings.map(choice));
    byId('choices').classList.toggle('pictured', sizeOf(file) <= LARGEST_PICTURED);
    byId('readings').hidden = offer.readings.length === 0;
    byId('readings').toggleAttribute('open', offer.readings.length > 0 && (refused || unsure || all === offered));
  }
  offer.source.attached = attached;
  for (const [i, button] of buttons().entries()) button.setAttribute('aria-pressed', String(isTaken(offer.readings[i])));
  drawPictures();
}

/** @param {typeof open} opener */
export function startReadings(opener) {
  open = opener;
  byId('readings').addEventListener('toggle', drawPictures);
  new MutationObserver(drawPictures).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
