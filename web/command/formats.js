// The table of what the command writes.
import { readFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { csvOf, FOR_TEX, jsonOf, markupOf, pageOf, svgOf, tikzOf } from '../figure/documents.js';

/** @import { Figure } from '../figure/documents.js' */
/** @import { Request } from './flags.js' */

/** @typedef {{ text: string | Uint8Array<ArrayBuffer>, notes?: string[] }} Made */
/** @typedef {{ ending: string, make(figure: Figure, request: Request, what?: string): Promise<Made> }} Format */

/**
 * Draws each view by itself, which tells what it leaves out.
 * @param {Figure} figure
 * @param {Request['picture']} picture
 */
const drawingsOf = async (figure, picture) => Promise.all((await figure.pictures(picture)).map((view) => figure.ask('draw', view)));

/**
 * @param {Figure} figure
 * @param {'stl' | 'obj'} format
 */
function solidOf(figure, format) {
  const { solid, flaw, space } = figure.opened ?? {};
  const advice =
    space === 'planes' ? 'Part them by a column called contour, or by empty lines.' : 'If the file has them, add --space planes.';
  if (!solid)
    throw new Error(flaw ?? `${format.toUpperCase()} needs closed outlines in two planes or more, and none were found. ${advice}`);
  return figure.ask(format);
}

/** @type {Record<string, Format>} A longer ending comes before the one that it ends in. */
export const FORMATS = {
  svg: {
    ending: '.svg',
    async make(figure, { picture }) {
      const drawings = await drawingsOf(figure, picture);
      const text = drawings.length === 1 ? drawings[0].svg : await svgOf(figure, picture);
      return { text, notes: drawings.flatMap(({ notes }) => notes) };
    },
  },
  tex: {
    ending: '.tex',
    async make(figure, { picture }) {
      const { text, warnings } = await tikzOf(figure, picture);
      const drawings = await drawingsOf(figure, { ...FOR_TEX, ...picture });
      return { text, notes: [...drawings.flatMap(({ notes }) => notes), ...warnings] };
    },
  },
  snippet: {
    ending: '.snippet.html',
    // In a text, the wheel should scroll the page.
    make: async (figure, { pageFlags }) => ({
      text: await markupOf(
        figure,
        pageFlags.filter((flag) => flag !== 'zoomable'),
      ),
    }),
  },
  html: {
    ending: '.html',
    async make(figure, { title, attributes, pageFlags }) {
      const script = await readFile(new URL('./standalone.js', import.meta.url), 'utf8');
      const stem = parse(attributes.get('src') ?? '-').name;
      return { text: pageOf(title ?? (stem === '-' ? 'emptycircle' : stem), await markupOf(figure, pageFlags), script) };
    },
  },
  scene: { ending: '.scene.json', make: async (figure) => ({ text: (await figure.save()) ?? '' }) },
  csv: { ending: '.csv', make: async (figure, _, what) => ({ text: await csvOf(figure, what) }) },
  json: { ending: '.json', make: async (figure) => ({ text: await jsonOf(figure) }) },
  geojson: { ending: '.geojson', make: async (figure, { winding }, what) => ({ text: await figure.ask('geojson', { what, winding }) }) },
  vtk: { ending: '.vtk', make: async (figure) => ({ text: await figure.ask('vtk') }) },
  stl: { ending: '.stl', make: async (figure) => ({ text: await solidOf(figure, 'stl') }) },
  obj: { ending: '.obj', make: async (figure) => ({ text: await solidOf(figure, 'obj') }) },
};

/** A name may say which list it is for, as the playground's do. */
const LIST = /(?:^|[./\\])(sites|edges|triangles|tetrahedra|\d-simplices|links|recentred|cells)\.\w+$/;

/**
 * Says what to write to a path, or nothing if its ending is unknown.
 * @param {string} path
 * @param {string} [asked] A format.
 * @param {string} [what] A list.
 */
export function outputOf(path, asked, what) {
  const name = path.toLowerCase();
  const format = asked ?? (path === '-' ? 'svg' : Object.keys(FORMATS).find((format) => name.endsWith(FORMATS[format].ending)));
  return format && { path, format, what: what ?? name.match(LIST)?.[1] };
}
