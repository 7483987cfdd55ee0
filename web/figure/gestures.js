// Turns mouse and touch on a figure into actions.
import { allows } from './permissions.js';
import { measure } from './screen.js';

/** @import { Action } from './hand.js' */
/** @import { Pixel } from '../module/types.js' */

/** A press that moves less than this is a tap. A hand is as steady on a small slide as on a large one, so these are pixels of the screen. */
const SLOP = 4;
const REACH = { mouse: 10, touch: 22 };

/** @type {(a: Pixel, b: Pixel) => number} */
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Pixel, b: Pixel) => Pixel} */
const midway = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** @type {(scale: number) => Action} Magnifies about the middle. */
export const zoom = (scale) => ({ type: 'travel', scale });

/** @type {(event: { clientX: number, clientY: number }) => Pixel} */
const onScreen = (event) => [event.clientX, event.clientY];

/**
 * Returns a reach in the stage's own pixels. It never falls below the mouse's, since magnified dots are larger too.
 * @param {HTMLElement} stage
 * @param {number} reach On the screen.
 */
const reachOn = (stage, reach) => Math.max(reach / measure(stage).scale, REACH.mouse);

/** @type {(dots: ArrayLike<number>, at: Pixel, reach: number) => boolean} */
function isOnDot(dots, at, reach) {
  for (let i = 0; i < dots.length; i += 2) if (apart(at, [dots[i], dots[i + 1]]) < reach) return true;
  return false;
}

/**
 * Keeps a finger's moves from the host, which would take them for a swipe. It still hears the finger land and lift.
 * @param {HTMLElement} element
 */
export function keepSwipes(element) {
  element.addEventListener('pointermove', (event) => event.pointerType === 'touch' && event.stopPropagation());
  element.addEventListener('touchmove', (event) => event.stopPropagation(), { passive: true });
}

/**
 * @param {HTMLElement} stage
 * @param {(action: Action) => void} act
 * @param {Element} figure
 * @param {() => ArrayLike<number>} dots The flat pixels of what can be dragged. A touch cannot wait for the worker to say what it is on.
 */
export function listen(stage, act, figure, dots) {
  /** @type {Map<number, Pixel>} Where on the screen each pointer that is down last was. */
  const down = new Map();
  let moved = false;
  /** Whether Control was held at the press. On a Mac that makes it a right-click, and a `contextmenu` follows. */
  let control = false;

  const pixel = (/** @type {Pixel} */ place) => measure(stage).pixel(place);

  function release() {
    // The finger left over from a pinch must not start a drag.
    down.clear();
    act({ type: 'release' });
  }

  keepSwipes(stage);

  stage.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, onScreen(event));
    moved = down.size > 1;
    control = event.ctrlKey;
    const reach = reachOn(stage, event.pointerType === 'touch' ? REACH.touch : REACH.mouse);
    if (!moved) act({ type: 'press', at: pixel(onScreen(event)), reach });
  });

  // In text, one finger scrolls the page, unless it lands on a site that it can drag.
  stage.addEventListener(
    'touchstart',
    (event) => {
      const [at, reach] = [pixel(onScreen(event.touches[0])), reachOn(stage, REACH.touch / 2)];
      if (event.touches.length > 1 ? allows(figure, 'travel') : isOnDot(dots(), at, reach)) event.preventDefault();
    },
    { passive: false },
  );

  stage.addEventListener('pointermove', (event) => {
    const place = onScreen(event);
    const before = down.get(event.pointerId);
    const at = pixel(place);
    // A stage that is hidden or seen edge-on in the middle of a drag has no pixel under the pointer.
    if (!at.every(Number.isFinite)) return;
    if (!before) {
      if (event.pointerType !== 'touch') act({ type: 'hover', at });
      return;
    }
    moved ||= apart(before, place) > SLOP;
    if (!moved) return;
    down.set(event.pointerId, place);
    const other = [...down.values()].find((each) => each !== place);
    if (!other) return act({ type: 'drag', at, slide: event.shiftKey });
    const scale = (apart(place, other) + 1) / (apart(before, other) + 1);
    act({ type: 'travel', from: pixel(midway(before, other)), to: pixel(midway(place, other)), scale, slide: true });
  });

  for (const type of /** @type {const} */ (['pointerup', 'pointercancel'])) {
    stage.addEventListener(type, (event) => {
      const place = down.get(event.pointerId);
      if (!place) return;
      const at = pixel(place);
      if (type === 'pointerup' && !moved && !control && at.every(Number.isFinite)) act({ type: 'tap', at });
      release();
    });
  }

  stage.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') act({ type: 'hover', at: null });
  });

  stage.addEventListener('contextmenu', (event) => {
    // The press of a Control-click ends here, as its `pointerup` may never come.
    if (control && down.size > 0) release();
    if (!allows(figure, 'delete')) return;
    event.preventDefault();
    if (down.size === 0) act({ type: 'erase', at: pixel(onScreen(event)) });
  });

  stage.addEventListener(
    'wheel',
    (event) => {
      // A figure inside text leaves plain scrolling to the page.
      if (!allows(figure, 'travel') || (!event.ctrlKey && !figure.hasAttribute('zoomable'))) return;
      event.preventDefault();
      event.stopPropagation();
      const pixels = Math.max(-200, Math.min(200, event.deltaY * (event.deltaMode ? 30 : 1)));
      const at = pixel(onScreen(event));
      act({ type: 'travel', from: at, to: at, scale: Math.exp(-pixels / 400) });
    },
    { passive: false },
  );
}
