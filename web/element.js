// Defines <empty-circle>: events in, SVG out. The work is done in a worker.
import { listen } from './gestures.js';
import { RemoteScene } from './remote.js';
import { furnish } from './shadow.js';
import { census, coordinates } from './words.js';

/** @import { Action, Frame, Scene, Source } from './scene.js' */
/** @import { Picture, Space } from './types.js' */

/** @typedef {Awaited<ReturnType<Scene['open']>>} Opened */

const SOURCE_ATTRIBUTES = ['space', 'src', 'points'];
const REST_MS = 200;

export class EmptyCircleElement extends HTMLElement {
  static observedAttributes = [...SOURCE_ATTRIBUTES, 'view', 'layers', 'theme', 'sweep', 'sweep-step'];

  /** @type {Promise<unknown>} Settles once what the attributes last asked for is drawn. */
  ready = Promise.resolve();
  /** @type {Opened | undefined} What is known of the diagram on show. */
  opened;

  #parts = furnish(this);
  #scene = new RemoteScene();
  #resizes = new ResizeObserver(() => this.#draw());
  /** @type {Action[]} */
  #actions = [];
  /** @type {Promise<void>} The last frame asked for. */
  #frame = Promise.resolve();
  #frameIsQueued = false;
  #loadIsQueued = false;
  #loads = 0;
  /** @type {Promise<Opened>} The last source asked for. */
  #opening = new Promise(() => {});
  /** A timer that runs while the picture is in motion. */
  #motion = 0;

  constructor() {
    super();
    listen(
      this.#parts.stage,
      (action) => this.#act(action),
      (name) => this.hasAttribute(name),
    );
    this.#parts.visit.addEventListener('click', () => this.#act({ type: 'visit' }));
    this.#parts.erase.addEventListener('click', () => this.#act({ type: 'delete' }));
  }

  connectedCallback() {
    this.#resizes.observe(this.#parts.stage);
    if (!this.opened) this.#load();
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    // A figure that is only being moved is back by then.
    setTimeout(() => {
      if (this.isConnected) return;
      this.opened = undefined;
      this.#scene.call('free').catch(() => {});
    });
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (!this.isConnected) return;
    if (SOURCE_ATTRIBUTES.includes(name)) this.#load();
    else if (this.opened) this.ready = this.#draw();
  }

  /**
   * Shows a file, a recipe or rows. If they are refused, the figure says why and keeps its picture.
   * @param {Source} source
   * @returns {Promise<Opened>}
   */
  open(source) {
    return this.#open(async () => source);
  }

  /**
   * Returns what is on screen as a standalone document.
   * @param {Picture} [changes]
   */
  svg(changes) {
    return this.#scene.call('svg', { ...this.#look(), detail: 0.5, ...changes });
  }

  /** Undoes all travelling and zooming. */
  recentre() {
    this.#act({ type: 'recentre' });
  }

  #load() {
    if (this.#loadIsQueued) return;
    this.#loadIsQueued = true;
    this.#open(async () => {
      // Attributes that are set together are read together.
      await Promise.resolve();
      this.#loadIsQueued = false;
      return this.#source();
    });
  }

  /** @returns {Promise<Source>} */
  async #source() {
    const space = /** @type {Space | null} */ (this.getAttribute('space')) ?? undefined;
    const src = this.getAttribute('src');
    if (!src) {
      const rows = (this.getAttribute('points') ?? '').replace(/\s*,\s*/g, ',').match(/\S+/g) ?? [];
      return { space, points: rows.map((row) => row.split(',').map((x) => (x ? Number(x) : Number.NaN))) };
    }
    const response = await fetch(src).catch(() => undefined);
    if (!response?.ok) throw new Error(`Could not load ${src}.`);
    return { space, name: src, file: await response.arrayBuffer() };
  }

  /** @param {() => Promise<Source>} obtain */
  #open(obtain) {
    const turn = ++this.#loads;
    /** @type {Promise<Opened>} */
    const opening = obtain().then(async (source) => {
      // A later request has overtaken this one.
      if (turn !== this.#loads) return this.#opening;
      this.opened = await this.#scene.call('open', source);
      this.#actions = [];
      this.#parts.alert.textContent = '';
      this.dispatchEvent(new CustomEvent('open', { detail: this.opened }));
      await this.#draw();
      return this.opened;
    });
    opening.catch((error) => this.#complain(error));
    this.ready = this.#opening = opening;
    return opening;
  }

  /** @param {unknown} error */
  #complain(error) {
    this.#parts.alert.textContent = /** @type {Error} */ (error).message;
  }

  /** @param {Action} action */
  #act(action) {
    const last = this.#actions.at(-1);
    if (last?.type === action.type && (action.type === 'hover' || action.type === 'drag')) this.#actions.pop();
    this.#actions.push(action);
    if (action.type === 'press') this.#parts.alert.textContent = '';
    if (action.type === 'drag' || action.type === 'travel') {
      clearTimeout(this.#motion);
      this.#motion = setTimeout(() => {
        this.#motion = 0;
        this.#draw();
      }, REST_MS);
    }
    this.#draw();
  }

  /** @returns {Picture} */
  #look() {
    const { clientWidth, clientHeight } = this.#parts.stage;
    const [radius, step] = ['sweep', 'sweep-step'].map((name) => this.getAttribute(name));
    return {
      sweep: step !== null ? { step: Number(step) } : radius !== null ? { radius: Number(radius) } : undefined,
      view: this.getAttribute('view') ?? undefined,
      layers: this.getAttribute('layers') ?? undefined,
      theme: this.getAttribute('theme') === 'dark' ? 'dark' : 'light',
      width: clientWidth,
      height: clientHeight,
    };
  }

  /** Asks for a frame. One is in the worker at a time, and actions that come meanwhile share the next. */
  #draw() {
    if (this.#frameIsQueued || !this.opened) return this.#frame;
    this.#frameIsQueued = true;
    this.#frame = this.#frame.then(async () => {
      this.#frameIsQueued = false;
      if (!this.opened) return;
      try {
        const state = { editable: this.hasAttribute('editable'), moving: this.#motion !== 0 };
        this.#show(await this.#scene.call('frame', this.#look(), this.#actions.splice(0), state));
      } catch (error) {
        this.#complain(error);
      }
    });
    return this.#frame;
  }

  /** @param {Frame} frame */
  #show({ svg, patch, progress, counts, pick, held, near }) {
    const { stage, picture, overlay, tip, name, place, tools, status } = this.#parts;
    // Go has escaped the labels; nothing else of a user's is in these documents.
    if (svg !== undefined) picture.innerHTML = svg;
    if (svg !== undefined || patch !== undefined) this.#parts.patch.innerHTML = patch ?? '';
    overlay.innerHTML = pick && !this.#motion ? pick.overlay : '';
    if (counts && status.textContent !== census(counts)) status.textContent = census(counts);
    if (progress) this.dispatchEvent(new CustomEvent('sweep', { detail: progress }));
    stage.classList.toggle('near', near);
    tools.hidden = !held;
    tip.hidden = !pick?.row || this.#motion !== 0;
    if (!pick?.row || tip.hidden) return;
    name.textContent = pick.label || `Site ${pick.site}`;
    place.textContent = coordinates(pick.row);
    const x = Math.max(0, Math.min(pick.pixel[0] + 12, stage.clientWidth - tip.offsetWidth));
    const y = Math.max(0, Math.min(pick.pixel[1] - 12, stage.clientHeight) - tip.offsetHeight);
    tip.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }
}

if (!customElements.get('empty-circle')) customElements.define('empty-circle', EmptyCircleElement);
