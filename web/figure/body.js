// The solid of a figure whose source has cross-sections.

/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Solid } from '../module/solid.js' */
/** @import { Contours, Measures, Picture } from '../module/types.js' */

/** @typedef {{ solid: Solid, measures: Measures, contours: Contours }} Body */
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
    const measures = solid.measures();
    // Two planes that cross are read whole, and a solid would have their four halves.
    if (sliceCount !== 0 || measures.sliceCount === 2) return { body: { solid, measures, contours } };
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
 * @param {Body} body
 * @param {import('./source.js').Source} source
 * @returns {Contents}
 */
export function withSlices(contents, { solid, measures }, { slices, options }) {
  const { frame, scene, sliceCount, notes = [] } = contents;
  const isOwn = scene ? !slices || String(slices) === String(scene.slices) : (sliceCount || 2) === measures.sliceCount;
  if (frame && isOwn) return contents;
  const pair = solid.pair(slices ?? scene?.slices);
  // A scene has data only for its own two slices. Its columns stay, empty, since the picture may name them.
  const names = Object.keys(contents.values ?? {});
  const values = Object.fromEntries(names.map((name) => [name, new Float64Array(pair.points.length / 3).fill(Number.NaN)]));
  const lack =
    scene && names.length ? [`A scene keeps values only for the slices that it was saved with, ${scene.slices?.join(' and ')}.`] : [];
  const data = { labels: undefined, values, links: undefined, aliases: undefined, rows: null, notes: [...notes, ...lack] };
  const isShaped = options?.gap ?? options?.angle ?? (scene && isOwn);
  return { ...contents, ...data, ...pair, space: 'planes', options: isShaped ? contents.options : pair.options };
}

/** The options of a picture that bear on the sites or the tetrahedra of two slices, and so on nothing of the whole. */
const OF_TWO_SLICES = /** @type {const} */ (['colour', 'size', 'label', 'explode', 'wedge', 'plane', 'annotate', 'highlight', 'mark']);

/**
 * A picture that names no view is of the whole, unless it asks for what only two slices can show.
 * @param {Picture} look
 * @param {string[]} views The default first.
 */
export function viewOf(look, views) {
  const isOfTwo = !/surface|outlines/.test(String(look.layers ?? 'surface')) || OF_TWO_SLICES.some((name) => String(look[name] ?? ''));
  return look.view ?? views.find((view) => !isOfTwo || view !== 'whole');
}
