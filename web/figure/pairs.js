// The slider over the pairs of neighbouring slices, in the element and in the playground.

/** @typedef {Pick<import('./figure.js').Opened, 'solid' | 'slices' | 'sliceCount'>} Stack */

/**
 * Returns the greatest value of the slider, and the one for the slices on show. Round a closed fan, the last slice pairs with the first.
 * @param {Stack} stack
 */
export function placeOf({ solid, slices, sliceCount = 0 }) {
  const max = sliceCount - (solid?.isClosed ? 1 : 2);
  return { max, value: slices?.[0] === max ? max : Math.min(...(slices ?? [0])) };
}

/** @type {(value: number, stack: Stack | undefined) => number[]} */
export const slicesAt = (value, stack) => [value, (value + 1) % Number(stack?.sliceCount)];

/**
 * Returns some layers as they are when two slices come beside the whole: with the tetrahedra that are kept and dropped.
 * @param {string[]} layers
 */
export const withCarving = (layers) => [...new Set([...layers.filter((layer) => layer !== 'tetrahedra'), 'pair', 'kept', 'dropped'])];
