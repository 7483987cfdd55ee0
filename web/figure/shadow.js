// The inside of <empty-circle>, and how a frame is put into it.
import css from '../../build/shadow.css';
import { refusal } from '../module/runtime.js';
import { list } from './attributes.js';
import { keepSwipes, listen, zoom } from './gestures.js';
import { keyAction, listenToKeys } from './keys.js';
import { showKeys } from './legend.js';
import { hasStill } from './nearness.js';
import { placeOf, slicesAt, withCarving } from './pairs.js';
import { allows, helpFor, permissionsOf } from './permissions.js';
import { CORNERS } from './screen.js';
import { setMarkup } from './trust.js';
import { census, solidWords } from './words.js';

/** @import { Opened } from './figure.js' */
/** @import { Action } from './hand.js' */
/** @import { PaneFrame, Scene } from './scene.js' */

/** @typedef {Awaited<ReturnType<Scene['frame']>>} Frame */

const FADE_MS = 350;

/** @type {WeakMap<Document, CSSStyleSheet>} A constructed sheet needs no leave from a content security policy, but belongs to one document. */
const sheets = new WeakMap();

let patches = 0;

export class Shadow {
  /** @type {HTMLElement[]} */
  stages = [];
  /** @type {Pick<PaneFrame, 'dots' | 'mark'>[]} Where the sites and the mark are on each stage. */
  #places = [];
  #active = 0;
  #host;
  #act;
  #root;
  /** @type {HTMLStyleElement | undefined} Stands in for a constructed sheet. */
  #style;
  #controlled = '';
  /** @type {Opened | undefined} What the controls were last set for. */
  #opened;
  #census = '';
  #hasSites = true;
  /** Whether a site is picked. */
  #picked = false;

  /**
   * @param {import('./figure.js').EmptyCircleElement} host
   * @param {(action: Action) => void} act
   */
  constructor(host, act) {
    this.#host = host;
    this.#act = act;
    this.#root = host.attachShadow({ mode: 'open' });
    setMarkup(
      this.#root,
      `<div class="frame">
        <slot></slot>
        <div class="stages" part="stage" tabindex="0" role="application" aria-label="Diagram"></div>
        <div class="tools" hidden><button type="button" class="visit" tabindex="-1">Go to site</button> <button type="button" class="erase" tabindex="-1">Delete site</button></div>
        <div role="alert"></div>
        <div class="busy" hidden><span aria-live="polite"></span><progress aria-label="Working"></progress><button type="button">Cancel</button></div>
      </div>
      <div class="controls" part="controls" hidden></div>
      <p role="status" part="status"></p><p class="spoken" aria-live="polite"></p>`,
    );
    this.adopt();
    const actHere = (/** @type {Action} */ action) => act({ ...action, pane: this.#active });
    this.part('.visit').addEventListener('click', () => actHere({ type: 'visit' }));
    this.part('.erase').addEventListener('click', () => actHere({ type: 'delete' }));
    listenToKeys(this.#root, (event) => this.#press(event));
  }

  /**
   * Returns whether the figure has a use for a key.
   * @param {KeyboardEvent} event
   */
  #press(event) {
    if (this.stages.length === 0) return false;
    if (event.key === 'v' && this.stages.length > 1) {
      this.#activate((this.#active + 1) % this.stages.length);
      return true;
    }
    const action = keyAction(event, permissionsOf(this.#host).allowed);
    if (!action) return false;
    // With no site to let go of, Escape gives the keys back to the page.
    if (event.key === 'Escape' && !this.#picked) this.part('.stages').blur();
    // The next key may come before the next frame.
    if (action.type === 'select') this.#picked = action.step !== 0;
    this.#act({ ...action, pane: this.#active });
    return true;
  }

  /** Gives the root the sheet of the document that it is now in. */
  adopt() {
    const owner = this.#host.ownerDocument;
    if (!this.#root.adoptedStyleSheets) {
      // Safari constructs sheets only from 16.4.
      this.#style ??= this.#root.appendChild(Object.assign(document.createElement('style'), { textContent: css }));
      return;
    }
    if (!sheets.has(owner) && owner.defaultView) {
      sheets.set(owner, new owner.defaultView.CSSStyleSheet());
      sheets.get(owner)?.replaceSync(css);
    }
    const sheet = sheets.get(owner);
    if (sheet) this.#root.adoptedStyleSheets = [sheet];
  }

  /** Throws if the page's policy has blocked the styles, without which the stages have no size. */
  checkStyles() {
    if (!this.#style?.isConnected || this.#style.sheet) return;
    const message =
      'This browser is too old for the live figure under this page’s security policy. Safari 16.4 or Firefox 101 would show it.';
    throw refusal({ code: 'unsupported', message });
  }

  /** @param {string} selector */
  part(selector) {
    return /** @type {HTMLElement} */ (this.#root.querySelector(selector));
  }

  /** @param {number} pane */
  #activate(pane) {
    this.#active = pane || 0;
    for (const [i, stage] of this.stages.entries()) stage.classList.toggle('active', i === this.#active);
  }

  /**
   * Makes a stage for each of so many views, in as many columns as give them the most room.
   * @param {number} count
   */
  arrange(count) {
    const grid = this.part('.stages');
    while (this.stages.length > count) this.stages.pop()?.remove();
    while (this.stages.length < count) {
      const [pane, stage] = [this.stages.length, grid.appendChild(document.createElement('div'))];
      stage.className = 'stage';
      setMarkup(
        stage,
        `<div class="layer picture"></div><div class="layer patch" aria-hidden="true"></div><div class="layer overlay" aria-hidden="true"></div>
        <div class="ring" hidden></div><div class="tip" role="tooltip" hidden></div><div class="keys"></div>${CORNERS}`,
      );
      const act = (/** @type {Action} */ action) => {
        if (action.type !== 'hover' || action.at) this.#activate(pane);
        this.#act({ ...action, pane });
      };
      listen(stage, act, this.#host, () => {
        const { dots = [], mark = [] } = this.#places[pane] ?? {};
        return [...(allows(this.#host, 'move') ? dots : []), ...(allows(this.#host, 'mark') ? mark : [])];
      });
      this.stages.push(stage);
    }
    if (this.#active >= count) this.#activate(0);
    const room = (/** @type {number} */ columns) => Math.min(grid.clientWidth / columns, grid.clientHeight / Math.ceil(count / columns));
    const best = [1, 2, 3, 4].filter((columns) => columns <= count).sort((a, b) => room(b) - room(a))[0];
    grid.style.setProperty('--columns', String(best ?? 1));
  }

  /**
   * Lays a copy of what is on show over each stage, and fades that out once the next picture is under it.
   * @param {Promise<unknown>} drawn
   */
  async dissolve(drawn) {
    const copies = this.stages.map((stage) => {
      const copy = Object.assign(document.createElement('div'), { className: 'layer' });
      copy.setAttribute('aria-hidden', 'true');
      copy.append(...[...stage.querySelectorAll('.picture > svg, .patch > svg')].map((svg) => svg.cloneNode(true)));
      return stage.appendChild(copy);
    });
    await drawn;
    for (const copy of copies) copy.animate({ opacity: [1, 0] }, FADE_MS).onfinish = () => copy.remove();
  }

  /** @param {string} message */
  complain(message) {
    this.part('[role=alert]').textContent = message;
  }

  /**
   * @param {Frame} frame
   * @param {boolean} moving
   * @param {Opened} opened
   */
  show({ panes, hasSites, counts, links, selection, complaint }, moving, { solid, slices }) {
    this.part('.frame').classList.add('live');
    this.part('.frame').classList.toggle('pictured', hasStill(this.#host));
    for (const [i, pane] of panes.entries()) if (this.stages[i]) showPane(this.stages[i], pane, moving);
    for (const [i, { keys }] of panes.entries()) if (keys && this.stages[i]) showKeys(this.stages[i], keys, this.#host);
    this.#places = panes.map(({ dots, mark }, i) => (dots ? { dots, mark } : this.#places[i]));
    const allowed = permissionsOf(this.#host).allowed.filter((permission) => hasSites || permission === 'travel');
    this.part('.stages').setAttribute('aria-label', helpFor(allowed, hasSites));
    this.part('.stages').dataset.allow = allowed.join(' ');
    if (counts) this.#census = census(counts, links).join(', ');
    const pair = solid && hasSites ? `. Slices ${slices?.join(' and ')}: ${this.#census}` : '';
    say(this.part('[role=status]'), solid ? solidWords(solid) + pair : this.#census);
    say(this.part('.spoken'), selection ? `${selection.title}, at ${selection.facts[0][1]}` : '');
    [this.#picked, this.#hasSites] = [Boolean(selection), hasSites];
    this.part('.tools').hidden = !selection;
    this.part('.visit').hidden = !allowed.includes('travel');
    this.part('.erase').hidden = !allowed.includes('delete');
    if (complaint) this.complain(complaint);
  }

  /**
   * Fills the bar of controls, if the figure has one.
   * @param {Opened} opened
   * @param {string[]} shown The views on show.
   * @param {number | undefined} lastRadius Of the sweep, if one is shown.
   */
  furnishControls(opened, shown, lastRadius) {
    const { views, solid } = opened;
    const [bar, host] = [this.part('.controls'), this.#host];
    bar.hidden = !host.hasAttribute('controls');
    const state = JSON.stringify([bar.hidden, [...views].sort(), lastRadius, placeOf(opened).max]);
    if (state !== this.#controlled && !bar.hidden) {
      const button = (/** @type {string} */ textContent, /** @type {string} */ label, /** @type {() => void} */ onclick) =>
        Object.assign(labelled('button', label), { type: 'button', textContent, onclick });
      const magnify = (/** @type {number} */ scale) => () => this.#act({ ...zoom(scale), pane: this.#active });
      const slider = Object.assign(labelled('input', solid ? 'Slices' : 'Sweep radius'), { type: 'range' });
      const label = document.createElement('label');
      label.append(solid ? 'Slices' : '', slider);
      keepSwipes(slider);
      if (solid) {
        slider.onchange = () => this.#showSlices(slider.valueAsNumber);
      } else {
        Object.assign(slider, { step: 'any', max: 1.08 * (lastRadius ?? 0), value: host.sweep ?? 0 });
        slider.oninput = () => host.setAttribute('sweep', slider.value);
      }
      bar.replaceChildren(
        ...views.map((view) =>
          Object.assign(
            button(view, `View ${view}`, () => host.setAttribute('view', view)),
            { value: view },
          ),
        ),
        button('+', 'Zoom in', magnify(1.5)),
        button('−', 'Zoom out', magnify(1 / 1.5)),
        button('reset', 'Reset the view', () => this.#act({ type: 'recentre' })),
        ...(lastRadius !== undefined || Number(solid?.sliceCount) > 2 ? [label] : []),
      );
    }
    // Only another opening moves the slider, which may be in a hand.
    if (solid && (state !== this.#controlled || opened !== this.#opened)) Object.assign(bar.querySelector('input') ?? {}, placeOf(opened));
    [this.#controlled, this.#opened] = [state, opened];
    for (const button of bar.querySelectorAll('button')) {
      if (button.value) button.setAttribute('aria-pressed', String(shown.includes(button.value)));
    }
  }

  /** @param {number} value That of the slider. */
  #showSlices(value) {
    const host = this.#host;
    if (!this.#hasSites) {
      host.layers = withCarving(host.layers === null ? (host.opened?.defaultLayers ?? []) : list(host.layers)).join(' ');
      host.view = 'whole solid';
    }
    host.open({ ...host.journal, slices: slicesAt(value, host.opened), edits: [] }).catch(() => {});
  }
}

/**
 * Firefox reflects ARIA's attributes as properties only from 119.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} label
 */
function labelled(tag, label) {
  const element = document.createElement(tag);
  element.setAttribute('aria-label', label);
  return element;
}

/**
 * Shows a picture, and tells the style sheet its own colours, to use where the host sets none.
 * `revert-layer` would find them, but some of the first browsers to know it do not follow it through `var()`.
 * @param {HTMLElement} layer
 * @param {string} svg
 */
function setPicture(layer, svg) {
  setMarkup(layer, svg);
  // Views side by side share one root, in which each patch needs an id of its own.
  const clip = layer.querySelector('clipPath');
  if (clip) {
    clip.id = `patch${++patches}`;
    layer.querySelector('[clip-path]')?.setAttribute('clip-path', `url(#${clip.id})`);
  }
  for (const paint of ['fill', 'stroke']) {
    for (const part of layer.querySelectorAll(`[class][${paint}]`)) {
      /** @type {SVGElement} */ (part).style.setProperty(`--own-${paint}`, part.getAttribute(paint));
    }
  }
}

/**
 * A live region speaks again when its text is set, even to the same.
 * @param {HTMLElement} region
 * @param {string} text
 */
function say(region, text) {
  if (region.textContent !== text) region.textContent = text;
}

/**
 * @param {HTMLElement} stage
 * @param {PaneFrame} frame
 * @param {boolean} moving
 */
function showPane(stage, { svg, patch, pick, tip: words = [], tipAt, near, selected }, moving) {
  const [picture, over, overlay, ring, tip] = /** @type {HTMLElement[]} */ ([...stage.children]);
  if (svg !== undefined) setPicture(picture, svg);
  if (svg !== undefined || patch !== undefined) setPicture(over, patch ?? '');
  setPicture(overlay, pick && !moving ? pick.overlay : '');
  stage.classList.toggle('near', near);
  ring.hidden = !selected;
  if (selected) ring.style.transform = `translate(${selected[0]}px, ${selected[1]}px)`;
  tip.hidden = !pick?.row || moving;
  if (!tipAt || tip.hidden) return;
  tip.replaceChildren(...words.map((textContent, i) => Object.assign(document.createElement(i ? 'small' : 'b'), { textContent })));
  const x = Math.max(0, Math.min(tipAt[0] + 12, stage.clientWidth - tip.offsetWidth));
  const y = Math.max(0, Math.min(tipAt[1] - 12, stage.clientHeight) - tip.offsetHeight);
  tip.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
}
