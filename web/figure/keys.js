// Turns keys on a figure into actions. A key is the figure's or its host's, never both: a deck would change its slide.
import { zoom } from './gestures.js';

/** @import { Action } from './hand.js' */

/** @type {Record<string, Action>} */
const KEYS = {
  ArrowLeft: { type: 'arrow', step: [-40, 0] },
  ArrowRight: { type: 'arrow', step: [40, 0] },
  ArrowUp: { type: 'arrow', step: [0, -40] },
  ArrowDown: { type: 'arrow', step: [0, 40] },
  n: { type: 'select', step: 1 },
  p: { type: 'select', step: -1 },
  Escape: { type: 'select', step: 0 },
  Enter: { type: 'visit' },
  Home: { type: 'recentre' },
};
/** @type {Record<string, 'add' | 'delete'>} */
const EDITING_KEYS = { a: 'add', Delete: 'delete', Backspace: 'delete' };
/** @type {Record<string, number>} */
const ZOOMS = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** The keys that work a control. Page Up and Page Down are left to the host, as a lecturer's remote sends them. */
const BUTTON_KEYS = ['Enter', ' '];
const SLIDER_KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

/**
 * @param {KeyboardEvent} event
 * @param {import('./permissions.js').Permission[]} allowed
 * @returns {Action | undefined}
 */
export function keyAction(event, allowed) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = KEYS[key] ?? (allowed.includes(EDITING_KEYS[key]) ? { type: EDITING_KEYS[key] } : undefined);
  if (action?.type === 'arrow') return { ...action, slide: event.shiftKey };
  return action ?? (ZOOMS[key] ? zoom(ZOOMS[key]) : undefined);
}

/**
 * Some decks leave the slide before in the page, see-through, and the focus stays on it.
 * @param {Event} event
 */
const outOfSight = (event) =>
  event
    .composedPath()
    .some(
      (node) =>
        /** @type {Node} */ (node).nodeType === Node.ELEMENT_NODE && /** @type {Element} */ (node).matches('[hidden], [aria-hidden=true]'),
    );

/**
 * @param {ShadowRoot} root
 * @param {(event: KeyboardEvent) => boolean} press Offers the picture a key, and says whether it took it.
 */
export function listenToKeys(root, press) {
  /** @type {Set<string>} Some hosts act when a key comes up. */
  const taken = new Set();

  /** @param {KeyboardEvent} event */
  function take(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    if (event.ctrlKey || event.metaKey || event.altKey || target.getRootNode() !== root) return false;
    if (outOfSight(event)) {
      target.blur();
      return false;
    }
    if (target.matches('.stages')) {
      const used = press(event);
      if (used) event.preventDefault();
      return used;
    }
    if (event.key === 'Escape') {
      target.blur();
      return true;
    }
    return (target.matches('input') ? SLIDER_KEYS : BUTTON_KEYS).includes(event.key);
  }

  root.addEventListener('keydown', (event) => {
    const keyEvent = /** @type {KeyboardEvent} */ (event);
    if (!take(keyEvent)) return;
    taken.add(keyEvent.code);
    event.stopPropagation();
  });
  root.addEventListener('keyup', (event) => {
    if (taken.delete(/** @type {KeyboardEvent} */ (event).code)) event.stopPropagation();
  });
  root.addEventListener('focusout', () => taken.clear());
}
