// What the attributes and the children of <empty-circle> mean.

/** @import { Picture, Space } from '../module/types.js' */
/** @import { Source } from './scene.js' */

/** A change to one of these loads the sites again. */
export const SOURCE = ['space', 'src', 'points', 'example', 'method', 'dimension', 'angle', 'gap'];
export const LOOK = ['view', 'layers', 'theme', 'thickness', 'sweep', 'sweep-step', 'explode', 'wedge', 'plane', 'highlight', 'mark'];
export const FLAGS = ['editable', 'controls', 'zoomable'];

const MOST_VIEWS = 4;

/** @param {string | null} text */
const list = (text) => text?.match(/[^\s,]+/g) ?? [];

/**
 * @param {Element} figure
 * @param {string} name
 */
const number = (figure, name) => (figure.getAttribute(name) ? Number(figure.getAttribute(name)) : undefined);

/**
 * Reads `name=value`. Only a seed may be a word.
 * @param {string} setting
 */
function recipeSetting(setting) {
  const [name, value] = setting.split('=');
  return [name, name === 'seed' && !Number.isFinite(Number(value)) ? value : Number(value)];
}

/**
 * @param {Element} figure
 * @returns {Promise<Source>}
 */
export async function sourceOf(figure) {
  const [given, src, points, example, method] = SOURCE.map((name) => figure.getAttribute(name) ?? undefined);
  const space = /** @type {Space | undefined} */ (given);
  const settings = { method, dimension: number(figure, 'dimension'), angle: number(figure, 'angle'), gap: number(figure, 'gap') };
  const options = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
  if (src) {
    const response = await fetch(new URL(src, figure.baseURI)).catch(() => undefined);
    if (!response?.ok) throw new Error(`Could not load ${src}.`);
    return { space, options, name: src, file: await response.arrayBuffer() };
  }
  if (example) {
    const [kind = '', ...settings] = list(example);
    return { options, recipe: { kind, ...Object.fromEntries(settings.map(recipeSetting)) } };
  }
  const file = figure.querySelector(':scope > script:is([type="text/csv"], [type$="json"], [type="text/plain"])')?.textContent;
  if (file && points === undefined) return { space, options, file };
  const rows = (points?.replace(/\s*,\s*/g, ',').match(/[^\s;]+/g) ?? []).map((row) =>
    row.split(',').map((x) => (x ? Number(x) : Number.NaN)),
  );
  // A space with a dimension of its own takes no notice of this one.
  return { space, options: { dimension: rows[0]?.length, ...options }, points: rows };
}

/**
 * Returns a picture for each view, without its size.
 * @param {Element} figure
 * @returns {Picture[]}
 */
export function looksOf(figure) {
  const [radius, step, theme] = [number(figure, 'sweep'), number(figure, 'sweep-step'), figure.getAttribute('theme')];
  /** @type {Picture} */
  const look = {
    sweep: step !== undefined ? { step } : radius !== undefined ? { radius } : undefined,
    layers: figure.getAttribute('layers') ?? undefined,
    theme: theme === 'dark' || (theme === 'auto' && matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light',
    highlight: list(figure.getAttribute('highlight')).map(Number),
    mark: list(figure.getAttribute('mark')).map(Number),
    ...Object.fromEntries(['thickness', 'explode', 'wedge', 'plane'].map((name) => [name, number(figure, name)])),
  };
  const views = list(figure.getAttribute('view')).slice(0, MOST_VIEWS);
  return views.length ? views.map((view) => ({ ...look, view })) : [look];
}
