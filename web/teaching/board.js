// What the companions of one figure share: its variables, how it started, and the news that it has changed.
import { evaluate, numberIn, parse } from './formula.js';
import { meaningIn } from './quantities.js';
import { Reading, UnknownName } from './reading.js';

/** @import { EmptyCircleElement } from '../figure/figure.js' */
/** @import { Value } from './formula.js' */

/**
 * @typedef {object} Member
 * @property {() => unknown} [refresh] Called when the diagram, the mark or a variable has changed.
 * @property {() => unknown} [restart] Called when the figure is back at its start.
 */

/** The attributes that formulas read. */
const READ = ['mark', 'order', 'sweep', 'sweep-step'];

/** @type {WeakMap<Element, Board>} */
const boards = new WeakMap();

/**
 * Returns the board of the figure that an element belongs to: the one that its `for` names, or the first inside it, or of
 * those in its closest ancestor that has any, the last before it or else the first.
 * @param {Element} element
 */
export function boardOf(element) {
  const id = element.getAttribute('for');
  let figure = id === null ? element.querySelector('empty-circle') : /** @type {Document} */ (element.getRootNode()).getElementById(id);
  for (let parent = element.parentNode; parent && !figure && id === null; parent = parent.parentNode) {
    const figures = [...parent.querySelectorAll('empty-circle')];
    figure = figures.filter((each) => each.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING).pop() ?? figures[0];
  }
  if (figure?.localName !== 'empty-circle') return undefined;
  const board = boards.get(figure) ?? new Board(/** @type {EmptyCircleElement} */ (figure));
  boards.set(figure, board);
  return board;
}

export class Board {
  /** @type {Map<string, number>} */
  variables = new Map();
  /** @type {Set<Member>} */
  members = new Set();
  /** Counts the times that the figure has been opened, and the changes to its diagram since the last. */
  opens = 0;
  version = 0;
  /** @type {Map<string, string | null>} What the attributes were before a companion or the reader changed them. */
  #initial;
  #reading;
  #state = '';
  #isRefreshing = false;
  #isStale = false;
  /** @type {Promise<unknown>} */
  #turn = Promise.resolve();

  /** @param {EmptyCircleElement} figure */
  constructor(figure) {
    this.figure = figure;
    this.#reading = new Reading(figure);
    this.#initial = new Map([['mark', figure.getAttribute('mark')]]);
    figure.addEventListener('open', () => {
      this.opens++;
    });
    figure.addEventListener('draw', (event) => {
      this.version = /** @type {CustomEvent} */ (event).detail.version;
      this.refresh();
    });
  }

  /** @param {string} name */
  initial(name) {
    return this.#initial.has(name) ? (this.#initial.get(name) ?? null) : this.figure.getAttribute(name);
  }

  /**
   * Sets an attribute of the figure, or removes it.
   * @param {string} name
   * @param {string | null} value
   */
  set(name, value) {
    const known = /** @type {typeof EmptyCircleElement} */ (this.figure.constructor).observedAttributes;
    if (!known.includes(name)) throw new Error(`A figure has no attribute ${name}.`);
    this.#initial.set(name, this.initial(name));
    if (value === null) this.figure.removeAttribute(name);
    else this.figure.setAttribute(name, value);
  }

  /**
   * Runs some work after all that was asked for before it, and shows in the figure why it failed, if it does.
   * @param {() => unknown} work
   */
  inTurn(work) {
    this.#turn = this.#turn.then(work).catch((error) => this.complain(error));
    return this.#turn;
  }

  /** @param {unknown} error */
  complain(error) {
    const { code, message } = /** @type {import('../module/runtime.js').Refusal} */ (error);
    if (code !== 'cancelled' && !this.#isOfAbsence(error)) this.figure.complain(message);
  }

  /**
   * Whether an error is about something that a reader may have taken away, which is no fault of the author's.
   * @param {unknown} error
   */
  #isOfAbsence(error) {
    if (error instanceof UnknownName) return Boolean(this.figure.journal?.edits?.some(([verb]) => verb === 'remove'));
    return /** @type {{ code?: string }} */ (error).code === 'unknown-site';
  }

  /** Returns the reading, which is a new one if anything that formulas read has changed. */
  read() {
    const state = JSON.stringify([this.opens, this.version, [...this.variables], READ.map((name) => this.figure.getAttribute(name))]);
    if (state !== this.#state) [this.#state, this.#reading, this.#isStale] = [state, new Reading(this.figure), true];
    return this.#reading;
  }

  /** Tells the members of a change. One round is under way at a time, so a drag is never held up. */
  async refresh() {
    if (!this.figure.opened) return;
    this.read();
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    while (this.#isStale) {
      this.#isStale = false;
      await Promise.all([...this.members].map((member) => Promise.resolve(member.refresh?.()).catch((error) => this.complain(error))));
    }
    this.#isRefreshing = false;
  }

  /** @param {Member} member */
  join(member) {
    this.members.add(member);
    this.#isStale = true;
    this.refresh();
  }

  /**
   * @param {string} formula
   * @returns {Promise<Value>}
   */
  async measure(formula) {
    return evaluate(parse(formula), meaningIn(this.read(), this.variables));
  }

  /** @param {string} formula A condition on a site that is not there does not hold. */
  async holds(formula) {
    try {
      return Boolean(numberIn(await this.measure(formula)));
    } catch (error) {
      if (this.#isOfAbsence(error)) return false;
      throw error;
    }
  }

  /** @param {string} template Each formula in braces gives way to its value. */
  async fill(template) {
    const parts = template.split(/\{(.*?)\}/);
    return (await Promise.all(parts.map((part, i) => (i % 2 ? this.measure(part) : part)))).join('');
  }

  /** Puts the sites, the attributes, the cameras and the companions back as they were. */
  async restart() {
    const { figure } = this;
    await figure.ready.catch(() => {});
    figure.dissolve();
    if (figure.journal) await figure.open({ ...figure.journal, edits: [], cameras: undefined });
    for (const [name, value] of this.#initial) this.set(name, value);
    await figure.settled();
    await Promise.all([...this.members].map((member) => member.restart?.()));
  }
}
