// One reading of a figure's diagram. It asks the module each thing once.
import { list } from '../figure/attributes.js';
import { refusal } from '../module/runtime.js';

/** @import { EmptyCircleElement } from '../figure/figure.js' */
/** @import { Value } from './formula.js' */

/** @typedef {Pick<EmptyCircleElement, 'ask' | 'getAttribute'>} Subject */

export class UnknownName extends Error {
  /** @param {unknown} name */
  constructor(name) {
    super(`There is no site or quantity called “${name}”.`);
  }
}

export class Reading {
  #figure;
  /** @type {Map<string, Promise<any>>} */
  #answers = new Map();

  /** @param {Subject} figure */
  constructor(figure) {
    this.#figure = figure;
  }

  /**
   * @template T
   * @param {unknown[]} key
   * @param {() => Promise<T>} work
   * @returns {Promise<T>}
   */
  once(key, work) {
    const text = JSON.stringify(key);
    const answer = this.#answers.get(text) ?? work();
    this.#answers.set(text, answer);
    return answer;
  }

  /** @type {Subject['ask']} */
  ask = (method, ...args) => this.once([method, ...args], () => this.#figure.ask(method, ...args));

  /** @param {string} name */
  attribute(name) {
    return this.#figure.getAttribute(name);
  }

  get order() {
    return Number(this.attribute('order') ?? 1);
  }

  /** Where the sweep on show has stopped. With none on show it runs to its end. */
  get stop() {
    const [step, radius] = [this.attribute('sweep-step'), this.attribute('sweep')];
    return step ? { step: Number(step) } : radius ? { radius: Number(radius) } : {};
  }

  /**
   * Returns the id of a site, given its label, or `#` and its id.
   * @param {Value | undefined} name
   */
  async id(name) {
    const [{ sites }, labels] = await Promise.all([this.ask('points'), this.ask('labels')]);
    const isId = /^#\d+$/.test(String(name));
    const place = isId ? sites.indexOf(Number(String(name).slice(1))) : labels.indexOf(String(name));
    if (place < 0) throw isId ? refusal({ code: 'unknown-site', message: `There is no site ${name}.` }) : new UnknownName(name);
    return sites[place];
  }

  /** @param {Value[]} names */
  ids(names) {
    return Promise.all(names.map((name) => this.id(name)));
  }

  /** @param {number} id */
  async name(id) {
    return (await this.ask('label', id)) || `#${id}`;
  }

  /**
   * Returns the coordinates of a site, of the mark or of a point.
   * @param {Value | undefined} place
   */
  async row(place) {
    if (Array.isArray(place)) return place;
    if (place !== 'mark') return this.ask('point', await this.id(place));
    const words = list(this.attribute('mark'));
    if (!words.length) throw new Error('This figure needs a mark, such as mark="0.2,0.1".');
    return words.map(Number);
  }

  /**
   * Returns all the sites by their exact distance from a point, the nearest first.
   * @param {Value | undefined} place
   */
  async ranking(place) {
    const [row, [k]] = await Promise.all([this.row(place), this.ask('counts')]);
    return this.ask('nearest', [row], { k: Math.max(k, 1) });
  }
}
