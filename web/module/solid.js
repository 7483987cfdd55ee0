// A solid in Go's memory, seen from JavaScript.
import { checked } from './arguments.js';
import { forget, hold } from './handles.js';

/** @import { CallName } from './arguments.js' */
/** @import { Camera, Gesture, Measures, Picture, SpaceOptions, Surface } from './types.js' */

export class Solid {
  #send;

  /**
   * Use `ec.solid(contours)`.
   * @param {import('./runtime.js').Call} call
   * @param {number} handle
   */
  constructor(call, handle) {
    this.#send = hold(this, call, handle);
  }

  /**
   * @param {CallName} name
   * @param {unknown[]} args
   */
  #call(name, ...args) {
    return this.#send(name, ...checked(name, args));
  }

  /**
   * @param {[]} none
   * @returns {Surface}
   */
  surface(...none) {
    return this.#call('surface', ...none);
  }

  /**
   * Is `surface` without its vertices and triangles.
   * @param {[]} none
   * @returns {Measures}
   */
  measures(...none) {
    return this.#call('measures', ...none);
  }

  /**
   * @param {[]} none
   * @returns {Uint8Array<ArrayBuffer>} A binary STL file.
   */
  stl(...none) {
    return this.#call('stl', ...none);
  }

  /**
   * @param {[]} none
   * @returns {string} A Wavefront OBJ file.
   */
  obj(...none) {
    return this.#call('obj', ...none);
  }

  /**
   * @param {Picture | readonly Picture[]} [picture] Several go in a row. The views `solid` and `overlay` show the middle two slices.
   * @returns {string} A standalone SVG document.
   */
  svg(picture) {
    return this.#call('svg', picture);
  }

  /**
   * @param {Picture | readonly Picture[]} [picture]
   * @returns {{ text: string, warnings: string[] }}
   */
  tikz(picture) {
    return this.#call('tikz', picture);
  }

  /**
   * Returns the camera after a gesture on a picture.
   * @param {Gesture} gesture
   * @param {Picture} [picture]
   * @returns {Camera}
   */
  travel(gesture, picture) {
    return this.#call('travel', gesture, picture);
  }

  /**
   * Returns the corners of two slices as rows of the space `planes`, and what `setSolid` takes.
   * @param {readonly number[]} [slices] By default the middle two.
   * @returns {{ options: SpaceOptions, points: Float64Array, frame: number[], slices: number[] }}
   */
  pair(slices) {
    return this.#call('pair', slices);
  }

  /**
   * Counts the outlines in two slices, and the tetrahedra between them.
   * @param {readonly number[]} [slices] By default the middle two.
   * @returns {{ outlines: number[], kept: number, dropped: number }}
   */
  slab(slices) {
    return this.#call('slab', slices);
  }

  /** Releases the memory, once no diagram shows it. Later calls throw `freed`; freeing again does nothing. */
  free() {
    forget(this, this.#send);
  }
}
