// A user's own work that an example has replaced. Each space keeps its own, and a button leads back to the last.
import { entryOf } from './catalogue.js';
import { byId, figure, shownBy } from './page.js';

/** @import { Source } from '../figure/source.js' */
/** @import { Shown } from '../figure/stored.js' */

/** @typedef {{ source: Source, shown: Shown, title: string }} Work */

/** @type {Map<string, Work>} By space, the latest last. */
const shelf = new Map();
/** @type {(source: Source, shown?: Shown) => Promise<void>} */
let open;

/** Puts what is on show on the shelf, if it is a file or has been edited. */
export function shelve() {
  const { journal: source, opened } = figure;
  if (!source || !opened || (source.file === undefined && !source.edits?.length && !source.attached?.length)) return;
  shelf.delete(opened.space);
  shelf.set(opened.space, { source, shown: shownBy(figure), title: source.name ?? `your sites (${entryOf(opened.facts).title})` });
}

/**
 * Opens the work of a space, and reports whether it had any.
 * @param {string} space
 */
export function resume(space) {
  const work = shelf.get(space);
  if (!work) return false;
  shelf.delete(space);
  shelve();
  open(work.source, work.shown);
  return true;
}

export function showWayBack() {
  for (const [space, { source }] of shelf) if (source === figure.journal) shelf.delete(space);
  const [space, work] = [...shelf].at(-1) ?? [];
  Object.assign(byId('back'), { hidden: !work, textContent: `Back to ${work?.title}`, onclick: () => space && resume(space) });
}

/** @param {typeof open} opener */
export function startWork(opener) {
  open = opener;
}
