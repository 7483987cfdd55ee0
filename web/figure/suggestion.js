// How a diagram's data is best shown at first.

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Picture, Summary } from '../module/types.js' */
/** @import { Attached } from './source.js' */

/** @typedef {{ colour?: string, size?: string, label?: string, scale?: string }} Look What is left out is to be suggested, and '' is none. */

/** Among more sites, the dots are too small to show a size. */
const MOST_SIZED = 20_000;

/**
 * Returns the names of the values that a picture can show, the diagram's own last.
 * @param {Summary} summary
 * @param {number} dimension
 */
export function choicesOf({ columns }, dimension) {
  const own = ['degree', ...(dimension === 2 ? ['area'] : [])].filter((name) => !columns.some((column) => column.name === name));
  return [...columns, ...own.map((name) => ({ name, numeric: true, classes: false }))];
}

/**
 * Keeps what of a look still has a meaning, and fills in the rest.
 * @param {Diagram} diagram
 * @param {Summary} summary
 * @param {Look} look
 * @param {(Attached | null)[]} attached
 */
export function suggest(diagram, summary, look, attached) {
  const choices = choicesOf(summary, diagram.facts.dimension);
  const find = (/** @type {string | undefined} */ name) => choices.find((choice) => choice.name === name);
  // A file with a single column was brought to be seen, unless that names the sites.
  const [brought] = attached.filter((found) => found?.names?.length === 1 && !found.labelled).at(-1)?.names ?? [];
  const colour = find(look.colour ?? brought ?? summary.colour);
  const size = find(look.size ?? (summary.links > 0 && diagram.size <= MOST_SIZED ? 'degree' : ''));
  const picture = {
    colour: colour?.name ?? (look.colour === 'label' ? 'label' : ''),
    size: size?.numeric ? size.name : '',
    label: find(look.label)?.name ?? '',
    scale: /** @type {Picture['scale']} */ ((colour?.numeric && colour.name === look.colour && look.scale) || undefined),
  };
  return { ...picture, layers: diagram.layersFor(picture) };
}
