// What the site's scripts share.

/** @import { EmptyCircleElement } from '../figure/figure.js' */

/** The page's first figure. */
export const figure = /** @type {EmptyCircleElement} */ (document.querySelector('empty-circle'));

export const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @returns {import('../figure/suggestion.js').Look} How the figure shows its data. */
export const currentLook = () => ({
  colour: figure.colour ?? '',
  size: figure.size ?? '',
  label: figure.label ?? '',
  scale: figure.scale ?? '',
});

/** Pasting and undoing in such a field are the field's own. */
export const isTypedInto = (/** @type {EventTarget | null} */ target) =>
  target instanceof HTMLInputElement && ['number', 'text', 'search'].includes(target.type);

/**
 * Makes an element. Children that are strings stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @template Detail
 * @param {Element} target
 * @param {string} type
 * @param {(detail: Detail) => void} listener
 */
export const onDetail = (target, type, listener) =>
  target.addEventListener(type, (event) => listener(/** @type {CustomEvent<Detail>} */ (event).detail));

/**
 * Shows what a figure says of the thing under the pointer.
 * @param {HTMLElement} panel
 * @param {import('../figure/words.js').Inspection | undefined} inspection
 */
export function showInspection(panel, inspection) {
  panel.hidden = !inspection;
  if (!inspection) return;
  const facts = inspection.facts.flatMap(([name, value]) => [make('dt', {}, name), make('dd', {}, value)]);
  panel.replaceChildren(make('h2', {}, inspection.title), make('dl', {}, ...facts), make('p', {}, inspection.why ?? ''));
}
