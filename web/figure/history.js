// Edits that can be undone. The list of all edits made, undoing included, rebuilds a diagram from its source.
import { refusal } from '../module/runtime.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { SpaceOptions } from '../module/types.js' */

/** @typedef {['insert', number[]] | ['remove', number] | ['move', number, number[]] | ['reshape', SpaceOptions] | ['undo'] | ['redo']} Edit */

/**
 * One site before and after. A site that comes back has a new id, so changes share a handle on it.
 * @typedef {{ site: { id: number }, label: string, before: number[] | null, after: number[] | null }} Change
 */

export class History {
  /** @type {Edit[]} Those not yet reported. */
  fresh = [];
  /** @type {Change[]} */
  done = [];
  /** @type {Change[]} */
  undone = [];
  /** Counts the changes to the diagram. */
  version = 0;
  #diagram;
  /** @type {Map<number, { id: number }>} */
  #handles = new Map();

  /** @param {Diagram} diagram */
  constructor(diagram) {
    this.#diagram = diagram;
  }

  /**
   * @param {Edit} edit
   * @returns {number | null} The site that it was about, if that is still there.
   */
  apply(edit) {
    const site = this.#apply(edit);
    this.fresh.push(edit);
    this.version++;
    return site;
  }

  /** @param {Edit} edit */
  #apply(edit) {
    const diagram = this.#diagram;
    switch (edit?.[0]) {
      case 'reshape':
        diagram.reshape(edit[1]);
        return null;
      case 'undo':
      case 'redo': {
        const [from, to] = edit[0] === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
        const change = from.pop();
        if (!change) return null;
        to.push(change);
        return edit[0] === 'undo' ? this.#shift(change, change.after, change.before) : this.#shift(change, change.before, change.after);
      }
      case 'insert':
        return this.#do({ site: { id: -1 }, label: '', before: null, after: edit[1] || [] });
      case 'move':
      case 'remove': {
        // A move with no row must be refused, and not taken for a removal.
        const [id, after] = [edit[1], edit[0] === 'move' ? edit[2] || [] : null];
        return this.#do({ site: this.#handles.get(id) ?? { id }, label: diagram.label(id), before: diagram.point(id), after });
      }
      default:
        throw refusal({ code: 'unsupported', message: 'An edit is a list that starts with insert, move, remove, reshape, undo or redo.' });
    }
  }

  /** @param {Change} change */
  #do(change) {
    const sites = this.#diagram.size;
    const site = this.#shift(change, change.before, change.after);
    // A row at the place of a site adds nothing.
    if (change.before || this.#diagram.size > sites) {
      this.done.push(change);
      this.undone = [];
    }
    return site;
  }

  /**
   * @param {Change} change
   * @param {number[] | null} from
   * @param {number[] | null} to
   */
  #shift({ site, label }, from, to) {
    if (!to) this.#diagram.remove(site.id);
    else if (from) this.#diagram.move(site.id, to);
    else [site.id] = this.#diagram.insert([to], { labels: [label] });
    if (!this.#handles.has(site.id)) this.#handles.set(site.id, site);
    return to && site.id;
  }
}
