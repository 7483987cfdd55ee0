// A picture may need several times the memory of its sites. If that is to run out, it should do so
// while a new diagram is being opened, since the figure then keeps the scene that it had.
import { Pane } from './pane.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Picture } from '../module/types.js' */

/** The most that a site of a surface takes, in an ordinary picture. */
const BYTES_PER_SITE = 2000;
/** What any device can spare. */
const SMALL = 32 << 20;
const PAGE = 1 << 16;
const MOST_PAGES = 1 << 16;

/**
 * Memory that is never touched costs nothing, so asking for it is a cheap way to learn of a device's limit.
 * @param {number} bytes
 */
function canHave(bytes) {
  try {
    return bytes < SMALL || Boolean(new WebAssembly.Memory({ initial: Math.min(Math.ceil(bytes / PAGE), MOST_PAGES) }));
  } catch {
    return false;
  }
}

/**
 * Does the work of a diagram's first frame, if that is free or might not fit.
 * @param {Diagram} diagram
 * @param {Picture[]} looks Those likely to be asked for.
 */
export function rehearse(diagram, looks) {
  try {
    // A solid's simplices are not linear in its sites, but it keeps them for the frame.
    if (diagram.facts.storesSimplices) diagram.counts();
    else if (diagram.facts.dimension > 2) diagram.svg({ layers: [] });
    if (canHave(BYTES_PER_SITE * diagram.size)) return;
    // The new diagram need not have the values that the last one showed.
    for (const look of looks)
      Object.assign(new Pane(diagram), { look: { ...look, colour: '', size: '', label: '' } }).redraw({
        version: 0,
        hand: null,
        moving: false,
      });
  } catch (error) {
    // The frame itself will report anything else.
    if (/** @type {import('../module/runtime.js').Refusal} */ (error).code === 'ended') throw error;
  }
}
