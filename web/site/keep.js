// Keeps the scene: in the link if it is small, and always in the browser, for this entry of the history.
import { shownBy } from '../figure/attributes.js';
import { withWholeSeed } from '../figure/stored.js';
import { linked, linkTo } from './link.js';
import { figure } from './page.js';

/** @import { Source } from '../figure/scene.js' */
/** @import { Shown } from '../figure/stored.js' */

/**
 * A record with no version has a recipe as a scene of version 1 has. `reading` holds the options that its file was read with, in full.
 * @typedef {{ source: Source, shown: Shown, version?: 2, reading?: import('../module/types.js').ReadOptions }} Kept
 */

const MOST_SITES = 2000;
const MOST_KEPT = 12;
const PAUSE_MS = 250;

/** Returns the end of a link to the scene, or '' if it is too large for one. If it is lean, it has only the values on show. */
export async function link() {
  const whole = await linkTo(await figure.save(MOST_SITES));
  const canSpare = !whole && Boolean(figure.opened?.summary.columns.length);
  return { hash: canSpare ? await linkTo(await figure.save(MOST_SITES, true)) : whole, isLean: canSpare };
}

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * Returns nothing where storage is turned off or full.
 * @template T
 * @param {(scenes: IDBObjectStore) => IDBRequest<T>} use
 * @returns {Promise<T | undefined>}
 */
async function stored(use) {
  const done = (/** @type {IDBRequest} */ request) =>
    new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
  try {
    if (!database) {
      const request = indexedDB.open('emptycircle', 1);
      request.onupgradeneeded = () => request.result.createObjectStore('scenes');
      database = done(request);
    }
    const transaction = (await database).transaction('scenes', 'readwrite');
    const result = done(use(transaction.objectStore('scenes')));
    transaction.commit();
    return await result;
  } catch {
    return undefined;
  }
}

let timer = 0;
/** What was last stored, so that a frame that changes nothing stores nothing. */
let last = '';

/** Stores the scene at once, and brings the link up to date after a pause. */
export function keep() {
  const source = figure.journal;
  const shown = shownBy(figure);
  const state = JSON.stringify([history.state?.key, source?.edits?.length, source?.cameras, shown]);
  if (!source || !history.state?.key || state === last) return;
  const [key, edited] = [history.state.key, JSON.parse(last || '[]')[1] !== source.edits?.length];
  const reading = figure.opened?.readings[0]?.options;
  const store = () => stored((scenes) => scenes.put({ source, shown, version: 2, reading }, key));
  last = state;
  if (edited) store();
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const { hash } = await link().catch(() => ({ hash: '' }));
    if (history.state?.key !== key || figure.journal !== source) return;
    history.replaceState({ key }, '', hash || location.pathname + location.search);
    store();
  }, PAUSE_MS);
}

/**
 * Gives the scene that has just opened a place of its own.
 * @param {boolean} replaces Whether it takes the present entry of the history, or adds one.
 */
export async function begin(replaces) {
  history[replaces ? 'replaceState' : 'pushState']({ key: Date.now() }, '', replaces ? undefined : location.pathname + location.search);
  last = '';
  const keys = (await stored((scenes) => scenes.getAllKeys())) ?? [];
  if (keys.length > MOST_KEPT) stored((scenes) => scenes.delete(IDBKeyRange.upperBound(keys[keys.length - MOST_KEPT], true)));
}

/**
 * Returns what makes a kept file read as it did, where today's reader might guess otherwise: its edits and views are for those sites.
 * A record without its reading has only its space to go by, which is in its link or shows in its layers.
 * @param {Kept} kept
 * @returns {Promise<Source>}
 */
async function formerReading({ source, shown, reading }) {
  if (source.file === undefined) return {};
  if (reading) return source.edits?.length ? reading : {};
  const scene = await linked(location.hash).then(
    (bytes) => JSON.parse(new TextDecoder().decode(bytes)),
    () => undefined,
  );
  const isPlanes = /overlay|tetrahedra/.test(`${shown.view} ${shown.layers}`);
  return { space: source.space ?? scene?.space ?? (isPlanes ? 'planes' : undefined) };
}

/** @returns {Promise<{ source: Source, shown?: Shown } | undefined>} The scene of this entry of the history, or else of the link. */
export async function recall() {
  /** @type {Kept | undefined} */
  const kept = history.state?.key && (await stored((scenes) => scenes.get(history.state.key)));
  if (kept) {
    const recipe = kept.version ? kept.source.recipe : withWholeSeed(kept.source.recipe);
    return { shown: kept.shown, source: { ...kept.source, ...(await formerReading(kept)), recipe } };
  }
  return location.hash.length > 1 ? { source: { file: await linked(location.hash) } } : undefined;
}
