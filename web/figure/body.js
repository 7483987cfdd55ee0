// The solid of a figure whose source has cross-sections.

/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Solid } from '../module/solid.js' */
/** @import { Contours, Picture } from '../module/types.js' */

/** @typedef {{ solid: Solid, contours: Contours }} Body */
/** @typedef {Awaited<ReturnType<typeof import('./source.js').contentsOf>>} Contents */

/** @type {(a: ArrayLike<any>, b: ArrayLike<any>) => boolean} */
const areSame = (a, b) =>
  a.length === b.length && Array.prototype.every.call(a, (item, i) => (item?.length ? areSame(item, b[i]) : item === b[i]));

/**
 * Builds it, unless the last one had the same contours. If they are refused, a file still has its two slices to show.
 * @param {EmptyCircle} ec
 * @param {Contents} contents
 * @param {Body} [last]
 * @returns {{ body?: Body, flaw?: string }}
 */
export function bodyOf(ec, { contours, sliceCount, points }, last) {
  if (!contours?.length || sliceCount === 1) return {};
  if (last && areSame(contours, last.contours)) return { body: last };
  try {
    const solid = ec.solid(contours);
    // Two planes that cross are read whole, and a solid would have their four halves.
    if (sliceCount !== 0 || solid.measures().sliceCount === 2) return { body: { solid, contours } };
    solid.free();
    return {};
  } catch (error) {
    const { code, message } = /** @type {import('../module/runtime.js').Refusal} */ (error);
    if (code === 'ended' || !points.length) throw error;
    return { flaw: `There is no solid. ${message}` };
  }
}

/**
 * Returns some contents with the rows of two of the solid's slices, unless they have those that are asked for.
 * @param {Contents} contents
 * @param {Solid} solid
 * @param {import('./source.js').Source} source
 * @returns {Contents}
 */
export function withSlices(contents, solid, { slices, options }) {
  const { frame, scene, sliceCount } = contents;
  const isOwn = scene ? !slices || String(slices) === String(scene.slices) : (sliceCount || 2) === solid.measures().sliceCount;
  if (frame && isOwn) return contents;
  const pair = solid.pair(slices ?? scene?.slices);
  const data = { labels: undefined, values: undefined, links: undefined, aliases: undefined, rows: null };
  const isShaped = options?.gap ?? options?.angle ?? (scene && isOwn);
  return { ...contents, ...data, ...pair, space: 'planes', options: isShaped ? contents.options : pair.options };
}

/**
 * A picture that names no view is of the whole, unless it has none of the layers for that.
 * @param {Picture} look
 * @param {string[]} views The default first.
 */
export const viewOf = ({ view, layers = 'surface' }, views) =>
  view ?? (/surface|outlines/.test(String(layers)) ? views[0] : views.find((other) => other !== 'whole'));
