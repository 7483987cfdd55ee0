// One view of a scene: its camera, its pointer, and what was last drawn in it.

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Camera, Drawing, Pick, Picture, Pixel } from '../module/types.js' */

/** @typedef {Partial<Drawing> & { patch?: string }} Parts */

/** From this many sites on, even a picture at rest leaves out what is under a few pixels. */
const CROWD = 5000;
/** A crowd whose picture at rest is longer than this, or took longer to make, moves as a sketch. */
const HEAVY = { letters: 100_000, ms: 50 };
/** The most links that are drawn while the picture moves, and among a crowd at rest. */
const MOST_LINKS = { moving: 600, crowd: 10_000 };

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
  #heavy = false;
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
    this.#look = look;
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
   * @param {{ version: number, hand: number | null, rough: boolean, scrubbing?: boolean, focus?: number[] }} state
   * @returns {Parts}
   */
  redraw({ version, hand, rough, scrubbing, focus }) {
    const diagram = this.#diagram;
    const detail = diagram.size < 500 ? 1.5 : diagram.size < CROWD ? (rough ? 5 : 1.5) : rough ? 14 : 4;
    // Moving a linked site changes the whole picture, as travelling does.
    const isMoving = rough || (hand !== null && !this.#footprint && version !== this.#version);
    const mostLinks = isMoving ? MOST_LINKS.moving : diagram.size < CROWD ? undefined : MOST_LINKS.crowd;
    const picture = { ...this.picture, detail, focus, mostLinks, sketch: rough && this.#heavy };
    const [description, stop] = [JSON.stringify({ ...picture, sweep: picture.sweep && 0 }), JSON.stringify(picture.sweep)];
    const [same, edited, stopped] = [description === this.#drawn, version !== this.#version, stop === this.#stop];
    // A patch stands in for the whole picture only while its gesture lasts.
    const willDo = { whole: true, dragged: hand !== null, veiled: scrubbing }[this.#shown];
    if (same && !edited && stopped && willDo) return {};
    const footprint = hand === null ? null : diagram.footprint(hand, picture);
    /** @type {Parts} */
    let parts;
    if (picture.sweep && scrubbing && same && !edited) parts = this.#veiled(picture);
    else if (same && this.#footprint && footprint) parts = this.#dragged(picture, [...this.#footprint, ...footprint]);
    else parts = this.#whole(picture, rough, footprint);
    [this.#drawn, this.#version, this.#stop] = [description, version, stop];
    return parts;
  }

  /**
   * @param {Picture} picture
   * @param {boolean} rough
   * @param {number[] | null} footprint
   */
  #whole(picture, rough, footprint) {
    const start = performance.now();
    const parts = this.#diagram.draw(picture);
    if (!rough) this.#heavy = this.#diagram.size >= CROWD && (parts.svg.length > HEAVY.letters || performance.now() - start > HEAVY.ms);
    if (picture.mostLinks !== MOST_LINKS.moving) this.notes = parts.notes;
    [this.#shown, this.#footprint, this.#plot] = ['whole', footprint, parts.plot];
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
   */
  #veiled(picture) {
    const svg = this.#shown === 'veiled' ? undefined : this.#diagram.svg({ ...picture, part: 'still' });
    this.#shown = 'veiled';
    return { svg, patch: this.#diagram.svg({ ...picture, part: 'moving' }) };
  }
}
