// What the attributes and the children of <empty-circle> mean. The command's flags mean the same.
import { DATA_SHOWN, SHOWN } from './stored.js';

/** @import { Camera, Picture, Reading, ReadOptions, Space } from '../module/types.js' */
/** @import { Source } from './scene.js' */

/** @typedef {Pick<Element, 'getAttribute' | 'hasAttribute'>} Attributes */
/** @typedef {(address: string) => Promise<import('./source.js').FileLike>} Fetcher */

/** Those for the options of `read`, besides the space. The flags have their names with a hyphen. */
export const READING = ['columns', 'slices', 'model', 'angles', 'curvature', 'centre', 'contour', 'array'];
export const READING_FLAGS = ['hash-rows', 'skip-outside'];

/** A change to one of these loads the sites again. */
export const SOURCE = [
  'space',
  'src',
  'points',
  'example',
  'method',
  'dimension',
  'angle',
  'gap',
  'links',
  'values',
  'names',
  'pairs',
  ...READING,
  ...READING_FLAGS,
];
export const LOOK = [
  'view',
  'layers',
  'theme',
  'thickness',
  'sweep',
  'sweep-step',
  'order',
  'explode',
  'wedge',
  'plane',
  'axes',
  'highlight',
  'mark',
  'annotate',
  'light',
  'allow',
  'fixed',
  'camera',
  'color',
  ...DATA_SHOWN,
];
export const FLAGS = ['editable', 'controls', 'zoomable', ...READING_FLAGS];

export const MOST_VIEWS = 4;
/** An error has room for so many readings. */
const MOST_ADVISED = 2;

/** @param {string | null} text */
export const list = (text) => text?.match(/[^\s,]+/g) ?? [];

/**
 * @param {Attributes} figure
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

/** @type {(text: string) => number[]} */
export const rowIn = (text) => text.split(',').map((x) => (x ? Number(x) : Number.NaN));

/** @type {(text?: string) => string[]} */
const wordsIn = (text) => text?.replace(/\s*,\s*/g, ',').match(/[^\s;]+/g) ?? [];

/** @type {(text?: string) => number[][]} */
const rowsIn = (text) => wordsIn(text).map(rowIn);

/** Digits are an index, and anything else is a name. */
const column = (/** @type {string} */ text) => (/^\d+$/.test(text) ? Number(text) : text);

/**
 * @param {Attributes} figure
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
 * @param {Attributes} figure
 * @param {Reading[]} readings
 * @param {(name: string, items?: unknown[]) => string} [spell] Writes an attribute, with its value if it has one.
 */
export function adviceFor(figure, readings, spell = (name, items) => (items ? `${name}="${items.join(' ')}"` : name)) {
  return readings.slice(0, MOST_ADVISED).flatMap(({ title, options }) => {
    const [set, remove] = /** @type {string[][]} */ ([[], []]);
    for (const name of ['space', ...READING, ...READING_FLAGS]) {
      const option = Reflect.get(options, optionOf(name));
      const items = option === undefined || option === true ? undefined : [option].flat();
      if (option === undefined && figure.hasAttribute(name)) remove.push(spell(name));
      const isSet = figure.hasAttribute(name) && (!items || items.join() === list(figure.getAttribute(name)).join());
      if (option !== undefined && !isSet) set.push(spell(name, items));
    }
    const steps = [set.length && `set ${set.join(' ')}`, remove.length && `remove ${remove.join(' and ')}`].filter(Boolean);
    return steps.length ? `For “${title}”, ${steps.join(', and ')}.` : [];
  });
}

/**
 * @param {Attributes} figure
 * @param {Fetcher} fetched
 * @param {string | null} [held] The text of a file that the figure itself holds.
 * @returns {Promise<Source>}
 */
export async function sourceOf(figure, fetched, held) {
  const attaching = /** @type {const} */ (['values', 'links']).map(async (as) => {
    const name = figure.getAttribute(as);
    return name ? [{ as, name, file: await fetched(name) }] : [];
  });
  const [points, ...attached] = await Promise.all([pointsOf(figure, fetched, held), ...attaching]);
  return { ...points, names: namesOf(figure), attached: attached.flat() };
}

/** @param {Element} figure */
export function sourceInPage(figure) {
  /** @type {Fetcher} */
  async function fetched(address) {
    const url = new URL(address, figure.baseURI);
    const response = await fetch(url).catch(() => undefined);
    const remedy = url.protocol === 'file:' ? ' A page on file:// cannot fetch: put the data in a child <script>, as a snippet does.' : '';
    if (!response?.ok) throw new Error(`Could not load ${address}.${remedy}`);
    return response.arrayBuffer();
  }
  const child = figure.querySelector(':scope > script:is([type="text/csv"], [type$="json"], [type="text/plain"])');
  return sourceOf(figure, fetched, child?.textContent);
}

/**
 * Reads such as `A B 17=C D`: names for the rows in turn, where a number says from which row to go on.
 * @param {Attributes} figure
 * @returns {Source['names']}
 */
function namesOf(figure) {
  let row = 0;
  const names = list(figure.getAttribute('names')).map((word) => {
    const [, from = row, name = ''] = word.match(/^(?:(\d+)=)?(.*)/) ?? [];
    row = Number(from) + 1;
    return /** @type {[number, string]} */ ([Number(from), name]);
  });
  return names.length ? names : undefined;
}

/**
 * @param {Attributes} figure
 * @param {Fetcher} fetched
 * @param {string | null} [held]
 * @returns {Promise<Source>}
 */
async function pointsOf(figure, fetched, held) {
  const [given, src, points, example, method] = SOURCE.map((name) => figure.getAttribute(name) ?? undefined);
  const space = /** @type {Space | undefined} */ (given);
  // Only the space xy takes the curvature for its own. In others it scales the rows of a file.
  const settings = ['dimension', 'angle', 'gap', 'curvature'].map((name) => [name, number(figure, name)]);
  const options = Object.fromEntries([['method', method], ...settings].filter(([, value]) => value !== undefined));
  if (src) return { ...readOptionsOf(figure), space, options, name: src, file: await fetched(src) };
  if (example) {
    const [kind = '', ...settings] = list(example);
    return { slices: readOptionsOf(figure).slices, options, recipe: { kind, ...Object.fromEntries(settings.map(recipeSetting)) } };
  }
  if (held && points === undefined) return { ...readOptionsOf(figure), space, options, file: held };
  const pairs = figure.getAttribute('pairs');
  const links = pairs ? rowsIn(pairs) : undefined;
  // Numbers with no commas are flat rows, as a typed array gives them.
  if (points && !points.includes(',')) return { space, options, points: new Float64Array(wordsIn(points).map(Number)), links };
  const rows = rowsIn(points);
  // A space with a dimension of its own takes no notice of this one.
  return { space, options: { dimension: rows[0]?.length, ...options }, points: rows, links };
}

/**
 * Reads a camera as JSON, or as a centre and settings such as `0.3,0.1 zoom=2`.
 * @param {string | null} text
 * @returns {Camera | undefined}
 */
function cameraIn(text) {
  if (!text?.trim()) return undefined;
  try {
    if (text.trim().startsWith('{')) return JSON.parse(text);
  } catch {
    throw new Error('The camera is not JSON. Give one that travel returned, or such as "0.3,0.1 zoom=2".');
  }
  const settings = `centre=${text}`.split(/[\s;]+(?=\w+=)|^centre=\s*(?=\w+=)/).filter(Boolean);
  const entries = settings.map((setting) => {
    const [name, numbers] = [setting.split('=')[0], list(setting.split('=')[1]).map(Number)];
    return [name, numbers.length === 1 ? numbers[0] : numbers];
  });
  return Object.fromEntries(entries);
}

/**
 * @param {Attributes} figure
 * @returns {Picture}
 */
function dataLookOf(figure) {
  const given = (/** @type {string} */ name) => figure.getAttribute(name) || undefined;
  const legend = given('legend');
  return /** @type {Picture} */ ({
    ...Object.fromEntries(['size', 'scale', 'palette', 'isolate', 'label'].map((name) => [name, given(name)])),
    colour: given('colour') ?? given('color'),
    range: given('range') && list(figure.getAttribute('range')).map(Number),
    mostLabels: number(figure, 'most-labels'),
    legend: ['false', 'off', 'no'].includes(legend ?? '') ? 'none' : ['true', 'legend'].includes(legend ?? '') ? 'auto' : legend,
  });
}

/**
 * Returns a picture for each view, without its size.
 * @param {Attributes} figure
 * @returns {Picture[]}
 */
export function looksOf(figure) {
  const [radius, step, theme] = [number(figure, 'sweep'), number(figure, 'sweep-step'), figure.getAttribute('theme')];
  /** @type {Picture} */
  const look = {
    ...dataLookOf(figure),
    camera: cameraIn(figure.getAttribute('camera')),
    sweep: step !== undefined ? { step } : radius !== undefined ? { radius } : undefined,
    layers: figure.getAttribute('layers') ?? undefined,
    theme: theme === 'dark' || (theme === 'auto' && globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light',
    axes: figure.getAttribute('axes') ? list(figure.getAttribute('axes')).map(Number) : undefined,
    highlight: list(figure.getAttribute('highlight')).map(Number),
    mark: list(figure.getAttribute('mark')).map(Number),
    annotate: ['annotate', 'light'].flatMap((name) => figure.getAttribute(name) || []).join(';'),
    ...Object.fromEntries(['thickness', 'order', 'explode', 'wedge', 'plane'].map((name) => [name, number(figure, name)])),
  };
  const views = list(figure.getAttribute('view')).slice(0, MOST_VIEWS);
  // One legend serves all views.
  return views.length ? views.map((view, i) => ({ ...look, view, legend: i === views.length - 1 ? look.legend : 'none' })) : [look];
}

/**
 * Returns those of a figure's attributes that a scene keeps.
 * @param {Attributes} figure
 * @returns {import('./stored.js').Shown}
 */
export function shownBy(figure) {
  const shown = Object.fromEntries(SHOWN.map((name) => [name, figure.getAttribute(name) ?? undefined]));
  return { ...shown, colour: shown.colour ?? figure.getAttribute('color') ?? undefined };
}
