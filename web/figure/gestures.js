// Turns mouse, touch and keys on a figure into actions.

/** @import { Action } from './hand.js' */
/** @import { Pixel } from '../module/types.js' */

/** A press that moves less than this many pixels is a tap. */
const SLOP = 4;
const TOUCH_REACH = 22;

/** @type {Record<string, Action>} */
const KEYS = {
  ArrowLeft: { type: 'arrow', step: [-40, 0] },
  ArrowRight: { type: 'arrow', step: [40, 0] },
  ArrowUp: { type: 'arrow', step: [0, -40] },
  ArrowDown: { type: 'arrow', step: [0, 40] },
  n: { type: 'select', step: 1 },
  p: { type: 'select', step: -1 },
  Escape: { type: 'select', step: 0 },
  a: { type: 'add' },
  Delete: { type: 'delete' },
  Backspace: { type: 'delete' },
  Enter: { type: 'visit' },
  Home: { type: 'recentre' },
};
/** @type {Record<string, number>} */
const ZOOMS = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** @type {(a: Pixel, b: Pixel) => number} */
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Pixel, b: Pixel) => Pixel} */
const midway = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/**
 * @param {HTMLElement} stage
 * @param {number} scale
 * @returns {Action}
 */
export function zoom(stage, scale) {
  /** @type {Pixel} */
  const from = [stage.clientWidth / 2, stage.clientHeight / 2];
  return { type: 'travel', from, to: from, scale };
}

/**
 * @param {KeyboardEvent} event
 * @param {HTMLElement} stage
 * @returns {Action | undefined}
 */
export function keyAction(event, stage) {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (action?.type === 'arrow') return { ...action, slide: event.shiftKey };
  return action ?? (ZOOMS[event.key] ? zoom(stage, ZOOMS[event.key]) : undefined);
}

/**
 * @param {HTMLElement} stage
 * @param {(action: Action) => void} act
 * @param {(name: string) => boolean} has Whether the figure has an attribute.
 */
export function listen(stage, act, has) {
  /** @type {Map<number, Pixel>} */
  const down = new Map();
  let moved = false;

  /** @type {(event: { clientX: number, clientY: number }) => Pixel} */
  const pixel = (event) => {
    const box = stage.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };

  stage.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixel(event));
    moved = down.size > 1;
    if (!moved) act({ type: 'press', at: pixel(event), reach: event.pointerType === 'touch' ? TOUCH_REACH : 10 });
  });

  // In text, one finger scrolls the page, unless it lands on a site that it can drag.
  stage.addEventListener(
    'touchstart',
    (event) => {
      const at = pixel(event.touches[0]);
      const dots = [...stage.querySelectorAll('.sites')].map((path) => path.getAttribute('d')).join('');
      const onSite = () => [...dots.matchAll(/M(\S+) ([^h]+)h/g)].some(([, x, y]) => apart(at, [Number(x), Number(y)]) < TOUCH_REACH / 2);
      if (event.touches.length > 1 || (has('editable') && dots.length < 8000 && onSite())) event.preventDefault();
    },
    { passive: false },
  );

  stage.addEventListener('pointermove', (event) => {
    const at = pixel(event);
    const before = down.get(event.pointerId);
    if (!before) {
      if (event.pointerType !== 'touch') act({ type: 'hover', at });
      return;
    }
    moved ||= apart(before, at) > SLOP;
    if (!moved) return;
    down.set(event.pointerId, at);
    const other = [...down.values()].find((place) => place !== at);
    if (!other) return act({ type: 'drag', at, slide: event.shiftKey });
    const scale = (apart(at, other) + 1) / (apart(before, other) + 1);
    act({ type: 'travel', from: midway(before, other), to: midway(at, other), scale, slide: true });
  });

  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    stage.addEventListener(type, (event) => {
      const at = down.get(event.pointerId);
      if (!at) return;
      // The finger left over from a pinch must not start a drag.
      down.clear();
      if (!moved && type === 'pointerup') act({ type: 'tap', at });
      act({ type: 'release' });
    });
  }

  stage.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') act({ type: 'hover', at: null });
  });

  stage.addEventListener('contextmenu', (event) => {
    if (!has('editable')) return;
    event.preventDefault();
    if (down.size === 0) act({ type: 'erase', at: pixel(event) });
  });

  stage.addEventListener(
    'wheel',
    (event) => {
      // A figure inside text leaves plain scrolling to the page.
      if (!event.ctrlKey && !has('zoomable')) return;
      event.preventDefault();
      const pixels = Math.max(-200, Math.min(200, event.deltaY * (event.deltaMode ? 30 : 1)));
      act({ type: 'travel', from: pixel(event), to: pixel(event), scale: Math.exp(-pixels / 400) });
    },
    { passive: false },
  );
}
