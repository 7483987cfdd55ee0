// One figure's diagram and camera, beside the module. It turns the pointer's actions into calls.

import { progressOf } from './progress.js';

/** @import { Progress } from './progress.js' */
/** @import { Diagram } from './diagram.js' */
/** @import { EmptyCircle } from './emptycircle.js' */
/** @import { Camera, Pick, Picture, Pixel, ReadOptions, Recipe, Rows, SpaceOptions, Stop } from './types.js' */

/**
 * What a figure shows: a file, a recipe or rows.
 * @typedef {ReadOptions & { file?: Blob | BufferSource | string, recipe?: Recipe, points?: Rows, labels?: string[], options?: SpaceOptions }} Source
 */

/**
 * @typedef {{ type: 'press', at: Pixel, reach: number }
 *   | { type: 'drag' | 'tap' | 'erase', at: Pixel }
 *   | { type: 'travel', from: Pixel, to: Pixel, scale: number }
 *   | { type: 'hover', at: Pixel | null }
 *   | { type: 'release' | 'delete' | 'recentre' | 'visit' }} Action
 */

/**
 * @typedef {object} Frame
 * @property {string} [svg] Absent if only the pointer has moved.
 * @property {string} [patch] Goes over the last svg: a sweep, or the surroundings of a dragged site.
 * @property {Progress} [progress] Of the sweep.
 * @property {number[]} [counts] Absent if the sites are as they were.
 * @property {Pick | null} pick
 * @property {boolean} held Whether a site is selected.
 * @property {boolean} near Whether a press would take hold of the picked site.
 */

const MOUSE_REACH = 10;
/** How much of a site's surroundings the polar view shows on a visit. */
const VISIT_EXTENT = 12;
/** From this many sites on, even a picture at rest leaves out what is under a few pixels. */
const CROWD = 5000;
const MAX_FILE_BYTES = 2 ** 28;

/**
 * Where sites crowd, a press must land closer, or the background could never be dragged.
 * @param {Pick} pick
 * @param {Pixel} at
 * @param {number} reach
 */
function touches(pick, at, reach) {
  const apart = Math.hypot(pick.pixel[0] - at[0], pick.pixel[1] - at[1]);
  return pick.site !== null && pick.room > 8 && apart <= Math.min(reach, pick.room / 4);
}

export class Scene {
  #ec;
  /** @type {Diagram} */
  #diagram;
  /** @type {Camera | undefined} The default until the user travels. */
  #camera;
  /** @type {Pixel | null} */
  #pointer = null;
  /** @type {{ site: number, offset: Pixel, footprint: number[] | null } | null} The footprint is the site's in the last whole picture. */
  #hand = null;
  /** @type {number | null} */
  #selected = null;
  /** @type {Pixel} Where a drag of the background last was. */
  #origin = [0, 0];
  #sites = 0;
  #edited = true;
  /** The picture last drawn. */
  #drawn = '';
  #stop = '';
  #patched = false;
  /** @type {string | undefined} */
  #view;

  /** @param {EmptyCircle} ec */
  constructor(ec) {
    this.#ec = ec;
    this.#diagram = ec.diagram('disk');
  }

  /**
   * Replaces the diagram, unless the source is refused.
   * @param {Source} source
   */
  async open({ file, recipe, ...source }) {
    // One byte past the limit is enough for the reader to refuse a file.
    const bytes = file instanceof Blob ? await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer() : file;
    const found = bytes !== undefined ? this.#ec.read(bytes, source) : recipe && this.#ec.generate(recipe);
    const { space = 'disk', options, points = [], labels, notes, skipped } = { notes: [], skipped: [], ...source, ...found };
    const diagram = this.#ec.diagram(space, options);
    try {
      this.#sites = diagram.insert(points, { labels }).length;
    } catch (error) {
      diagram.free();
      throw error;
    }
    this.#diagram.free();
    this.#diagram = diagram;
    this.#camera = undefined;
    this.#hand = this.#selected = this.#pointer = null;
    this.#edited = true;
    const { views, layers, defaultLayers } = diagram;
    return { space, views, layers, defaultLayers, notes: /** @type {string[]} */ (notes), skipped: skipped.length };
  }

  /**
   * @param {Picture} look
   * @param {Action[]} actions
   * @param {{ editable: boolean, moving: boolean }} state
   * @returns {Frame}
   */
  frame(look, actions, { editable, moving }) {
    // A change of view keeps the place, but each view has a scale of its own.
    if (look.view !== this.#view) this.#camera &&= { ...this.#camera, zoom: 1, pan: undefined, extent: undefined };
    this.#view = look.view;
    for (const action of actions) this.#act(action, look, editable);
    // Only a moving camera has to be drawn roughly.
    const picture = { ...look, camera: this.#camera, detail: this.#detail(moving && !this.#hand) };
    const pick = this.#pointer && this.#diagram.pick(this.#pointer, picture);
    const frame = {
      ...this.#redraw(picture),
      counts: this.#edited ? this.#diagram.counts() : undefined,
      pick,
      held: this.#selected !== null,
      near: editable && pick !== null && this.#pointer !== null && touches(pick, this.#pointer, MOUSE_REACH),
    };
    this.#edited = false;
    return frame;
  }

  /**
   * Draws as little as will do: nothing, a patch round the site in hand, or everything.
   * @param {Picture} picture
   * @returns {{ svg?: string, patch?: string, progress?: Progress }}
   */
  #redraw(picture) {
    if (picture.sweep !== undefined) return this.#redrawSweep(picture);
    const description = JSON.stringify(picture);
    const hand = this.#hand;
    if (description === this.#drawn && !this.#edited && (hand || !this.#patched)) return {};
    const footprint = hand && this.#diagram.footprint(hand.site, picture);
    this.#patched = description === this.#drawn && Boolean(hand?.footprint && footprint);
    if (this.#patched) return { patch: this.#diagram.svg({ ...picture, within: [hand?.footprint ?? [], footprint ?? []].flat() }) };
    if (hand) hand.footprint = footprint;
    this.#drawn = description;
    return { svg: this.#diagram.svg(picture) };
  }

  /**
   * The diagram stays, and only the sweep is drawn over it again.
   * @param {Picture} picture
   */
  #redrawSweep(picture) {
    const [description, stop] = [JSON.stringify({ ...picture, sweep: 0 }), JSON.stringify(picture.sweep)];
    const stale = this.#edited || description !== this.#drawn;
    if (!stale && stop === this.#stop) return {};
    [this.#drawn, this.#stop] = [description, stop];
    return {
      progress: progressOf(this.#diagram, /** @type {Stop} */ (picture.sweep)),
      svg: stale ? this.#diagram.svg({ ...picture, part: 'still' }) : undefined,
      patch: this.#diagram.svg({ ...picture, part: 'moving' }),
    };
  }

  /** @param {boolean} rough */
  #detail(rough) {
    if (this.#sites < 500) return 1.5;
    if (this.#sites < CROWD) return rough ? 5 : 1.5;
    return rough ? 14 : 4;
  }

  /** @param {Picture} look */
  svg(look) {
    return this.#diagram.svg({ ...look, camera: this.#camera });
  }

  free() {
    this.#diagram.free();
  }

  /**
   * @param {Action} action
   * @param {Picture} look
   * @param {boolean} editable
   */
  #act(action, look, editable) {
    const diagram = this.#diagram;
    const picture = { ...look, camera: this.#camera };
    switch (action.type) {
      case 'hover':
        this.#pointer = action.at;
        break;
      case 'press': {
        // The default camera follows the sites; it must hold still while they are edited.
        this.#camera = diagram.travel({}, picture);
        const pick = diagram.pick(action.at, picture);
        this.#selected = editable && touches(pick, action.at, action.reach) ? pick.site : null;
        const offset = /** @type {Pixel} */ ([pick.pixel[0] - action.at[0], pick.pixel[1] - action.at[1]]);
        this.#hand =
          this.#selected === null ? null : { site: this.#selected, offset, footprint: diagram.footprint(this.#selected, picture) };
        this.#pointer = this.#origin = action.at;
        break;
      }
      case 'drag':
        this.#drag(action.at, picture);
        break;
      case 'tap': {
        const { point } = diagram.pick(action.at, picture);
        if (editable && !this.#hand && point) {
          this.#selected = diagram.insert([point])[0];
          this.#edited = true;
        }
        break;
      }
      case 'release':
        this.#hand = null;
        break;
      case 'erase': {
        const pick = diagram.pick(action.at, picture);
        if (editable && touches(pick, action.at, MOUSE_REACH)) this.#remove(pick.site, picture);
        break;
      }
      case 'delete': {
        const pick = this.#pointer && diagram.pick(this.#pointer, picture);
        const pointed = pick && this.#pointer && touches(pick, this.#pointer, MOUSE_REACH);
        if (editable) this.#remove(this.#selected ?? (pointed ? pick.site : null), picture);
        break;
      }
      case 'travel':
        this.#camera = diagram.travel(action, picture);
        this.#hand = null;
        break;
      case 'visit': {
        const { sites, points } = diagram.points();
        const at = sites.indexOf(this.#selected ?? (this.#pointer && diagram.pick(this.#pointer, picture).site) ?? -1) * diagram.width;
        const centre = at >= 0 && [...points.subarray(at, at + diagram.width)];
        if (centre) this.#camera = { centre, extent: VISIT_EXTENT };
        this.#pointer = this.#selected = null;
        break;
      }
      case 'recentre':
        this.#camera = undefined;
    }
  }

  /**
   * @param {Pixel} at
   * @param {Picture} picture
   */
  #drag(at, picture) {
    if (!this.#hand) {
      this.#camera = this.#diagram.travel({ from: this.#origin, to: at }, picture);
      this.#origin = at;
      this.#pointer = null;
      return;
    }
    const { site, offset } = this.#hand;
    this.#pointer = [at[0] + offset[0], at[1] + offset[1]];
    const pick = this.#diagram.pick(this.#pointer, picture);
    // Off the space, or on top of another site, the site waits where it was.
    if (!pick.point || pick.distance === 0) return;
    this.#diagram.move(site, pick.point);
    this.#edited = true;
  }

  /**
   * @param {number | null} site
   * @param {Picture} picture
   */
  #remove(site, picture) {
    if (site === null) return;
    this.#camera = this.#diagram.travel({}, picture);
    this.#diagram.remove(site);
    this.#hand = this.#selected = null;
    this.#edited = true;
  }
}
