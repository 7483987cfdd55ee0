// <empty-circle>: events in, SVG out. The work is done in a worker.

import { adviceFor, FLAGS, LOOK, looksOf, SOURCE, shownBy, sourceInPage } from './attributes.js';
import { curves } from './history.js';
import { Nearness } from './nearness.js';
import { FrameClock } from './pace.js';
import { permissionsOf } from './permissions.js';
import { RemoteScene, setHost } from './remote.js';
import { Shadow } from './shadow.js';
import { obstacle, stillElement } from './still.js';
import { SHOWN } from './stored.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Picture, Row } from '../module/types.js' */
/** @import { Action } from './hand.js' */
/** @import { Edit } from './history.js' */
/** @import { Scene, Source } from './scene.js' */

/** @typedef {Awaited<ReturnType<Scene['open']>>} Opened */
/** @typedef {Diagram & import('../module/library.js').EmptyCircle & Omit<import('../module/solid.js').Solid, keyof Diagram>} Callable */
/** @typedef {'space' | 'src' | 'points' | 'example' | 'method' | 'dimension' | 'angle' | 'gap' | 'columns' | 'slices' | 'model' | 'angles' | 'curvature' | 'centre' | 'contour' | 'array' | 'view' | 'layers' | 'theme' | 'thickness' | 'sweep' | 'sweep-step' | 'order' | 'explode' | 'wedge' | 'plane' | 'axes' | 'highlight' | 'mark' | 'annotate' | 'light' | 'names' | 'pairs' | 'allow' | 'fixed' | 'links' | 'values' | 'camera' | 'color' | (typeof import('./stored.js').DATA_SHOWN)[number]} Attribute */
/** @typedef {'editable' | 'controls' | 'zoomable' | 'hash-rows' | 'skip-outside'} Flag */

/** A picture is drawn in full once it has been still for this long after an action. A hand that is still down may well go on. */
const REST_MS = { drag: 900, travel: 250, sweep: 250, edit: 250, release: 30 };
/** @type {(action: Action) => boolean} */
const isCurving = (action) => action.type === 'edit' && curves(action.edit);
const SWEEP = ['sweep', 'sweep-step'];
/** Work that takes longer than this says so. */
const PATIENCE_MS = 500;

/**
 * A figure that is made by its attributes has no other place to say that its values may be on the wrong sites, or why it has no solid.
 * @param {Opened} opened
 */
const doubtsOf = ({ attached, flaw }) =>
  attached
    .flatMap((found) =>
      found?.unsure && (found.kind === 'values' || found.skipped) ? `${found.name?.slice(0, 200)}: ${found.notes?.join(' ')}` : [],
    )
    .concat(flaw ?? [])
    .join(' ');

/** Importing the element must not fail where there is no page, as in a server's rendering. */
const Base =
  /** @type {new () => HTMLElement & Record<Exclude<Attribute, 'points'>, string | null> & Record<Flag, boolean> & import('./tag.js').Points} */ (
    globalThis.HTMLElement ?? Object
  );

export class EmptyCircleElement extends Base {
  static observedAttributes = [...new Set([...SOURCE, ...LOOK, ...FLAGS])];

  /** @type {Opened | undefined} What is known of the diagram on show. */
  opened;
  /** @type {Source | undefined} All that it takes to show the same again: `open` takes it. */
  journal;

  #shadow = new Shadow(this, (action) => this.#act(action));
  #scene = new RemoteScene(
    () => this.journal,
    (words) => {
      this.#shadow.part('.busy span').textContent = `${words}…`;
    },
  );
  #resizes = new ResizeObserver(() => this.#draw());
  #nearness = new Nearness(this, () => this.#wake());
  /** A figure sleeps, and costs nothing, until it nears the viewport or a script asks something of it. */
  #awake = false;
  /** @type {Promise<unknown>} */
  #ready = Promise.resolve();
  /** @type {Action[]} */
  #actions = [];
  /** @type {Promise<void>} The last frame asked for. */
  #frame = Promise.resolve();
  #frameIsQueued = false;
  #loadIsQueued = false;
  #hasFailedToDraw = false;
  #loads = 0;
  #loadOnShow = 0;
  /** @type {Promise<Opened>} The last source asked for. */
  #opening = new Promise(() => {});
  /** A timer that runs while the picture is in motion. */
  #motion = 0;
  /** A timer that runs for a moment after the sweep has moved. If it moves again meanwhile, it is being scrubbed. */
  #sweepPause = 0;
  #scrubbing = false;
  #clock = new FrameClock(() => this.#motion !== 0 || this.#scrubbing);
  #jobs = 0;
  /** @type {number | undefined} */
  #lastRadius;
  #repaint = () => this.#draw();
  #scheme = matchMedia('(prefers-color-scheme: dark)');

  constructor() {
    super();
    this.#shadow.part('.busy button').addEventListener('click', () => this.#scene.cancel());
  }

  /** @returns {Promise<unknown>} Settles once what the attributes last asked for is drawn. */
  get ready() {
    this.#wake();
    return this.#ready;
  }

  connectedCallback() {
    // A property that was set before the element was defined hides its accessor.
    for (const name of EmptyCircleElement.observedAttributes.filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#shadow.adopt();
    this.toggleAttribute('data-in-slide', Boolean(this.closest('.reveal .slides')));
    this.#resizes.observe(this.#shadow.part('.stages'));
    this.#nearness.watch();
    this.#scheme.addEventListener('change', this.#repaint);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#nearness.stop();
    this.#scheme.removeEventListener('change', this.#repaint);
    // A figure that is only being moved is back by then.
    setTimeout(() => {
      if (this.isConnected || !this.#awake) return;
      [this.opened, this.#awake] = [undefined, false];
      this.#loads++;
      this.#scene.call('free').catch(() => {});
    });
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} now
   */
  attributeChangedCallback(name, before, now) {
    if (before === now) return;
    if (this.opened && SWEEP.includes(name)) this.#noteSweep();
    if (name === 'curvature' && this.#isReshapeable()) this.#ready = this.edit(['reshape', { curvature: Number(now) }, true]);
    else if (SOURCE.includes(name) && !this.#awake) this.journal = undefined;
    else if (SOURCE.includes(name)) this.#load();
    else if (this.opened) this.#ready = Promise.allSettled([this.#opening]).then(() => this.#draw());
  }

  /**
   * Shows a file, a recipe, rows or contours. If they are refused, the figure says why and keeps its picture.
   * @param {Source | Promise<Source>} source
   * @returns {Promise<Opened>}
   */
  open(source) {
    this.#awake = true;
    return this.#open(async () => source);
  }

  /**
   * Returns each view on screen as a standalone document.
   * @param {Picture} [changes]
   */
  async svgs(changes) {
    await this.#shown();
    return this.#work(this.#scene.call('svgs', changes ?? {}));
  }

  /**
   * Returns the options of each view on screen, which `ask('svg', …)` and `ask('tikz', …)` make into one document.
   * @param {Picture} [changes]
   */
  async pictures(changes) {
    await this.#shown();
    return this.#scene.call('pictures', changes ?? {});
  }

  /**
   * Returns the first view.
   * @param {Picture} [changes]
   */
  async svg(changes) {
    return (await this.svgs(changes))[0];
  }

  /**
   * Calls a method of the diagram, the module or the solid that changes nothing, such as `extract`, `locate`, `csv` or `stl`.
   * @template {keyof Callable} Method
   * @param {Method} method
   * @param {unknown[]} args
   * @returns {Promise<Callable[Method] extends (...args: any) => infer Result ? Result : never>}
   */
  async ask(method, ...args) {
    await this.#shown();
    return this.#work(this.#scene.call('ask', method, args));
  }

  /** @param {Parameters<Diagram['extract']>[0]} [options] */
  extract(options) {
    return this.ask('extract', options);
  }

  /** @param {Parameters<Diagram['voronoi']>[0]} [options] */
  voronoi(options) {
    return this.ask('voronoi', options);
  }

  /** @param {Row} point */
  locate(point) {
    return this.ask('locate', point);
  }

  /**
   * Returns the scene as JSON that `open` takes as a file, or nothing if that would list more than so many sites.
   * @param {number} [most]
   * @param {boolean} [lean] Leaves out the values that are not on show.
   */
  async save(most, lean) {
    await this.ready.catch(() => {});
    return this.#scene.call('save', shownBy(this), most, lean);
  }

  /**
   * Says how like points a file is, from 0 to 3, and whether it fits or rather belongs to the sites on show, as their links or values.
   * @param {NonNullable<Source['file']>} file
   * @param {boolean} [atAGlance] Looks only at its first rows, and not at the sites.
   */
  appraise(file, atAGlance) {
    return this.#work(this.#scene.call('appraise', file, atAGlance));
  }

  /**
   * Returns the header and the first rows of a file.
   * @param {NonNullable<Source['file']>} file
   * @param {Source} [options] Those of `read`.
   */
  preview(file, options) {
    return this.#scene.call('preview', file, options);
  }

  /**
   * Returns a small picture of a `{ file }` with `read`'s options, from some of its rows. The figure stays as it is.
   * @param {Source} source
   * @param {Picture} [picture]
   */
  thumbnail(source, picture) {
    return this.#scene.call('thumbnail', source, picture ?? {});
  }

  /** Returns the facts about every space. It needs no diagram. */
  spaces() {
    return this.#scene.call('spaces');
  }

  /** @param {Edit} edit Such as `['insert', row]`, `['move', id, row]`, `['remove', id]`, `['relax']`, `['undo']` or `['redo']`. */
  async edit(edit) {
    if (!this.opened) await this.ready;
    return this.#act({ type: 'edit', edit });
  }

  /** @param {number} site Travels to it in every view, and lights it up. */
  async visit(site) {
    if (!this.opened) await this.ready;
    return this.#act({ type: 'visit', site });
  }

  /** @param {string} message Shows as the figure's own errors do. */
  complain(message) {
    this.#shadow.complain(message);
  }

  /** Waits until all that has been asked for is drawn, by the attributes and by the reader's hand too. */
  async settled() {
    await this.#shown();
    await this.#frame;
  }

  /** Fades from the picture on show to the one that the attributes ask for next, unless reduced motion is asked for. */
  dissolve() {
    if (this.opened && !matchMedia('(prefers-reduced-motion: reduce)').matches) this.#shadow.dissolve(this.#draw());
  }

  /** Undoes all travelling and zooming. */
  recentre() {
    this.#act({ type: 'recentre' });
  }

  /** Waits for a diagram. After a source is refused, that is the one before it. */
  #shown() {
    return this.ready.catch((error) => (this.opened ? undefined : Promise.reject(error)));
  }

  /** Whether what is on show has a curvature, and no other source is on its way. */
  #isReshapeable() {
    return this.opened?.facts.options.includes('curvature') && this.#loadOnShow === this.#loads;
  }

  #wake() {
    if (this.#awake || !this.isConnected) return;
    this.#awake = true;
    if (this.journal) this.open(this.journal);
    else this.#load();
  }

  #load() {
    if (this.#loadIsQueued) return;
    this.#loadIsQueued = true;
    const obtain = async () => {
      // Attributes that are set together are read together, and children may still be on their way.
      await new Promise((resolve) =>
        this.ownerDocument.readyState === 'loading' ? this.ownerDocument.addEventListener('DOMContentLoaded', resolve) : resolve(0),
      );
      this.#loadIsQueued = false;
      return sourceInPage(this);
    };
    this.#open(obtain, (error) => {
      if (error.readings) error.message += ` ${adviceFor(this, error.readings).join(' ')}`;
    });
  }

  /**
   * @param {() => Promise<Source>} obtain
   * @param {(error: import('../module/runtime.js').Refusal) => void} [explain] Adds to a refusal, before anyone sees it.
   */
  #open(obtain, explain) {
    const turn = ++this.#loads;
    /** @type {Promise<Opened>} */
    const opening = obtain().then(async (source) => {
      // A later request has overtaken this one.
      if (turn !== this.#loads && this.#opening !== opening) return this.#opening;
      this.#shadow.checkStyles();
      this.#shadow.part('.busy span').textContent = 'Loading…';
      const opened = await this.#work(this.#scene.call('open', source)).catch((error) => {
        explain?.(error);
        throw error;
      });
      if (!this.#awake) return opened;
      [this.opened, this.journal, this.#actions] = [opened, { ...source, edits: [...(source.edits ?? [])] }, []];
      this.#loadOnShow = turn;
      this.#shadow.complain(explain ? doubtsOf(opened) : '');
      for (const name of SHOWN)
        if (opened.shown && !source.edits && (opened.shown[name] || !this.hasAttribute(name))) this[name] = opened.shown[name] ?? null;
      this.dispatchEvent(new CustomEvent('open', { detail: opened }));
      await this.#draw();
      return opened;
    });
    opening.catch((error) => error.code === 'cancelled' || this.#shadow.complain(error.message));
    this.#ready = this.#opening = opening;
    return opening;
  }

  /**
   * Shows progress, and a way to cancel, if some work takes long.
   * @template T
   * @param {Promise<T>} job
   */
  async #work(job) {
    const busy = this.#shadow.part('.busy');
    const timer = setTimeout(() => busy.toggleAttribute('hidden', false), PATIENCE_MS);
    this.#jobs++;
    try {
      return await job;
    } finally {
      clearTimeout(timer);
      if (--this.#jobs === 0) busy.hidden = true;
    }
  }

  /** @param {Action} action */
  #act(action) {
    const last = this.#actions.at(-1);
    if (last?.type === action.type && last.pane === action.pane && (action.type === 'hover' || action.type === 'drag')) this.#actions.pop();
    const goesOn = action.type === 'edit' && isCurving(action) && action.edit[2];
    // The edit that starts a step of undoing has to stay.
    if (goesOn && last?.type === 'edit' && isCurving(last) && last.edit[2]) this.#actions.pop();
    this.#actions.push(action);
    if (action.type !== 'hover' && action.type !== 'release') this.#shadow.complain('');
    const isAnimated = action.type === 'edit' && (isCurving(action) || action.edit?.[0] === 'relax');
    if (action.type === 'drag' || action.type === 'travel' || isAnimated || (action.type === 'release' && this.#motion)) {
      const rest = REST_MS[/** @type {keyof typeof REST_MS} */ (action.type)];
      clearTimeout(this.#motion);
      this.#motion = window.setTimeout(() => {
        this.#motion = 0;
        this.#draw();
      }, rest);
    }
    return this.#draw();
  }

  #noteSweep() {
    const isOn = SWEEP.some((name) => this.hasAttribute(name));
    this.#scrubbing = isOn && this.#sweepPause !== 0;
    clearTimeout(this.#sweepPause);
    this.#sweepPause = window.setTimeout(() => {
      this.#sweepPause = 0;
      if (!this.#scrubbing) return;
      this.#scrubbing = false;
      this.#draw();
    }, REST_MS.sweep);
  }

  /** Asks for a frame. One is in the worker at a time, and actions that come meanwhile share the next. */
  #draw() {
    if (this.#frameIsQueued || !this.opened) return this.#frame;
    this.#frameIsQueued = true;
    this.#frame = this.#frame.then(async () => {
      // The attributes suit the diagram on show, which one that is being opened would replace first.
      while (this.#jobs > 0) await new Promise((resolve) => setTimeout(resolve, 10));
      this.#frameIsQueued = false;
      try {
        if (this.opened) await this.#paint(this.opened);
      } catch (error) {
        this.#hasFailedToDraw = true;
        this.#shadow.complain(/** @type {Error} */ (error).message);
      }
    });
    return this.#frame;
  }

  /** @param {Opened} opened */
  async #paint(opened) {
    const shadow = this.#shadow;
    const looks = looksOf(this);
    shadow.arrange(looks.length);
    const sized = looks.map((look, i) => ({ ...look, width: shadow.stages[i].clientWidth, height: shadow.stages[i].clientHeight }));
    const [actions, journal] = [this.#actions.splice(0), /** @type {Source} */ (this.journal)];
    const state = { permissions: permissionsOf(this), moving: this.#motion !== 0, scrubbing: this.#scrubbing, timing: this.#clock.last };
    const stopClock = this.#clock.start();
    const frame = await this.#work(this.#scene.call('frame', sized, actions, state));
    journal.edits?.push(...frame.edits);
    journal.cameras = frame.cameras;
    if (frame.mark) this.mark = frame.mark.join();
    this.#lastRadius = frame.progress?.lastRadius ?? this.#lastRadius;
    if (this.#hasFailedToDraw) shadow.complain('');
    [this.#hasFailedToDraw, opened.options] = [false, frame.options];
    shadow.show(frame, this.#motion !== 0, opened);
    stopClock();
    shadow.furnishControls(opened, frame.views, looks[0]?.sweep && this.#lastRadius);
    const { counts, edits, options, inspection, notes, canUndo, canRedo, version } = frame;
    if (frame.progress) this.dispatchEvent(new CustomEvent('sweep', { detail: frame.progress }));
    if (edits.length) this.dispatchEvent(new CustomEvent('change', { detail: { edits, counts, options }, bubbles: true }));
    this.dispatchEvent(new CustomEvent('draw', { detail: { inspection, notes, canUndo, canRedo, version } }));
  }
}

/**
 * @param {string} name
 * @param {any} value
 */
function attributeFor(name, value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.prototype.join.call(value, ' ');
  if (typeof value !== 'object' || !['camera', 'palette'].includes(name)) return value;
  return name === 'camera'
    ? JSON.stringify(value)
    : Object.entries(value)
        .map((swatch) => swatch.join('='))
        .join(', ');
}

for (const name of EmptyCircleElement.observedAttributes) {
  const flag = FLAGS.includes(name);
  Object.defineProperty(EmptyCircleElement.prototype, name, {
    get() {
      return flag ? this.hasAttribute(name) : this.getAttribute(name);
    },
    set(value) {
      if (flag) this.toggleAttribute(name, Boolean(value));
      else if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, attributeFor(name, value));
    },
  });
}

/** @param {import('./remote.js').Host} host */
export function define(host) {
  setHost(host);
  if (!globalThis.customElements || customElements.get('empty-circle')) return;
  const sentence = obstacle();
  customElements.define('empty-circle', sentence ? stillElement(sentence, EmptyCircleElement.prototype) : EmptyCircleElement);
}
