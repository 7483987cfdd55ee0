// Turns the actions of a pointer or a keyboard into edits and travel.
import { touched } from './pane.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Pixel } from '../module/types.js' */
/** @import { Edit, History } from './history.js' */
/** @import { Permission, Permissions } from './permissions.js' */
/** @import { Pane } from './pane.js' */

/**
 * @typedef {({ type: 'press', at: Pixel, reach: number }
 *   | { type: 'drag' | 'tap' | 'erase', at: Pixel, slide?: boolean }
 *   | { type: 'travel', from?: Pixel, to?: Pixel, scale: number, slide?: boolean }
 *   | { type: 'arrow', step: Pixel, slide?: boolean }
 *   | { type: 'hover', at: Pixel | null }
 *   | { type: 'select', step: number }
 *   | { type: 'edit', edit: Edit }
 *   | { type: 'visit', site?: number }
 *   | { type: 'release' | 'delete' | 'add' | 'recentre' }) & { pane?: number }} Action
 */

export const MOUSE_REACH = 10;
/** How much of a site's surroundings the polar view shows on a visit. */
const VISIT_EXTENT = 12;

/** @type {(pane: Pane, at: Pixel | null, reach: number, permissions: Permissions) => boolean} */
export const isOnMark = ({ mark }, at, reach, { allowed }) =>
  Boolean(allowed.includes('mark') && mark && at && Math.hypot(mark[0] - at[0], mark[1] - at[1]) <= reach);

export class Hand {
  /** @type {number | null} */
  selected = null;
  /** @type {number | null} The last that was selected. */
  picked = null;
  /** @type {{ site: number, offset: Pixel, from: number[] } | null} The site being dragged. */
  held = null;
  /** @type {Pixel} Where a drag of the background last was. */
  #origin = [0, 0];
  #holdsMark = false;
  /** @type {number[] | undefined} Where the mark has been moved to, until the page has heard of it. */
  #mark;
  #diagram;
  #history;

  /**
   * @param {Diagram} diagram
   * @param {History} history
   */
  constructor(diagram, history) {
    this.#diagram = diagram;
    this.#history = history;
  }

  /**
   * @param {Permission} permission
   * @param {number | null} site
   * @param {Permissions} permissions
   * @returns {site is number}
   */
  may(permission, site, { allowed, fixed }) {
    return site !== null && allowed.includes(permission) && !fixed.includes(this.#diagram.label(site));
  }

  takeMark() {
    const mark = this.#mark;
    this.#mark = undefined;
    return mark;
  }

  /**
   * @param {Action} action
   * @param {Pane[]} panes
   * @param {Permissions} permissions
   */
  act(action, panes, permissions) {
    const diagram = this.#diagram;
    const pane = panes[action.pane ?? 0] ?? panes[0];
    const edit = (/** @type {Edit} */ change) => {
      for (const each of panes) each.hold();
      this.#release();
      this.selected = this.#history.apply(change);
    };
    if (action.type === 'edit') {
      edit(action.edit);
      this.selected = null;
      return;
    }
    if (!pane) return;
    const pick = (/** @type {Pixel} */ at, site = /** @type {number | null} */ (null)) =>
      diagram.pick(at, { ...pane.picture, focus: site === null ? undefined : [site] });
    const pointed = () => this.selected ?? (pane.pointer && touched(pick(pane.pointer), pane.pointer, MOUSE_REACH));
    const { middle } = pane;
    const [travels, marks] = [permissions.allowed.includes('travel'), permissions.allowed.includes('mark')];
    // Where nobody can travel, what left the picture could not be fetched back.
    const confined = (/** @type {Pixel} */ at) => (travels ? at : pane.confine(at));
    const markAt = (/** @type {Pixel} */ at) => {
      this.#mark = pick(confined(at)).point ?? this.#mark;
      if (this.#mark) for (const each of panes) each.moveMark(this.#mark);
    };
    const place = () => (this.selected === null ? null : diagram.pixel(this.selected, pane.picture));

    switch (action.type) {
      case 'hover':
        pane.pointer = action.at;
        break;
      case 'press': {
        for (const each of panes) each.hold();
        const under = pick(action.at);
        this.#holdsMark = isOnMark(pane, action.at, action.reach, permissions);
        const site = this.#holdsMark ? null : touched(under, action.at, action.reach);
        const offset = /** @type {Pixel} */ ([under.pixel[0] - action.at[0], under.pixel[1] - action.at[1]]);
        this.selected = site;
        this.held = this.may('move', site, permissions) ? { site, offset, from: diagram.point(site) } : null;
        for (const each of panes) each.grasp(this.held && site);
        pane.pointer = this.#origin = action.at;
        break;
      }
      case 'drag':
        if (this.held) {
          pane.pointer = confined([action.at[0] + this.held.offset[0], action.at[1] + this.held.offset[1]]);
          this.#carry(this.held.site, pick(pane.pointer, this.held.site).point);
        } else if (this.#holdsMark) {
          markAt(action.at);
        } else if (travels) {
          pane.camera = diagram.travel({ from: this.#origin, to: action.at, slide: action.slide }, pane.picture);
          [this.#origin, pane.pointer, this.selected] = [action.at, null, null];
        }
        break;
      case 'release':
        this.#release();
        break;
      case 'tap':
      case 'add': {
        const [x, y] = action.type === 'tap' ? action.at : (place() ?? middle);
        const { point } = pick(action.type === 'add' && this.selected !== null ? [x + 24, y - 24] : [x, y]);
        if (action.type === 'tap' && this.selected !== null) break;
        if (marks && action.type === 'tap') markAt(action.at);
        else if (point && permissions.allowed.includes('add')) edit(['insert', point]);
        break;
      }
      case 'erase':
      case 'delete': {
        const site = action.type === 'erase' ? touched(pick(action.at), action.at, MOUSE_REACH) : pointed();
        if (this.may('delete', site, permissions)) edit(['remove', site]);
        break;
      }
      case 'arrow': {
        const [[dx, dy], from] = [action.step, this.may('move', this.selected, permissions) && place()];
        const to = from && pick(confined([from[0] + dx / 4, from[1] + dy / 4]), this.selected).point;
        if (to) edit(['move', /** @type {number} */ (this.selected), to]);
        else if (!from && marks && pane.mark && !(travels && action.slide)) markAt([pane.mark[0] + dx / 4, pane.mark[1] + dy / 4]);
        else if (!from && travels)
          pane.camera = diagram.travel({ from: middle, to: [middle[0] - dx, middle[1] - dy], slide: action.slide }, pane.picture);
        pane.pointer = null;
        break;
      }
      case 'travel': {
        const { from = middle, to = middle, scale, slide } = action;
        if (travels) pane.camera = diagram.travel({ from, to, scale, slide }, pane.picture);
        this.#release();
        break;
      }
      case 'select': {
        const { sites } = diagram.extract({ only: 'sites' });
        const at = this.selected === null ? Math.min(-action.step, 0) : sites.indexOf(this.selected);
        this.selected = action.step === 0 ? null : (sites.at((at + action.step) % sites.length) ?? null);
        pane.pointer = null;
        break;
      }
      case 'visit': {
        const site = action.site ?? pointed();
        if (site === null || (action.site === undefined && !travels)) break;
        for (const each of action.site === undefined ? [pane] : panes) this.#centre(each, site);
        // A site that was asked for by name is lit up, so that it can be told from its neighbours.
        this.selected = action.site ?? (diagram.facts.inPlanes ? this.selected : null);
        pane.pointer = action.site === undefined ? null : place();
        break;
      }
      case 'recentre':
        for (const each of panes) each.camera = undefined;
    }
    this.picked = this.selected ?? this.picked;
  }

  /**
   * Two planes have no camera that stands at a site.
   * @param {Pane} pane
   * @param {number} site
   */
  #centre(pane, site) {
    const [centre, { inPlanes, angular }, { orbit, zoom } = {}] = [this.#diagram.point(site), this.#diagram.facts, pane.picture.camera];
    const extent = pane.picture.view === 'hyperboloid' ? undefined : VISIT_EXTENT;
    if (!inPlanes) pane.camera = { centre, extent, orbit, zoom: angular ? zoom : 1 };
  }

  /**
   * Off the space, or on top of another site, the site waits where it was.
   * @param {number} site
   * @param {number[] | null} point
   */
  #carry(site, point) {
    try {
      if (point) this.#diagram.move(site, point);
      this.#history.version++;
    } catch (error) {
      if (/** @type {{ code: string }} */ (error).code !== 'occupied') throw error;
    }
  }

  /** A whole drag is one edit. */
  #release() {
    if (!this.held) return;
    const { site, from } = this.held;
    const to = this.#diagram.point(site);
    this.held = null;
    if (to.every((x, k) => x === from[k])) return;
    this.#diagram.move(site, from);
    this.#history.apply(['move', site, to]);
  }
}
