// The slider that takes the sites of `xy` from the hyperbolic plane through the flat one to the sphere.
import { byId, figure, onDetail } from './page.js';

/** @import { Opened } from '../figure/figure.js' */

/** At the slider's left end the rim is so many times as far out as the farthest site, and at its right end the equator as the median one. */
const [RIM, EQUATOR] = [1.02, 0.7];

/** How far those two sites are from the origin. */
let [farthest, median] = [1, 1];
let curvature = 0;
/** Counts the edits that the slider has asked for and not yet seen drawn. */
let waiting = 0;

/** The radius of the rim or of the equator is 2/√|κ|, so the slider goes by the root, and the surface bends evenly. */
const rootAtEnd = (/** @type {number} */ sign) => 2 / (sign < 0 ? RIM * farthest : EQUATOR * median);

function showValue() {
  byId('curvature').value = String(curvature);
  byId('bend').setAttribute('aria-valuetext', `${curvature}, ${['hyperbolic', 'flat', 'a sphere'][Math.sign(curvature) + 1]}`);
}

function showSlider() {
  byId('bend').valueAsNumber = (Math.sign(curvature) * Math.sqrt(Math.abs(curvature))) / rootAtEnd(curvature);
  showValue();
}

async function measure() {
  const { points } = await figure.ask('points');
  const radii = new Float64Array(points.length / 2).map((_, i) => Math.hypot(points[2 * i], points[2 * i + 1])).sort();
  // With one site or none, the scale is that of the empty picture.
  const least = radii.length > 1 ? 0 : 1;
  [farthest, median] = [radii.at(-1), radii[radii.length >> 1]].map((radius = 0) => Math.max(radius, least));
  if (!waiting) showSlider();
}

/**
 * @param {number} value
 * @param {boolean} [goesOn] Whether it is undone with the last.
 */
async function reshape(value, goesOn = false) {
  waiting++;
  await figure.edit(['reshape', { curvature: value }, goesOn]).finally(() => waiting--);
}

/** @param {Opened} opened */
export function showCurvature({ facts, options }) {
  byId('curving').hidden = !facts.options.includes('curvature');
  curvature = options.curvature ?? 0;
  if (!byId('curving').hidden) measure().catch(() => {});
}

export function startCurvature() {
  let isSliding = false;
  byId('bend').addEventListener('change', () => {
    isSliding = false;
  });
  byId('bend').addEventListener('input', () => {
    const share = byId('bend').valueAsNumber;
    curvature = Math.sign(share) * Number(((share * rootAtEnd(share)) ** 2).toPrecision(3));
    showValue();
    reshape(curvature, isSliding);
    isSliding = true;
  });
  byId('curvature').addEventListener('change', async () => {
    // A curvature that is refused gives way to the one that the figure has.
    if (byId('curvature').value !== '') await reshape(byId('curvature').valueAsNumber);
    showSlider();
  });
  onDetail(figure, 'change', (/** @type {{ edits: string[][], options: Opened['options'] }} */ { edits, options }) => {
    if (byId('curving').hidden) return;
    curvature = options.curvature ?? 0;
    if (edits.some(([kind]) => kind !== 'reshape')) measure().catch(() => {});
  });
}
