// From the command's arguments to a request. Most flags are attributes of <empty-circle>, and are passed on as text.
import { parseArgs } from 'node:util';
import { LOOK, list, MOST_VIEWS, READING_FLAGS, SOURCE } from '../figure/attributes.js';
import { PERMISSIONS } from '../figure/permissions.js';
import { nearestTo } from '../module/warnings.js';
import { FORMATS, outputOf } from './formats.js';

/** @typedef {ReturnType<typeof parse>} Request */

export class UsageError extends Error {}

/** `light` is for the elements that teach. */
const ATTRIBUTES = [...SOURCE, ...LOOK].filter((name) => name !== 'light');
/** The page has these attributes, unless a flag says no. */
const PAGE_FLAGS = ['controls', 'editable', 'zoomable'];
/** Options of `svg` that an element takes from its size on the page. */
const PICTURE_NUMBERS = { width: 'width', height: 'height', detail: 'detail', 'most-links': 'mostLinks' };

/** An element makes what it can of a careless attribute, but a Makefile should stop. */
const NUMBERS = [
  ...Object.keys(PICTURE_NUMBERS),
  ...list('most-labels thickness order sweep sweep-step explode wedge plane curvature dimension angle gap'),
];
const LISTS_OF_NUMBERS = ['mark', 'highlight', 'range', 'centre', 'slices', 'axes'];

const WITH_VALUE = [...ATTRIBUTES, ...Object.keys(PICTURE_NUMBERS), 'output', 'format', 'what', 'winding', 'title', 'copy-to'];
const SWITCHES = [...READING_FLAGS, ...PAGE_FLAGS, ...PAGE_FLAGS.map((name) => `no-${name}`), 'complete', 'quiet', 'help', 'version'];
/** @type {Record<string, string>} */
const SHORT = { output: 'o', format: 'f', quiet: 'q', help: 'h', version: 'V' };

/** @type {NonNullable<import('node:util').ParseArgsConfig['options']>} */
const OPTIONS = Object.fromEntries(
  [...WITH_VALUE, ...SWITCHES].map((name) => [
    name,
    { type: SWITCHES.includes(name) ? 'boolean' : 'string', ...(SHORT[name] && { short: SHORT[name] }) },
  ]),
);

/**
 * Returns each flag with its value, in order. A bare argument is the file of points.
 * @param {string[]} args
 * @returns {[string, string][]}
 */
function flagsIn(args) {
  // The strict parser would refuse a negative number as a value, so the checks are made here.
  return parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens.flatMap((token) => {
    if (token.kind === 'option-terminator') return [];
    if (token.kind === 'positional') return [['src', token.value]];
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) {
      const guess = name.length > 1 ? ` The nearest is --${nearestTo(name.slice(0, 40), Object.keys(OPTIONS))}.` : '';
      throw new UsageError(`There is no flag ${rawName}.${guess}`);
    }
    const isSwitch = OPTIONS[name].type === 'boolean';
    const isNextFlag = !inlineValue && /^-(-|[a-z]$)/i.test(value ?? '');
    if (isSwitch && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (!isSwitch && (value === undefined || isNextFlag)) throw new UsageError(`${rawName} needs a value.`);
    return [[name === 'color' ? 'colour' : name, value ?? '']];
  });
}

/**
 * @param {string} flag
 * @param {string[]} values
 * @param {readonly string[]} choices
 */
function checkChoices(flag, values, choices) {
  const odd = values.find((value) => !choices.includes(value));
  if (odd !== undefined) throw new UsageError(`There is no --${flag} “${odd}”. Choose from: ${choices.join(', ')}.`);
}

/**
 * Checks what the module would not, or not in the flag's name.
 * @param {[string, string]} flag
 */
function checkValue([flag, value]) {
  const isNumber = (/** @type {string} */ text) => Number.isFinite(Number(text));
  if (NUMBERS.includes(flag) && !isNumber(value)) throw new UsageError(`--${flag} takes a number, not “${value}”.`);
  if (LISTS_OF_NUMBERS.includes(flag) && !list(value).every(isNumber)) throw new UsageError(`--${flag} takes numbers, not “${value}”.`);
  if (flag === 'view' && list(value).length > MOST_VIEWS) throw new UsageError(`--view takes up to ${MOST_VIEWS} views.`);
  if (flag === 'format') checkChoices(flag, [value], Object.keys(FORMATS));
  if (flag === 'theme') checkChoices(flag, [value], ['light', 'dark', 'auto']);
  if (flag === 'allow') checkChoices(flag, list(value), PERMISSIONS);
}

/**
 * @param {string[]} paths
 * @param {Map<string, string>} given
 */
function outputsOf(paths, given) {
  return (paths.length === 0 && given.has('format') ? ['-'] : paths).map((path) => {
    const output = outputOf(path, given.get('format'), given.get('what'));
    if (output) return output;
    const endings = Object.values(FORMATS).map(({ ending }) => ending);
    const hint = /\.(pdf|png|eps)$/i.test(path) ? ' rsvg-convert or Inkscape makes PDF, PNG and EPS of an SVG.' : '';
    throw new UsageError(`“${path}” has none of the endings ${endings.join(', ')}. Use one, or give --format.${hint}`);
  });
}

/** @param {string[]} args */
export function parse(args) {
  const flags = flagsIn(args);
  const given = new Map(flags);
  const every = (/** @type {string} */ flag) => flags.flatMap(([name, value]) => (name === flag ? value : []));
  const inputs = ['src', 'links', 'values'].flatMap((flag) => given.get(flag) || []);
  const sources = ['src', 'points', 'example'].flatMap(every).filter(Boolean);
  const [help, version, copyTo] = [given.has('help'), given.has('version'), given.get('copy-to')];
  const outputs = help || version ? [] : outputsOf(every('output'), given);

  if (!help && !version) {
    if (sources.length === 0 && (!copyTo || outputs.length > 0)) throw new UsageError('Name a file of points, or - for standard input.');
    if (sources.length > 1)
      throw new UsageError(`Both “${sources[0]}” and “${sources[1]}” are given as points. A second file goes after --links or --values.`);
    for (const flag of ['links', 'values']) if (every(flag).length > 1) throw new UsageError(`--${flag} takes one file.`);
    if (inputs.filter((path) => path === '-').length > 1) throw new UsageError('Only one file can come from standard input.');
    flags.forEach(checkValue);
  }

  const numbers = Object.entries(PICTURE_NUMBERS).filter(([flag]) => given.has(flag));
  return {
    help,
    version,
    copyTo,
    given: [...given.keys()],
    quiet: given.has('quiet'),
    hasInput: sources.length > 0,
    inputs,
    outputs,
    attributes: new Map(flags.filter(([name]) => ATTRIBUTES.includes(name))),
    /** @type {import('../module/types.js').Picture} */
    picture: { ...Object.fromEntries(numbers.map(([flag, option]) => [option, Number(given.get(flag))])), complete: given.has('complete') },
    pageFlags: PAGE_FLAGS.filter((name) => !given.has(`no-${name}`)),
    title: given.get('title'),
    winding: given.get('winding'),
  };
}
