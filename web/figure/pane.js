// One view of a scene: its camera, its pointer, and what was last drawn in it.
import { MOST_HASTE, Pace } from './pace.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Camera, Drawing, Pick, Picture, Pixel } from '../module/types.js' */
/** @import { Timing } from './pace.js' */

/** @typedef {Partial<Drawing> & { patch?: string }} Parts */

/** From this many sites on, even a picture at rest leaves out what is under a few pixels. */
const CROWD = 5000;
/** The most links that are drawn among a crowd. */
const CROWD_LINKS = 10_000;
const MOST_AVOIDED = 8;
/** A picture of about this length, made in this time, can move as it is. The time is generous, since a first picture also fills caches. */
const LIGHT = { letters: 120_000, ms: 40 };

/**
 * Where sites crowd, a press must land closer, or the background could never be dragged.
 * @param {Pick | null} pick
 * @param {Pixel | null} at
 * @param {number} reach
 */
export function touched(pick, at, reach) {
  if (!pick || !at || pick.room <= 8) return null;
  return Math.hypot(pick.pixel[0] - at[0], pick.pixel[1] - at[1]) <= Math.min(reach, pick.room / 4) ? pick.site : null;
}

export class Pane {
  /** @type {Camera | undefined} None until the user travels. */
  camera;
  /** @type {Pixel | null} */
  pointer = null;
  /** @type {Pixel | undefined} Where the marked point was last drawn. */
  mark;
  /** @type {Picture} */
  #look = {};
  #diagram;
  #drawn = '';
  #version = -1;
  #stop = '';
  /** @type {number[] | null} The footprint, in the last whole picture, of the site in hand. */
  #footprint = null;
  /** @type {'whole' | 'dragged' | 'veiled'} */
  #shown = 'whole';
  /** How many times too heavy the last picture at rest would be to move. */
  #load = 0;
  /** @type {Map<string, Pace>} By the kind of gesture, for the look on show. */
  #paces = new Map();
  /** @type {Pace | undefined} That of the last frame, if it was drawn to one. */
  #pace;
  /** @type {string[]} What the last picture at rest left out. */
  notes = [];
  /** @type {Pixel | undefined} The size of the part of the last picture that was not its legend's. */
  #plot;

  /**
   * @param {Diagram} diagram
   * @param {Camera} [camera]
   */
  constructor(diagram, camera) {
    this.#diagram = diagram;
    this.camera = camera;
  }

  /** @param {Picture} look */
  set look(look) {
    // A change of view keeps the place, but each view of a plane has a scale of its own.
    if (this.#look.width !== undefined && look.view !== this.#look.view && !this.#diagram.facts.angular) {
      this.camera &&= { ...this.camera, zoom: 1, pan: undefined, extent: undefined };
    }
    // A camera that is given anew overrules all travelling.
    if (this.#look.width !== undefined && JSON.stringify(look.camera) !== JSON.stringify(this.#look.camera)) this.camera = undefined;
    const [before, after] = [this.#look, look].map((each) => JSON.stringify({ ...each, camera: 0, sweep: Boolean(each.sweep) }));
    if (before !== after) this.#paces.clear();
    this.#look = look;
  }

  /** @param {number[]} mark */
  moveMark(mark) {
    this.#look = { ...this.#look, mark };
  }

  /** @returns {Picture} */
  get picture() {
    return { ...this.#look, camera: this.camera ?? this.#look.camera };
  }

  /** @returns {Pixel} */
  get middle() {
    const [width = 0, height = 0] = this.#plot ?? [this.#look.width, this.#look.height];
    return [width / 2, height / 2];
  }

  /**
   * Returns the nearest pixel at which a whole dot shows.
   * @param {Pixel} at
   */
  confine(at) {
    const margin = 6;
    return /** @type {Pixel} */ (this.middle.map((half, axis) => Math.max(margin, Math.min(at[axis], 2 * half - margin))));
  }

  /**
   * Returns the highest of the first few dots that a pick lights up. A tip above that hides none of them.
   * @param {Pick} pick
   */
  topOf({ pixel, sites }) {
    const others = (sites ?? []).slice(1, MOST_AVOIDED).map((site) => this.#diagram.pixel(site, this.picture));
    return others.reduce((top, other) => (other && top && other[1] < top[1] ? other : top), pixel) ?? pixel;
  }

  /** The default camera follows the sites; it must hold still while they are edited. */
  hold() {
    this.camera ??= this.#diagram.travel({}, this.picture);
  }

  /** @param {number | null} site */
  grasp(site) {
    this.#footprint = site === null ? null : this.#diagram.footprint(site, this.picture);
  }

  /**
   * Draws as little as will do: nothing, a patch round the site in hand or of the sweep, or everything.
   * @param {{ version: number, hand: number | null, moving: boolean, scrubbing?: boolean, focus?: number[], pointed?: string, timing?: Timing }} state
   *   `pointed` annotates what is pointed at in another view, and `timing` is that of the last frame.
   * @returns {Parts}
   */
  redraw({ version, hand, moving, scrubbing, focus, pointed, timing }) {
    const diagram = this.#diagram;
    if (timing) this.#pace?.note(timing);
    // Moving a site that has no footprint changes the whole picture, as travelling does.
    const isAllMoving = moving && (hand === null || !this.#footprint);
    const gesture = hand === null ? 'travel' : 'edit';
    const haste = this.#hasteFor(isAllMoving ? gesture : scrubbing && this.#look.sweep ? 'sweep' : undefined);
    const [detail, mostLinks] = diagram.size < CROWD ? [1.5, undefined] : [4, CROWD_LINKS];
    // Under the veil of a sweep, the picture stays as it is at rest.
    const picture = { ...this.picture, detail, focus, mostLinks, haste: isAllMoving ? haste : 0 };
    if (pointed) picture.annotate += `;${pointed}`;
    const [description, stop] = [JSON.stringify({ ...picture, sweep: picture.sweep && 0 }), JSON.stringify(picture.sweep)];
    const [same, edited, stopped] = [description === this.#drawn, version !== this.#version, stop === this.#stop];
    // A patch stands in for the whole picture only while its gesture lasts.
    const willDo = { whole: true, dragged: hand !== null, veiled: scrubbing }[this.#shown];
    if (same && !edited && stopped && willDo) return {};
    const footprint = hand === null ? null : diagram.footprint(hand, picture);
    /** @type {Parts} */
    let parts;
    if (picture.sweep && scrubbing && same && !edited) parts = this.#veiled(picture, haste);
    else if (same && this.#footprint && footprint) parts = this.#dragged(picture, [...this.#footprint, ...footprint]);
    else parts = this.#whole(picture, footprint);
    [this.#drawn, this.#version, this.#stop] = [description, version, stop];
    return parts;
  }

  /** @param {'travel' | 'edit' | 'sweep'} [gesture] */
  #hasteFor(gesture) {
    // Most of a sweep's picture lies still under its veil. A site is moved to see what its cell does, so that keeps its colour.
    if (gesture && !this.#paces.has(gesture)) {
      this.#paces.set(gesture, new Pace(gesture === 'sweep' ? 0 : this.#load, gesture === 'edit' ? MOST_HASTE - 1 : MOST_HASTE));
    }
    const pace = gesture && this.#paces.get(gesture);
    if (pace !== this.#pace) this.#pace?.rest();
    this.#pace = pace;
    return pace?.haste ?? 0;
  }

  /**
   * @param {Picture} picture
   * @param {number[] | null} footprint
   */
  #whole(picture, footprint) {
    const start = performance.now();
    const parts = this.#diagram.draw(picture);
    if (!picture.haste) {
      const load = Math.max(parts.svg.length / LIGHT.letters, (performance.now() - start) / LIGHT.ms);
      // What was learnt of a much lighter picture no longer holds.
      if (load > 2 * Math.max(this.#load, 1)) this.#paces.clear();
      [this.#load, this.notes] = [load, parts.notes];
    }
    [this.#shown, this.#footprint, this.#plot, this.mark] = ['whole', footprint, parts.plot, parts.mark];
    return parts;
  }

  /**
   * @param {Picture} picture
   * @param {number[]} within
   */
  #dragged(picture, within) {
    this.#shown = 'dragged';
    return { patch: this.#diagram.svg({ ...picture, within }) };
  }

  /**
   * Draws the finished cells once, and at each stop only a veil over those still to come, which takes a quarter of the time.
   * @param {Picture} picture
   * @param {number} haste
   */
  #veiled(picture, haste) {
    const svg = this.#shown === 'veiled' ? undefined : this.#diagram.svg({ ...picture, part: 'still' });
    this.#shown = 'veiled';
    return { svg, patch: this.#diagram.svg({ ...picture, haste, part: 'moving' }) };
  }
}
