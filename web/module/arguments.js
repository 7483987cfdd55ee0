// The arguments of every call, and the one place where they are checked.
import * as is from './kinds.js';
import { refusal } from './runtime.js';
import { warnOnce } from './warnings.js';

/** @import { Kind } from './kinds.js' */

const { flag, id, number, numberIfRead, optional, options, text } = is;

/** @type {(option: string) => (value: unknown) => string | false} */
const stringMeans = (option) => (value) => typeof value === 'string' && value !== '' && option;

/** @type {(option: string) => (value: unknown) => string | false} */
const listMeans = (option) => (value) => (Array.isArray(value) || ArrayBuffer.isView(value)) && option;

const numbers = optional(is.numbers());
const pair = optional(is.pair);
const slices = optional(is.few(number));

const camera = options({ centre: numbers, shift: pair, turn: number, zoom: number, pan: pair, extent: number, orbit: pair });

const stop = options({ radius: number, step: number, only: optional(is.hint('events')) }, (value) =>
  typeof value === 'number' ? 'radius' : value === 'events' && 'only',
);

const picture = options(
  {
    view: text,
    layers: is.names,
    width: number,
    height: number,
    theme: text,
    thickness: number,
    detail: number,
    complete: flag,
    sketch: flag,
    haste: number,
    camera,
    within: numbers,
    sweep: stop,
    part: text,
    order: number,
    highlight: optional(is.idsIfThere(3)),
    mark: numbers,
    annotate: optional(text),
    focus: optional(is.idsIfThere()),
    axes: optional(is.few(numberIfRead)),
    explode: numberIfRead,
    wedge: numberIfRead,
    plane: numberIfRead,
    colour: optional(text),
    color: optional(text),
    size: optional(text),
    scale: optional(text),
    palette: optional(is.palette),
    range: numbers,
    // A class may be the number 0.
    isolate: (value, name) => (value === false ? undefined : text(value, name)),
    legend: (value, name) => (typeof value === 'string' ? text(value, name) : value ? 'auto' : 'none'),
    label: optional(text),
    mostLabels: number,
    mostLinks: number,
  },
  stringMeans('view'),
);

/** No page or slide has room for more pictures in a row. */
const MOST_PICTURES = 16;

/** @type {Kind} One picture, or a list of them to go side by side. */
function pictures(value, name, width) {
  const isList = Array.isArray(value) && value.length > 0;
  return isList ? is.few(picture, MOST_PICTURES)(value, name, width) : [picture(value, name, width)];
}

const spaceOptions = options({ method: text, dimension: numberIfRead, angle: numberIfRead, gap: numberIfRead, curvature: numberIfRead });

const recipe = options(
  { kind: text, n: number, radius: number, alpha: number, p: number, q: number, dimension: number, seed: is.seed },
  stringMeans('kind'),
);

/** @type {Record<string, Kind>} */
const readMembers = {
  // A file's name may be a whole data URL. It is not passed on, since the contents tell the format.
  name: () => undefined,
  space: text,
  columns: optional(is.few(is.column)),
  slices,
  skipOutside: flag,
  model: optional(text),
  angles: optional(text),
  curvature: number,
  centre: numbers,
  contour: is.column,
  array: optional(text),
  hashRows: flag,
};

export const READ_OPTIONS = Object.keys(readMembers);

const reading = options(readMembers, (value) => typeof value === 'string' && (value.includes('.') ? 'name' : 'space'));

const attaching = options(
  // The name may be a whole data URL, of which only the start matters.
  { name: (value, name) => text(String(value).slice(0, 1000), name), as: optional(text), rows: optional(is.flags) },
  (value) => typeof value === 'string' && (['links', 'values'].includes(value) ? 'as' : 'name'),
);

const inserting = options({ labels: optional(is.labels), values: optional(is.columns), links: optional(is.ids(2)) }, listMeans('labels'));

/** @type {(call: string, place: number) => void} */
const warnOfSurplus = (call, place) => warnOnce(`${call}() has no use for argument ${place}.`);

/**
 * Options in a place where a released call took anything, and only warned.
 * @type {(call: string, place: number, kind: Kind) => Kind}
 */
const addedTo = (call, place, kind) => (value, name, width) => {
  if (is.hasMembers(value)) return kind(value, name, width);
  if (value !== undefined) warnOfSurplus(call, place);
  return undefined;
};

const loading = options({ wasm: (code) => code, memory: number }, (value) =>
  [URL, ArrayBuffer, Uint8Array, WebAssembly.Module].some((type) => value instanceof type) ? 'wasm' : stringMeans('wasm')(value),
);

/** @satisfies {Record<string, Record<string, Kind>>} */
const CALLS = {
  load: { options: loading },
  diagram: { space: text, options: spaceOptions },
  generate: { recipe },
  read: { file: is.file, options: reading },
  preview: { file: is.file, options: reading },
  orient: { rows: is.numbers(6) },
  solid: { contours: is.contours },

  surface: {},
  measures: {},
  stl: {},
  obj: {},
  pair: { slices },
  slab: { slices },

  // What an export says of its diagram.
  heading: { options: spaceOptions },
  checkRoom: { points: is.rowCount },
  insert: { points: is.rows, options: inserting },
  remove: { id },
  move: { id, point: is.row },
  moveAll: { points: is.rows },
  relax: {},
  label: { id },
  labels: {},
  setValues: {
    name: text,
    list: (list, name, width) => (list === null ? undefined : is.values(list, name, width)),
    ids: (ids, name, width) => (ids === undefined || ids === null ? undefined : is.ids(1)(ids, name, width)),
  },
  values: { name: text },
  valueNames: {},
  setLinks: { pairs: is.ids(2) },
  links: {},
  attach: { file: is.file, options: attaching },
  match: { file: is.file, options: attaching },
  aliases: {},
  record: { id },
  search: { text, options: options({ most: number, values: optional(text) }) },
  summary: {},
  size: {},
  point: { id },
  points: {},
  counts: {},
  stages: {},
  lengths: { pairs: is.ids(2) },
  locate: { point: is.row },
  nearest: { points: is.rows, options: addedTo('nearest', 2, options({ k: number })) },
  extract: { options: options({ only: text }, stringMeans('only')) },
  voronoi: { options: addedTo('voronoi', 1, options({ order: number })) },
  neighbours: { id },
  hull: {},
  graph: { kind: text },
  triangle: { corners: is.ids(3) },
  sweep: { stop },
  spanningTree: {},
  tetrahedra: { options: options({ chunk: number }, (value) => typeof value === 'number' && 'chunk') },
  reshape: { options: spaceOptions },
  explain: { point: (point, name, width) => (point === undefined || point === null ? undefined : is.row(point, name, width)) },
  csv: { what: text, options: addedTo('csv', 2, options({ areas: flag, picture })) },
  json: { options: addedTo('json', 1, options({ areas: flag })) },
  geojson: { options: options({ what: text, winding: text }, stringMeans('what')) },
  vtk: { options: options({ frame: numbers }, listMeans('frame')) },
  setCoast: { lines: is.lines },
  setSolid: { solid: (handle) => handle || 0, options: options({ slices, frame: numbers }) },
  svg: { picture: pictures },
  tikz: { picture: pictures },
  draw: { picture },
  layersFor: { picture },
  pick: { pixel: is.pixel, picture },
  pixel: { id, picture },
  footprint: { id, picture },
  travel: { gesture: options({ from: pair, to: pair, scale: number, slide: flag }), picture },
};

/** @typedef {keyof typeof CALLS} CallName */

/** @type {Map<string, [string, Kind][]>} */
const parameters = new Map(Object.entries(CALLS).map(([call, kinds]) => [call, Object.entries(kinds)]));

/**
 * Returns a call's arguments as Go takes them, or throws a refusal.
 * @param {CallName} call
 * @param {unknown[]} args
 * @param {number} [width] Of the diagram's rows.
 * @returns {any[]}
 */
export function checked(call, args, width = 0) {
  const expected = parameters.get(call) ?? [];
  try {
    // As a callback of map or forEach, a call is also given an index and the whole list.
    const isCallback = Array.isArray(args[2]) && typeof args[1] === 'number';
    const given = isCallback ? [args[0]] : args;
    if (given[expected.length] !== undefined) warnOfSurplus(call, expected.length + 1);
    return expected.map(([name, kind], i) => kind(given[i], name, width));
  } catch (error) {
    if (error instanceof is.Misfit) throw refusal(error);
    if (error instanceof RangeError)
      throw refusal({ code: 'limit', message: `An argument of ${call}() is too large. Give less at a time.` });
    // A getter threw, a buffer was detached, or an object has no text.
    throw Object.assign(refusal({ code: 'shape', message: `An argument of ${call}() cannot be read. Give plain data.` }), { cause: error });
  }
}
