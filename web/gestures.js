// Turns mouse, touch and keys on a figure into actions.

/** @import { Action } from './scene.js' */
/** @import { Pixel } from './types.js' */

/** A press that moves less than this many pixels is a tap. */
const SLOP = 4;
/** @type {Record<string, Pixel>} */
const ARROWS = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] };
/** @type {Record<string, number>} */
const ZOOMS = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** @type {(a: Pixel, b: Pixel) => number} */
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(a: Pixel, b: Pixel) => Pixel} */
const midway = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/**
 * @param {HTMLElement} stage
 * @param {(action: Action) => void} act
 * @param {(name: string) => boolean} has Whether the figure has an attribute.
 */
export function listen(stage, act, has) {
  /** @type {Map<number, Pixel>} */
  const down = new Map();
  let moved = false;

  /** @type {(event: MouseEvent) => Pixel} */
  const pixel = (event) => {
    const box = stage.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  };

  stage.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pixel(event));
    moved = down.size > 1;
    if (!moved) act({ type: 'press', at: pixel(event), reach: event.pointerType === 'touch' ? 22 : 10 });
  });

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
    if (!other) act({ type: 'drag', at });
    else
      act({
        type: 'travel',
        from: midway(before, other),
        to: midway(at, other),
        scale: (apart(at, other) + 1) / (apart(before, other) + 1),
      });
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
    const toOwnButton = event.relatedTarget instanceof Node && stage.parentNode?.contains(event.relatedTarget);
    if (event.pointerType !== 'touch' && !toOwnButton) act({ type: 'hover', at: null });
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

  stage.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    /** @type {Pixel} */
    const from = [stage.clientWidth / 2, stage.clientHeight / 2];
    const [dx, dy] = ARROWS[event.key] ?? [0, 0];
    const scale = ZOOMS[event.key] ?? 1;
    if (dx || dy || scale !== 1) act({ type: 'travel', from, to: [from[0] + dx, from[1] + dy], scale });
    else if (event.key === 'Delete' || event.key === 'Backspace') act({ type: 'delete' });
    else if (event.key === 'Enter') act({ type: 'visit' });
    else if (event.key === 'Home') act({ type: 'recentre' });
    else return;
    event.preventDefault();
  });
}
