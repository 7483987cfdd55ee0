// The files that are made of a figure. The playground's menu and the command both make them here.
import { LOOK } from './attributes.js';

/** @import { EmptyCircleElement } from './figure.js' */
/** @import { Picture } from '../module/types.js' */

/** @typedef {import('./attributes.js').Attributes & Pick<EmptyCircleElement, 'opened' | 'ask' | 'pictures' | 'save'>} Figure */

/** TeX has little memory, so its pictures leave out more. */
export const FOR_TEX = { detail: 2 };

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * Returns all views as one document, in a row.
 * @param {Figure} figure
 * @param {Picture} [changes]
 */
export const svgOf = async (figure, changes) => figure.ask('svg', await figure.pictures(changes));

/**
 * @param {Figure} figure
 * @param {Picture} [changes]
 */
export const tikzOf = async (figure, changes) => figure.ask('tikz', await figure.pictures({ ...FOR_TEX, ...changes }));

/**
 * @param {Figure} figure
 * @param {string} [list]
 */
export const csvOf = async (figure, list) =>
  figure.ask('csv', list, { areas: true, picture: list === 'recentred' ? (await figure.pictures())[0] : undefined });

/** @param {Figure} figure */
export const jsonOf = (figure) => figure.ask('json', { areas: true });

/**
 * Returns a list of ids as the sites' places, which are their ids once the scene is opened.
 * @param {Figure} figure
 * @param {string} ids
 */
async function placesOf(figure, ids) {
  const places = new Map(Array.from((await figure.ask('points')).sites, (id, place) => [id, place]));
  // An id that is no site's must stay so.
  return ids.replace(/\d+/g, (id) => String(places.get(Number(id)) ?? places.size));
}

/**
 * Returns the figure as markup: its scene, and a still picture for where scripts do not run.
 * @param {Figure} figure
 * @param {string[]} flags Such as `editable`.
 */
export async function markupOf(figure, flags) {
  const looks = [];
  for (const name of LOOK.filter((name) => figure.hasAttribute(name))) {
    const text = figure.getAttribute(name) ?? '';
    looks.push(`${name}="${escaped(name === 'highlight' ? await placesOf(figure, text) : text)}"`);
  }
  const still = figure.opened ? await svgOf(figure, { width: 600, height: 600, detail: 3 }) : '';
  return `<${['empty-circle', ...looks, ...flags].join(' ')}>
<script type="application/json">
${await figure.save()}</script>
${still.slice(still.indexOf('<svg'))}</empty-circle>
`;
}

/**
 * Returns a page that holds everything, and opens with no network.
 * @param {string} title
 * @param {string} markup
 * @param {string} script The text of standalone.js.
 */
export const pageOf = (title, markup, script) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>
body { margin: 0; color-scheme: light dark }
body:has([theme=dark]) { background: #0f131a; color: #eef1f6 }
empty-circle { height: 100vh; aspect-ratio: auto }
</style>
${markup}<script>
${script}</script>
</html>
`;
