// A whole scene as JSON. Every version that was ever written must stay readable: docs/exports.md describes them.
import { refusal } from '../module/runtime.js';
import { siteRecords, stringify } from '../module/tables.js';

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Camera, Facts, Recipe, Space, SpaceOptions } from '../module/types.js' */

/**
 * How a scene was shown: attributes of the figure, and a camera for each view.
 * @typedef {{ view?: string, layers?: string, sweep?: string, explode?: string, wedge?: string, cameras?: (Camera | null)[] }} Shown
 */

const VERSION = 1;
export const SHOWN = /** @type {const} */ (['view', 'layers', 'sweep', 'explode', 'wedge']);

/**
 * Version 1 has only whole seeds: any other stands for −1 there.
 * @param {Recipe} [recipe]
 */
export const isStorable = (recipe) => Number.isSafeInteger(recipe?.seed ?? 0);

/** @type {(recipe?: Recipe) => Recipe | undefined} */
export const withWholeSeed = (recipe) => (!recipe || isStorable(recipe) ? recipe : { ...recipe, seed: -1 });

/**
 * @param {Diagram} diagram
 * @param {Shown & { recipe?: Recipe, frame?: number[] }} rest With a recipe, the sites are left out.
 */
export function writeScene(diagram, rest) {
  const members = { format: 'emptycircle', version: VERSION, space: diagram.space, options: diagram.options, ...rest };
  return stringify(members, rest.recipe ? {} : { sites: siteRecords(diagram) });
}

/**
 * Returns the names of a site's coordinates in the order of its row, since a formatter may have sorted them.
 * Those that the table does not list, such as a ball's in another dimension, go by the alphabet.
 * @param {Record<string, unknown>} site
 * @param {string[]} columns
 */
function coordinatesOf(site, columns) {
  const names = Object.keys(site).filter((name) => name !== 'label');
  const listed = names.length === columns.length ? columns.filter((name) => names.includes(name)) : [];
  return [...listed, ...names.filter((name) => !listed.includes(name)).sort()];
}

/**
 * Returns nothing if the bytes are no scene.
 * @param {Uint8Array} bytes
 * @param {Record<string, Facts | undefined>} facts Of each space.
 * @returns {{ space: Space, options?: SpaceOptions, recipe?: Recipe, frame?: number[], points: number[][], labels: string[], shown: Shown } | undefined}
 */
export function readScene(bytes, facts) {
  const decoder = new TextDecoder();
  const ends = decoder.decode(bytes.subarray(0, 4096)) + decoder.decode(bytes.subarray(-4096));
  if (!/^\s*\{/.test(ends) || !/"format"\s*:\s*"emptycircle"/.test(ends)) return undefined;
  let scene;
  try {
    scene = JSON.parse(decoder.decode(bytes));
  } catch {
    throw refusal({ code: 'format', message: 'This scene is damaged. Save it again.' });
  }
  if (scene.version !== VERSION) throw refusal({ code: 'format', message: 'This scene is from a later emptycircle. Open it with that.' });
  /** @type {Record<string, any>[]} */
  const sites = Array.isArray(scene.sites) ? scene.sites : [];
  const names = coordinatesOf(sites[0] ?? {}, facts[scene.space]?.columns ?? []);
  const shown = Object.fromEntries(SHOWN.flatMap((name) => (scene[name] === undefined ? [] : [[name, String(scene[name])]])));
  return {
    space: scene.space,
    options: scene.options,
    recipe: withWholeSeed(scene.recipe),
    frame: scene.frame,
    points: sites.map((site) => names.map((name) => site?.[name])),
    labels: sites.map((site) => site?.label ?? ''),
    shown: { ...shown, cameras: Array.isArray(scene.cameras) ? scene.cameras : [] },
  };
}
