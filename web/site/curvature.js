// The slider that takes the sites of `xy` from the hyperbolic plane through the flat one to the sphere.
import { byId, figure, onDetail } from './page.js';

/** @import { Opened } from '../figure/figure.js' */

/** At the slider's left end the rim is so many times as far out as the farthest site. At its right end the equator is. */
const [RIM, EQUATOR] = [1.02, 0.5];

/** How far the farthest site is from the origin. */
let reach = 1;
let curvature = 0;
/** Counts the edits that the slider has asked for and not yet seen drawn. */
let waiting = 0;

/** The radius of the rim or of the equator is 2/√|κ|, so the slider goes by the root, and the surface bends evenly. */
const rootAtEnd = (/** @type {number} */ sign) => 2 / (reach * (sign < 0 ? RIM : EQUATOR));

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
  let farthest = 0;
  for (let i = 0; i < points.length; i += 2) farthest = Math.max(farthest, Math.hypot(points[i], points[i + 1]));
  // With one site or none, the scale is that of the empty picture.
  reach = Math.max(farthest, points.length > 2 ? 0 : 1);
  if (!waiting) showSlider();
}

/** @param {number} value */
async function reshape(value) {
  waiting++;
  await figure.edit(['reshape', { curvature: value }]).finally(() => waiting--);
}

/** @param {Opened} opened */
export function showCurvature({ facts, options }) {
  byId('curving').hidden = !facts.options.includes('curvature');
  curvature = options.curvature ?? 0;
  if (!byId('curving').hidden) measure().catch(() => {});
}

export function startCurvature() {
  byId('bend').addEventListener('input', () => {
    const share = byId('bend').valueAsNumber;
    curvature = Math.sign(share) * Number(((share * rootAtEnd(share)) ** 2).toPrecision(3));
    showValue();
    reshape(curvature);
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
