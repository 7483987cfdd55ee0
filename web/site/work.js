// A user's own work that something else has replaced. It comes back with its space, or by a button.

import { shownBy } from '../figure/attributes.js';
import { entryOf } from './catalogue.js';
import { byId, figure, make } from './page.js';

/** @import { Source } from '../figure/source.js' */
/** @import { Shown } from '../figure/stored.js' */

/** @typedef {{ source: Source, shown: Shown, space: string, title: string }} Work */

/** The panel has room for so many buttons. The work behind them comes up as they are used. */
const MOST_OFFERED = 3;

/** @type {Work[]} The latest first. */
let shelf = [];
/** @type {(source: Source, shown?: Shown) => Promise<void>} */
let open;

/**
 * Puts what is on show on the shelf, if it is a file or has been edited.
 * @returns {Work | undefined}
 */
export function shelve() {
  const { journal: source, opened } = figure;
  if (!source || !opened || (source.file === undefined && !source.edits?.length && !source.attached?.length)) return undefined;
  const title = source.name ?? `your sites (${entryOf(opened.facts).title})`;
  const work = { source, shown: shownBy(figure), space: opened.space, title };
  shelf = [work, ...shelf.filter((other) => other.source !== source)];
  return work;
}

/**
 * Opens some work again.
 * @param {Work} work
 * @param {boolean} [keepsPresent] Whether what is on show goes on the shelf.
 */
export function resume(work, keepsPresent = true) {
  shelf = shelf.filter((other) => other !== work);
  if (keepsPresent) shelve();
  return open(work.source, work.shown);
}

/** @param {string} space */
export const workIn = (space) => shelf.find((work) => work.space === space);

export function showWayBack() {
  // What was to replace it has been refused.
  shelf = shelf.filter(({ source }) => source !== figure.journal);
  const button = (/** @type {Work} */ work) =>
    make('button', { type: 'button', className: 'plain', onclick: () => resume(work) }, `Back to ${work.title}`);
  byId('back').replaceChildren(...shelf.slice(0, MOST_OFFERED).map(button));
}

/** @param {typeof open} opener */
export function startWork(opener) {
  open = opener;
}
