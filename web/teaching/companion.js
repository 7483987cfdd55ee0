// What the elements beside a figure have in common. They keep their content in the page, so that it reads without them.
import { boardOf } from './board.js';
import css from './teaching.css';

/** @import { Board } from './board.js' */

/** @type {WeakSet<Node>} */
const styled = new WeakSet();

/** @param {Document | ShadowRoot} root */
function addStyles(root) {
  if (styled.has(root)) return;
  styled.add(root);
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } else {
    // Safari constructs sheets only from 16.4.
    ('head' in root ? root.head : root).append(Object.assign(document.createElement('style'), { textContent: css }));
  }
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {string} [label]
 */
export function button(text, onclick, label) {
  const made = Object.assign(document.createElement('button'), { type: 'button', textContent: text, onclick });
  if (label) made.setAttribute('aria-label', label);
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Node[]} children
 */
export function part(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Returns what an element says, with each live number once.
 * @param {Element} element
 */
export function textOf(element) {
  const copy = /** @type {Element} */ (element.cloneNode(true));
  for (const written of copy.querySelectorAll('.ec-written')) written.remove();
  return (copy.textContent ?? '').trim();
}

/** Returns a place for a verdict, which a screen reader speaks. */
export function verdict() {
  const made = part('p', 'ec-verdict');
  made.setAttribute('role', 'status');
  return made;
}

/** Importing the elements must not fail where there is no page, as in a server's rendering. */
const Base = /** @type {typeof HTMLElement} */ (globalThis.HTMLElement ?? Object);

export class Companion extends Base {
  /** @type {Board | undefined} */
  #board;

  get board() {
    return /** @type {Board} */ (this.#board);
  }

  async connectedCallback() {
    // Its children and its figure may still be on their way.
    await new Promise((resolve) =>
      document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', resolve) : resolve(0),
    );
    if (!this.isConnected) return;
    addStyles(/** @type {Document | ShadowRoot} */ (this.getRootNode()));
    const [isNew, board] = [!this.#board, boardOf(this)];
    if (!board) return console.warn(`emptycircle: <${this.localName}> has no figure. Put it beside one, or give it for="its id".`);
    this.#board = board;
    if (isNew) this.furnish();
    this.toggleAttribute('live', true);
    board.join(this);
  }

  disconnectedCallback() {
    this.#board?.members.delete(this);
  }

  /** Adds its controls, once. */
  furnish() {}

  /** @returns {unknown} */
  refresh() {
    return undefined;
  }

  /** @returns {unknown} */
  restart() {
    return undefined;
  }
}
