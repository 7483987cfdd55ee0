// Where on a stage a place on the screen is, whatever transforms and zooms lie between them.

/** @import { Pixel } from '../module/types.js' */

/** Boxes of no size in a stage's corners. No browser tells an element's whole transform, but all tell where these end up. */
export const CORNERS = '<div class="corners"><i></i><i></i><i></i><i></i></div>';

/** @type {(a: Pixel, b: Pixel) => Pixel} */
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
/** @type {(a: Pixel, b: Pixel) => number} */
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

/**
 * Browsers from before `currentCSSZoom` give an element's rectangle divided by its CSS zoom, but not a pointer's place.
 * @param {Element} element
 */
function unreportedZoom(element) {
  if (element.currentCSSZoom !== undefined) return 1;
  let zoom = 1;
  /** @type {Element | undefined} */
  let ancestor = element;
  while (ancestor) {
    zoom *= Number(getComputedStyle(ancestor).zoom) || 1;
    ancestor = ancestor.assignedSlot ?? ancestor.parentElement ?? /** @type {ShadowRoot} */ (ancestor.getRootNode()).host;
  }
  return zoom;
}

/**
 * Measures a stage as it lies now. With perspective, the map from the screen is projective, so it takes all four corners.
 * @param {HTMLElement} stage
 * @returns {{ pixel(place: Pixel): Pixel, scale: number }} `scale` is the mean length on the screen of one of the stage's pixels.
 */
export function measure(stage) {
  const [width, height, zoom] = [stage.clientWidth, stage.clientHeight, unreportedZoom(stage)];
  const [topLeft, topRight, bottomLeft, bottomRight] = [...stage.querySelectorAll('.corners > i')].map((corner) => {
    const { left, top } = corner.getBoundingClientRect();
    return /** @type {Pixel} */ ([left * zoom, top * zoom]);
  });

  /** A place's barycentric coordinates in the first three corners, up to a common factor. */
  const weights = (/** @type {Pixel} */ place) => {
    const [a, b, c] = [topLeft, topRight, bottomLeft].map((corner) => minus(corner, place));
    return [cross(b, c), cross(c, a), cross(a, b)];
  };
  const fourth = weights(bottomRight);
  const area = Math.abs(cross(minus(bottomRight, topLeft), minus(bottomLeft, topRight))) / 2;

  return {
    pixel(place) {
      // A projective map multiplies each weight by a constant. On the stage, the fourth corner's weights are −1, 1 and 1.
      const [origin, across, down] = weights(place).map((weight, k) => weight / fourth[k]);
      const sum = across + down - origin;
      return [(width * across) / sum, (height * down) / sum];
    },
    scale: Math.sqrt(area / (width * height)),
  };
}
