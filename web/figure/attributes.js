// What the attributes and the children of <empty-circle> mean.

/** @import { Picture, Reading, ReadOptions, Space } from '../module/types.js' */
/** @import { Source } from './scene.js' */

/** Those for the options of `read`, besides the space. The flags have their names with a hyphen. */
const READING = ['columns', 'slices', 'model', 'angles', 'curvature', 'centre', 'contour', 'array'];
const READING_FLAGS = ['hash-rows', 'skip-outside'];

/** A change to one of these loads the sites again. */
export const SOURCE = ['space', 'src', 'points', 'example', 'method', 'dimension', 'angle', 'gap', ...READING, ...READING_FLAGS];
export const LOOK = ['view', 'layers', 'theme', 'thickness', 'sweep', 'sweep-step', 'explode', 'wedge', 'plane', 'highlight', 'mark'];
export const FLAGS = ['editable', 'controls', 'zoomable', ...READING_FLAGS];

const MOST_VIEWS = 4;
/** An error has room for so many readings. */
const MOST_ADVISED = 2;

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

const optionOf = (/** @type {string} */ attribute) => attribute.replace(/-(.)/, (_, letter) => letter.toUpperCase());

/** Digits are an index, and anything else is a name. */
const column = (/** @type {string} */ text) => (/^\d+$/.test(text) ? Number(text) : text);

/**
 * @param {Element} figure
 * @returns {ReadOptions}
 */
function readOptionsOf(figure) {
  const [columns, slices, model, angles, , centre, contour, array] = READING.map((name) => figure.getAttribute(name)?.trim() || undefined);
  return /** @type {ReadOptions} */ ({
    // Names with blanks in them need commas between them.
    columns: columns?.split(columns.includes(',') ? /\s*,\s*/ : /\s+/).map(column),
    slices: slices && list(slices).map(Number),
    centre: centre && list(centre).map(Number),
    contour: contour && column(contour),
    curvature: number(figure, 'curvature'),
    model,
    angles,
    array,
    ...Object.fromEntries(READING_FLAGS.map((name) => [optionOf(name), figure.hasAttribute(name)])),
  });
}

/**
 * Says which attributes would make a figure take its file in the first few of some ways.
 * @param {Element} figure
 * @param {Reading[]} readings
 */
export function adviceFor(figure, readings) {
  const sentences = readings.slice(0, MOST_ADVISED).map(({ title, options }) => {
    const [set, remove] = /** @type {string[][]} */ ([[], []]);
    for (const name of ['space', ...READING, ...READING_FLAGS]) {
      const option = Reflect.get(options, optionOf(name));
      const wanted = option === undefined ? null : option === true ? '' : [option].flat().join(' ');
      if (wanted === figure.getAttribute(name)) continue;
      if (wanted === null) remove.push(name);
      else set.push(wanted ? `${name}="${wanted}"` : name);
    }
    const steps = [set.length && `set ${set.join(' ')}`, remove.length && `remove ${remove.join(' and ')}`].filter(Boolean);
    return `For “${title}”, ${steps.join(', and ')}.`;
  });
  return sentences.join(' ');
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
    return { ...readOptionsOf(figure), space, options, name: src, file: await response.arrayBuffer() };
  }
  if (example) {
    const [kind = '', ...settings] = list(example);
    return { options, recipe: { kind, ...Object.fromEntries(settings.map(recipeSetting)) } };
  }
  const file = figure.querySelector(':scope > script:is([type="text/csv"], [type$="json"], [type="text/plain"])')?.textContent;
  if (file && points === undefined) return { ...readOptionsOf(figure), space, options, file };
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
