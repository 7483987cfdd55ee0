// <ec-stepper>: goes through the items of a list, whose data attributes are set on the figure, or with `run` through an algorithm.
import { keepSwipes } from '../figure/gestures.js';
import { button, Companion, part, textOf } from './companion.js';
import { glide, isCalm } from './motion.js';
import { RUNS, starOf } from './runs.js';

/** @import { Step } from './runs.js' */

const GLIDE_MS = 600;
const PLAY_MS = 1500;
/** The attributes that go from one number to the next through those between. All others fade. */
const GLIDING = ['sweep', 'curvature', 'explode'];

export class Stepper extends Companion {
  /** @type {Step[]} */
  #steps = [];
  /** @type {HTMLElement[]} */
  #items = [];
  /** The step that has been asked for. */
  #at = 0;
  #range = Object.assign(document.createElement('input'), { type: 'range', min: '0', max: '0', value: '0' });
  #play = button('Play', () => (this.#timer ? this.#pause() : this.#start()));
  #words = part('p', 'ec-words');
  #timer = 0;
  /** What the run was last worked out for. Its own edits do not count. */
  #planned = '';
  #ownEdits = 0;
  #opens = 0;
  /** @type {number | undefined} The site that the step on show has inserted. */
  #inserted;

  furnish() {
    const move = (/** @type {number} */ to) => {
      this.#pause();
      this.go(to);
    };
    this.#range.setAttribute('aria-label', 'Step');
    this.#range.addEventListener('input', () => move(this.#range.valueAsNumber));
    keepSwipes(this.#range);
    const bar = part(
      'div',
      'ec-bar',
      button('‹', () => this.step(-1), 'Previous step'),
      button('›', () => this.step(1), 'Next step'),
      this.#range,
    );
    this.#items = [.../** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll(':scope > ol > li'))];
    if (this.hasAttribute('run')) {
      this.#words.append(...this.childNodes);
      this.append(this.#words);
      bar.append(this.#play);
    } else {
      this.#words.classList.add('ec-spoken');
      this.append(this.#words);
      for (const [i, item] of this.#items.entries()) item.addEventListener('click', () => move(i));
      this.#steps = this.#items.map((item) => ({ attributes: dataOf(item) }));
    }
    this.#words.setAttribute('aria-live', 'polite');
    this.prepend(bar);
    this.#at = this.#first;
    this.#mark();
  }

  get #first() {
    const start = this.getAttribute('start');
    return start === 'last' ? Number.POSITIVE_INFINITY : Number(start ?? 1) - 1;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#pause();
  }

  restart() {
    this.#pause();
    this.#at = this.#first;
    return this.#plan().then(() => this.#show(this.#clamped(this.#at), false));
  }

  /** The work waits for its turn, which the caller may have. So it is not awaited. */
  refresh() {
    if (this.#state === this.#planned) return;
    this.board.inTurn(async () => {
      if (this.#state === this.#planned) return;
      await this.#plan();
      await this.#show(this.#clamped(this.#at), false);
    });
  }

  get #state() {
    const { opens, version, figure } = this.board;
    return this.hasAttribute('run') ? `${opens} ${version - (opens === this.#opens ? this.#ownEdits : 0)} ${figure.mark}` : 'written';
  }

  async #plan() {
    if (this.#opens !== this.board.opens) [this.#opens, this.#ownEdits, this.#inserted] = [this.board.opens, 0, undefined];
    // Inserting again after each of the reader's moves would take the site out of their hand.
    if (this.#inserted !== undefined) this.#at = 0;
    await this.#insert(undefined);
    this.#planned = this.#state;
    const [name, ...words] = this.getAttribute('run')?.trim().split(/\s+/) ?? [];
    if (name === undefined && !this.#items.length) throw new Error('A stepper needs an <ol> of steps, or a run.');
    if (name === undefined) return;
    if (!Object.hasOwn(RUNS, name)) throw new Error(`A stepper cannot run “${name}”. Choose from: ${Object.keys(RUNS).join(', ')}.`);
    // A reader who was at the end stays there.
    if (this.#steps.length > 1 && this.#at === this.#steps.length - 1) this.#at = Number.POSITIVE_INFINITY;
    this.#steps = await RUNS[name](this.board.read(), ...words);
  }

  /** @param {number} at */
  #clamped(at) {
    return Math.max(0, Math.min(at, this.#steps.length - 1));
  }

  /** @param {number} by */
  step(by) {
    this.#pause();
    return this.go(this.#clamped(this.#at) + by);
  }

  /** @param {number} to From 0. */
  go(to) {
    const at = this.#clamped(to);
    this.#at = at;
    this.#mark();
    return this.board.inTurn(async () => {
      await this.board.figure.ready;
      if (this.#at === at) await this.#show(at, true);
    });
  }

  /** Makes the controls and the words say which step it is. */
  #mark() {
    const at = this.#clamped(this.#at);
    Object.assign(this.#range, { max: String(Math.max(this.#steps.length - 1, 0)), value: String(at) });
    this.#range.setAttribute('aria-valuetext', `${at + 1} of ${this.#steps.length}`);
    for (const [i, item] of this.#items.entries()) item.setAttribute('aria-current', i === at ? 'step' : 'false');
    const words = this.#steps[at]?.words ?? (this.#items[at] && textOf(this.#items[at]));
    if (words && words !== this.#words.textContent) this.#words.textContent = words;
  }

  /**
   * @param {number} at
   * @param {boolean} isAnimated
   */
  async #show(at, isAnimated) {
    const { board } = this;
    const step = this.#steps[at];
    if (!step) return;
    if (Number.isFinite(this.#at)) this.#at = this.#clamped(this.#at);
    this.#mark();
    const names = new Set(this.#steps.flatMap(({ attributes }) => Object.keys(attributes)));
    const wanted = (/** @type {string} */ name) => step.attributes[name] ?? (name === 'sweep-step' ? null : board.initial(name));
    const gliding = GLIDING.filter(
      (name) => names.has(name) && wanted(name) && board.figure.getAttribute(name) && wanted(name) !== board.figure.getAttribute(name),
    );
    if (isAnimated && gliding.length) {
      if (gliding.includes('sweep')) board.set('sweep-step', null);
      const [from, to] = [gliding.map((name) => Number(board.figure.getAttribute(name))), gliding.map((name) => Number(wanted(name)))];
      const set = (/** @type {number[]} */ values) => values.map((value, k) => board.set(gliding[k], String(value)));
      await glide(from, to, GLIDE_MS, set, () => this.#at !== at);
    } else if (isAnimated) board.figure.dissolve();
    await this.#insert(step.inserted);
    const added = step.inserted ? await starOf(board.figure, step.inserted) : step.attributes.annotate;
    for (const name of names) board.set(name, name === 'annotate' ? `${board.initial(name) ?? ''};${added ?? ''}` : wanted(name));
  }

  /** @param {number[] | undefined} row With none, it takes back the last. */
  async #insert(row) {
    const [{ figure }, last] = [this.board, this.#inserted];
    if (row && last === undefined) {
      this.#ownEdits++;
      await figure.edit(['insert', row]);
      this.#inserted = (await figure.locate(row)).site ?? undefined;
    } else if (!row && last !== undefined) {
      this.#inserted = undefined;
      if (!(await figure.ask('points')).sites.includes(last)) return;
      this.#ownEdits++;
      await figure.edit(['remove', last]);
    }
  }

  #start() {
    const advance = () => {
      this.#timer = setTimeout(advance, isCalm() ? 1.5 * PLAY_MS : PLAY_MS);
      this.go(this.#at >= this.#steps.length - 1 ? 0 : this.#at + 1);
      if (this.#at >= this.#steps.length - 1) this.#pause();
    };
    this.#play.textContent = 'Pause';
    advance();
  }

  #pause() {
    clearTimeout(this.#timer);
    [this.#timer, this.#play.textContent] = [0, 'Play'];
  }
}

/** @type {(item: Element) => Record<string, string>} */
const dataOf = (item) =>
  Object.fromEntries([...item.attributes].flatMap(({ name, value }) => (name.startsWith('data-') ? [[name.slice(5), value]] : [])));
