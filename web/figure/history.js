// Edits that can be undone. The list of all edits made, undoing included, rebuilds a diagram from its source.
import { refusal } from '../module/runtime.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { SiteRecord, SpaceOptions } from '../module/types.js' */

/** @typedef {{ id: number }} Handle */
/**
 * A curvature or a relaxing that ends in `true` goes on from the last of its kind, and is undone with that.
 * @typedef {['insert', number[]] | ['remove', number] | ['move', number, number[]] | ['reshape', SpaceOptions, boolean?] | ['relax', boolean?] | ['undo'] | ['redo']} Edit
 */

/**
 * One site before and after. A site that comes back has a new id, so changes share a handle on it.
 * One that is removed takes its labels, values and links along.
 * @typedef {{ site: Handle, data?: Omit<SiteRecord, 'links'> & { linked: Handle[] }, before: number[] | null, after: number[] | null }} SiteChange
 */

/**
 * A change to the whole holds the other state: the one before it while it is done, and the one after it while it is undone.
 * @typedef {SiteChange | { curvature: number } | ReturnType<Diagram['points']>} Change
 */

/** @type {(edit: Edit) => boolean} Whether an edit sets a curvature. */
export const curves = (edit) => edit?.[0] === 'reshape' && edit[1]?.curvature !== undefined;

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
  /** @type {Map<number, Handle>} */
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
      case 'reshape': {
        const { curvature = 0 } = diagram.options;
        diagram.reshape(edit[1]);
        // A rim has to be undone in its turn, or a site might come back beyond it.
        if (diagram.options.curvature !== undefined) this.#note({ curvature }, edit[2] && 'curvature' in (this.done.at(-1) ?? {}));
        return null;
      }
      case 'relax': {
        const goesOn = Boolean(edit[1]) && 'points' in (this.done.at(-1) ?? {});
        const before = goesOn ? this.done[this.done.length - 1] : diagram.points();
        diagram.relax();
        this.#note(before, goesOn);
        return null;
      }
      case 'undo':
      case 'redo': {
        const [from, to] = edit[0] === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
        const change = from.pop();
        if (!change) return null;
        to.push('site' in change ? change : this.#exchange(change));
        if (!('site' in change)) return null;
        return edit[0] === 'undo' ? this.#shift(change, change.after, change.before) : this.#shift(change, change.before, change.after);
      }
      case 'insert':
        return this.#do({ site: { id: -1 }, before: null, after: edit[1] || [] });
      case 'move':
      case 'remove': {
        // A move with no row must be refused, and not taken for a removal.
        const [id, after] = [edit[1], edit[0] === 'move' ? edit[2] || [] : null];
        const before = diagram.point(id);
        return this.#do({ site: this.#handleOn(id), before, after });
      }
      default:
        throw refusal({
          code: 'unsupported',
          message: 'An edit is a list that starts with insert, move, remove, reshape, relax, undo or redo.',
        });
    }
  }

  /** Whether the sites may differ from those of the source. */
  get hasMovedSites() {
    return this.done.some((change) => !('curvature' in change));
  }

  /**
   * @param {Change} change
   * @param {boolean} [joinsLast] Whether the last change already undoes it.
   */
  #note(change, joinsLast) {
    if (!joinsLast) this.done.push(change);
    this.undone = [];
  }

  /**
   * Gives the diagram the state that a change holds, and returns the one that it had.
   * @param {Exclude<Change, SiteChange>} change
   * @returns {Change}
   */
  #exchange(change) {
    const diagram = this.#diagram;
    if ('curvature' in change) {
      const { curvature = 0 } = diagram.options;
      diagram.reshape(change);
      return { curvature };
    }
    const [present, { width }] = [diagram.points(), diagram];
    // A site that has come back since has a new id, and so another place among the rows.
    const ids = change.sites.map((id) => this.#handles.get(id)?.id ?? id);
    const rows = new Float64Array(change.points.length);
    const places = ids.map((_, place) => place).sort((a, b) => ids[a] - ids[b]);
    for (const [now, then] of places.entries()) rows.set(change.points.subarray(then * width, (then + 1) * width), now * width);
    diagram.moveAll(rows);
    return present;
  }

  /** @param {number} id */
  #handleOn(id) {
    const handle = this.#handles.get(id) ?? { id };
    this.#handles.set(id, handle);
    return handle;
  }

  /** @param {number} id */
  #dataOf(id) {
    const { links, ...rest } = this.#diagram.record(id);
    return { ...rest, linked: Array.from(links, (other) => this.#handleOn(other)) };
  }

  /**
   * Returns the new id of a site that comes back. Edits are undone in turn, so all that it was linked to are there.
   * @param {number[]} row
   * @param {SiteChange['data']} data
   */
  #insert(row, { labels, values, linked } = { labels: [], values: {}, linked: [] }) {
    const diagram = this.#diagram;
    const names = labels.length ? labels : [''];
    const lists = Object.entries(values).map(([name, value]) => [name, names.map(() => value)]);
    const rows = names.map(() => row);
    const [id] = diagram.insert(rows, { labels: names, values: Object.fromEntries(lists) });
    if (linked.length === 0) return id;
    const others = diagram.links();
    const links = new Uint32Array(others.length + 2 * linked.length);
    links.set(others);
    links.set(
      linked.flatMap((other) => [id, other.id]),
      others.length,
    );
    diagram.setLinks(links);
    return id;
  }

  /** @param {SiteChange} change */
  #do(change) {
    const sites = this.#diagram.size;
    const site = this.#shift(change, change.before, change.after);
    // A row at the place of a site adds nothing.
    if (change.before || this.#diagram.size > sites) this.#note(change);
    return site;
  }

  /**
   * @param {SiteChange} change
   * @param {number[] | null} from
   * @param {number[] | null} to
   */
  #shift(change, from, to) {
    const { site, data } = change;
    if (!to) change.data = this.#dataOf(site.id);
    if (!to) this.#diagram.remove(site.id);
    else if (from) this.#diagram.move(site.id, to);
    else site.id = this.#insert(to, data);
    if (!this.#handles.has(site.id)) this.#handles.set(site.id, site);
    return to && site.id;
  }
}
