// Says in words where a sweep is.
import { brief, counted } from './words.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Stop } from '../module/types.js' */

/**
 * @typedef {object} Progress
 * @property {number} radius
 * @property {number} lastRadius
 * @property {number} done
 * @property {number} steps
 * @property {string} event The last event, as a sentence.
 * @property {string} pending The next few.
 */

const LISTED = 4;

/**
 * @param {Diagram} diagram
 * @param {Stop} stop
 * @returns {Progress}
 */
export function progressOf(diagram, stop) {
  const { radius, lastRadius, steps, events } = diagram.sweep({ ...stop, only: 'events' });
  const { done, kinds, radii, sites } = events;
  const names = (/** @type {number} */ i) => Array.from(sites.subarray(3 * i, 3 * i + 3), (id) => diagram.label(id) || String(id));

  const sentence = (/** @type {number} */ i) => {
    const [a, b, c] = names(i);
    const what = [
      `the circle reaches site ${a}, and its arc joins the beach curve`,
      `the arc of site ${b} vanishes between ${a} and ${c}, and leaves a Voronoi vertex`,
      `the breakpoint between sites ${a} and ${b} crosses angle 0`,
    ];
    return `Event ${i + 1} of ${steps}: at radius ${brief(radii[i])} ${what[kinds[i]]}.`;
  };

  const next = Array.from(kinds.subarray(done, done + LISTED), (kind, k) => {
    const [a, b] = names(done + k);
    return `${[`site ${a}`, `arc ${b} vanishes`, `${a}|${b} crosses 0`][kind]} at ${brief(radii[done + k])}`;
  });
  if (kinds.length > done + LISTED) next.push(counted(kinds.length - done - LISTED, 'more', 'more'));
  const event = done > 0 ? sentence(done - 1) : 'The circle grows from the pole, and has reached no site yet.';
  return { radius, lastRadius, done, steps, event, pending: next.join(' · ') || 'none' };
}
