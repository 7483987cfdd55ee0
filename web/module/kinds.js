// The kinds of value that calls take. Each turns whatever it is given into plain data for Go, or throws a Misfit.
// Go then judges the values. It never sees a caller's own object, whose getters could throw through it.
import { warnOnce, warnUnknown } from './warnings.js';

/** @typedef {(value: any, name: string, width: number) => any} Kind `width` is that of the diagram's rows. */

/** The longest text that is taken or written. A JavaScript string holds little more. */
export const MOST_CHARACTERS = 500_000_000;
/** Two gigabytes of floats. No diagram has a list nearly as long. */
const MOST_ITEMS = 2 ** 28;
/** An iterator's items wait in a plain array, and engines abort when one of those grows much longer. */
const MOST_ITERATED = 2 ** 26;
/** No file has more columns. */
const MOST_NAMES = 4096;
/** Nor has it a longer line. */
const LONGEST_NAME = 2 ** 20;
const NO_SITE = 0xffffffff;

export class Misfit {
  /**
   * @param {import('./runtime.js').Fault} code
   * @param {string} message
   * @param {number} [row]
   */
  constructor(code, message, row) {
    this.code = code;
    this.row = row;
    this.message = row === undefined ? message : `Row ${row}: ${message}`;
  }
}

/** @param {unknown} value */
function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return 'a BigInt';
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

/** @type {(value: unknown) => value is Record<string | symbol, any>} */
const isObject = (value) => typeof value === 'object' && value !== null;

/** `wanted && value` is a usual way to leave an option out. */
const isLeftOut = (/** @type {unknown} */ value) => value === undefined || value === null || value === false || value === 0 || value === '';

/** Unlike instanceof, this also knows arrays from another frame. */
const typeOfArray = (/** @type {any} */ value) => ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag);

const bytesOf = (/** @type {ArrayBufferView} */ array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** @type {(name: string, most: number) => Misfit} */
const tooLong = (name, most) => new Misfit('limit', `\`${name}\` is longer than ${most}. Give less at a time.`);

/**
 * @param {unknown} value An array, or anything with a length or an iterator.
 * @param {string} name
 * @returns {ArrayLike<any>}
 */
function listOf(value, name, most = MOST_ITEMS) {
  if (isObject(value) && Number.isInteger(value.length) && value.length >= 0) {
    if (value.length > most) throw tooLong(name, most);
    return /** @type {ArrayLike<any>} */ (value);
  }
  if (!isObject(value) || !value[Symbol.iterator]) throw new Misfit('shape', `\`${name}\` is ${describe(value)}. Give an array.`);
  const items = [];
  const room = Math.min(most, MOST_ITERATED);
  for (const item of /** @type {Iterable<unknown>} */ (value)) {
    if (items.length === room) throw tooLong(name, room);
    items.push(item);
  }
  return items;
}

/**
 * Allows a value to be left out.
 * @type {(kind: Kind) => Kind}
 */
export const optional = (kind) => (value, name, width) => (isLeftOut(value) ? undefined : kind(value, name, width));

// Single values

/** @type {Kind} */
export const flag = (value) => Boolean(value);

/** @type {Kind} */
export function number(value, name) {
  if (typeof value === 'number') return value;
  throw new Misfit('not-finite', `\`${name}\` has ${describe(value)} where a number belongs. Convert it first.`);
}

/**
 * For an option that only some spaces read. They refuse NaN, and the others must not mind.
 * @type {Kind}
 */
export const numberIfRead = (value) => (typeof value === 'number' ? value : Number.NaN);

/** Items of lists may be written out, as an object's keys are. */
const parsed = (/** @type {unknown} */ value) =>
  typeof value === 'string' && value.trim() !== '' && !Number.isNaN(Number(value)) ? Number(value) : value;

const isId = (/** @type {unknown} */ value) => typeof value === 'number' && value === value >>> 0;

/** @type {Kind} */
export function id(value) {
  if (isId(value)) return value;
  throw new Misfit('unknown-site', `${describe(value)} is not a site id. Use one that insert returned.`);
}

/** @type {Kind} */
export function seed(value, name) {
  const given = parsed(value);
  if (typeof given === 'string') return [...text(given, name)].reduce((hash, letter) => (31 * hash + letter.charCodeAt(0)) % 2 ** 47, 0);
  if (Number.isFinite(given)) return given;
  throw new Misfit('not-finite', `the seed is ${describe(value)}. Give a finite number or a word.`);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
function stringOf(value, name) {
  // A sparse array may stand for billions of commas.
  if (isObject(value) && value.length > MOST_NAMES) throw tooLong(name, MOST_NAMES);
  return String(value ?? '');
}

/**
 * A name, which Go looks up.
 * @param {unknown} value
 * @param {string} name
 */
export function text(value, name) {
  const word = stringOf(value, name);
  if (word.length > LONGEST_NAME) throw tooLong(name, LONGEST_NAME);
  return word;
}

/**
 * A name that only saves work, so that the result is right without it.
 * @type {(known: string) => Kind}
 */
export const hint = (known) => (value, name) => {
  if (value === known) return known;
  warnOnce(`${name}: ${describe(value)} has no effect here. Did you mean "${known}"?`);
  return undefined;
};

// Points

/** @type {Kind} */
export function pixel(value, name, width) {
  if (isObject(value) && 0 in value && 1 in value) return [number(value[0], name, width), number(value[1], name, width)];
  throw new Misfit('shape', `\`${name}\` is ${describe(value)}. Give [x, y].`);
}

/**
 * Two numbers that are 0 by default.
 * @type {Kind}
 */
export const pair = (value, name, width) => pixel(Array.isArray(value) ? [value[0] ?? 0, value[1] ?? 0] : value, name, width);

/** @type {Kind} */
export function rows(points, name, width) {
  const type = typeOfArray(points);
  if (type === 'Float64Array') return bytesOf(points);
  if (type === 'Float32Array') return bytesOf(new Float64Array(points));
  if (!Array.isArray(points)) throw new Misfit('shape', 'Give the points as an array of rows, or as a flat Float64Array.');
  if (points.length * width > MOST_ITEMS) throw tooLong(name, Math.floor(MOST_ITEMS / width));
  const flat = new Float64Array(points.length * width);
  for (let row = 0; row < points.length; row++) {
    const point = points[row];
    if (typeof point !== 'object' || point?.length !== width)
      throw new Misfit('shape', `a point here is an array of ${width} numbers.`, row);
    for (let k = 0; k < width; k++) {
      if (typeof point[k] !== 'number') throw new Misfit('not-finite', 'a coordinate is not a number. Convert it first.', row);
      flat[row * width + k] = point[k];
    }
  }
  return bytesOf(flat);
}

/** @type {Kind} */
export const row = (point, name, width) => rows([point], name, width);

/**
 * Says how many rows there are, without reading them.
 * @type {Kind}
 */
export function rowCount(points, _, width) {
  if (Array.isArray(points)) return points.length;
  return typeOfArray(points) ? Math.floor(points.length / width) : 0;
}

// Lists

/**
 * A list that crosses as one block.
 * @param {Uint32ArrayConstructor | Float64ArrayConstructor} Block
 * @param {Kind} kind Of each item.
 * @param {number} [group] The items may also come in arrays of so many.
 * @returns {Kind}
 */
const block = (Block, kind, group) => (value, name, width) => {
  if (typeOfArray(value) === Block.name) return bytesOf(value);
  const list = listOf(value, name);
  const size = group && isObject(list[0]) ? group : 1;
  if (list.length * size > MOST_ITEMS) throw tooLong(name, Math.floor(MOST_ITEMS / size));
  const flat = new Block(list.length * size);
  for (let i = 0; i < list.length; i++) {
    if (!(i in list)) throw new Misfit('shape', `\`${name}\` has nothing at index ${i}. Fill the gap.`);
    const items = size === 1 ? [list[i]] : list[i];
    if (!isObject(items) || items.length !== size) throw new Misfit('shape', `give \`${name}\` flat, or in arrays of ${size}.`, i);
    for (let k = 0; k < size; k++) flat[i * size + k] = kind(parsed(items[k]), name, width);
  }
  return bytesOf(flat);
};

/** @param {number} [group] */
export const numbers = (group) => block(Float64Array, number, group);

/** @param {number} group */
export const ids = (group) => block(Uint32Array, id, group);

/**
 * Sites to light up. A picture passes over one that is not there, so -1 and null are none.
 * @param {number} [group]
 */
export const idsIfThere = (group) =>
  block(Uint32Array, (value, name, width) => (isId(number(value ?? -1, name, width)) ? (value ?? NO_SITE) : NO_SITE), group);

/** JSON writes null for the NaN that ends a line. */
export const lines = block(Float64Array, (value, name, width) => number(value ?? Number.NaN, name, width), 2);

/** Far more than a solid takes, in numbers. */
const MOST_OF_CONTOURS = 2 ** 24;

/**
 * Lists of corners, flat or in threes. They cross as one block, with where each ends.
 * @type {Kind}
 */
export function contours(value, name, width) {
  let end = 0;
  const blocks = Array.from(listOf(value, name, MOST_OF_CONTOURS), (contour, i) => {
    const label = `${name}[${i}]`;
    const bytes = numbers(3)(listOf(contour, label, MOST_OF_CONTOURS - end), label, width);
    end += bytes.length / 8;
    return { bytes, end };
  });
  const corners = new Uint8Array(8 * end);
  for (const { bytes, end } of blocks) corners.set(bytes, 8 * end - bytes.length);
  return { corners, ends: bytesOf(Uint32Array.from(blocks, ({ end }) => end)) };
}

/**
 * A short list that crosses as an array.
 * @param {Kind} kind
 * @returns {Kind}
 */
export function few(kind, most = MOST_NAMES) {
  return (value, name, width) => Array.from(listOf(value, name, most), (item) => kind(item, name, width));
}

/** @type {Kind} */
export const column = (value, name, width) => (typeof value === 'string' ? text(value, name) : number(value, name, width));

/**
 * An array of names, or a string with blanks between them.
 * @type {Kind}
 */
export function names(value, name, width) {
  const isList = isObject(value) && value[Symbol.iterator] && !(value instanceof String);
  return text(isList ? few(text)(value, name, width).join(' ') : value, name);
}

/**
 * Labels cross as one block of UTF-8 with NUL between them, so none may hold that.
 * @type {Kind}
 */
export function labels(value, name) {
  const list = listOf(value, name, MOST_ITERATED);
  const texts = [];
  let characters = 0;
  for (let i = 0; i < list.length; i++) {
    const label = stringOf(list[i], name);
    characters += label.length + 1;
    if (characters > MOST_CHARACTERS) throw new Misfit('limit', 'the labels have more than 500 million characters. Shorten them.');
    texts.push(label.replaceAll('\0', ''));
  }
  return { count: texts.length, bytes: texts.some(Boolean) ? new TextEncoder().encode(texts.join('\0')) : undefined };
}

/**
 * A column of values: numbers if all that are there are, and else texts. null, undefined, NaN and '' are no value.
 * @type {Kind}
 */
export function values(value, name, width) {
  if (typeOfArray(value) === 'Float64Array') return { count: value.length, numbers: bytesOf(value) };
  const list = listOf(value, name, MOST_ITERATED);
  const isNone = (/** @type {unknown} */ item) => item === undefined || item === null || item === '' || Number.isNaN(item);
  let [numbers, others] = [0, 0];
  for (let i = 0; i < list.length && others === 0; i++) {
    if (typeof list[i] === 'number' || typeof list[i] === 'bigint') numbers++;
    else if (!isNone(list[i])) others++;
  }
  if (numbers > 0 && others === 0) {
    return { count: list.length, numbers: bytesOf(Float64Array.from(list, (item) => (isNone(item) ? Number.NaN : Number(item)))) };
  }
  const { count, bytes } = labels(
    Array.prototype.includes.call(list, Number.NaN) ? Array.from(list, (item) => (isNone(item) ? '' : item)) : list,
    name,
    width,
  );
  return { count, texts: bytes };
}

/**
 * An object with a column for each name.
 * @type {Kind}
 */
export function columns(value, name, width) {
  if (!hasMembers(value)) throw new Misfit('shape', `\`${name}\` is ${describe(value)}. Give a plain object with a list for each name.`);
  const keys = listOf(Object.keys(value), name, MOST_NAMES);
  return Array.from(keys, (key) => ({ name: text(key, name), ...values(value[key], key, width) }));
}

/**
 * Colours in a list or a text, or an object with one for each class. A text may have `class=colour`, with commas between.
 * @type {Kind}
 */
export function palette(value, name, width) {
  if (hasMembers(value)) return few((key) => [text(key, name), text(value[key], name)])(Object.keys(value), name, width);
  if (typeof value !== 'string') return few((colour) => ['', text(colour, name)])(value, name, width);
  const swatches = text(value, name).split(value.includes('=') ? ',' : /[\s,]+/);
  const named = (/** @type {string} */ swatch) => [
    swatch.slice(0, Math.max(swatch.lastIndexOf('='), 0)),
    swatch.slice(swatch.lastIndexOf('=') + 1),
  ];
  return few((swatch) => named(swatch).map((part) => part.trim()))(
    swatches.filter((swatch) => swatch.trim()),
    name,
    width,
  );
}

/**
 * A flag for each row, as bytes that are 0 or 1.
 * @type {Kind}
 */
export function flags(value, name) {
  const list = listOf(value, name);
  // Uint8Array.from would first copy the list to a plain array, and an engine aborts if that is too long.
  return new Uint8Array(list.length).map((_, i) => Number(Boolean(list[i])));
}

/**
 * @param {any} value
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function file(value) {
  if (typeof value === 'string') return new TextEncoder().encode(value);
  if (ArrayBuffer.isView(value)) return /** @type {Uint8Array<ArrayBuffer>} */ (bytesOf(value));
  if (/ArrayBuffer$/.test(String(value?.[Symbol.toStringTag]))) return new Uint8Array(value);
  throw new Misfit('format', 'Give the file as bytes or as a string.');
}

// Options

/**
 * A Map, a promise or a file has no members to read, and would pass for no options at all.
 * @param {unknown} value
 */
export const hasMembers = (value) =>
  isObject(value) && !value[Symbol.iterator] && ![Promise, ArrayBuffer, Blob].some((type) => value instanceof type);

/**
 * An object of options, any of which may be left out.
 * @param {Record<string, Kind>} members
 * @param {(value: any) => string | false} [meant] Names the option that a bare value stands for.
 * @returns {Kind}
 */
export function options(members, meant) {
  const known = Object.keys(members);
  return (value, name, width) => {
    const member = meant?.(value);
    if (!member && (isLeftOut(value) || (Array.isArray(value) && value.length === 0))) return undefined;
    const given = member ? { [member]: value } : value;
    if (!hasMembers(given)) {
      throw new Misfit('shape', `\`${name}\` is ${describe(value)}. Give a plain object with any of: ${known.join(', ')}.`);
    }
    for (const key of Object.keys(given)) if (!Object.hasOwn(members, key) && given[key] !== undefined) warnUnknown(key, known);
    /** @type {Record<string, unknown>} */
    const plain = {};
    for (const key of known) {
      const option = given[key];
      if (option !== undefined && option !== null) plain[key] = members[key](option, key, width);
    }
    return plain;
  };
}
