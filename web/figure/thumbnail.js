// A small picture of a file, read in one way.

/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Picture, Table } from '../module/types.js' */

/** More sites would not show at that size. A ball's simplices grow so fast with its dimension that it gets fewer. */
const MOST_SITES = { upToThree: 300, higher: 30 };

/**
 * Returns evenly spaced rows of some flat ones.
 * @param {Float64Array} points
 * @param {number} width
 * @param {number} most
 */
function thinned(points, width, most) {
  const rows = points.length / width;
  const count = Math.min(rows, most);
  return Float64Array.from(
    { length: count * width },
    (_, i) => points[Math.floor((Math.floor(i / width) * rows) / count) * width + (i % width)],
  );
}

/**
 * @param {EmptyCircle} ec
 * @param {Table} table
 * @param {Picture} picture
 * @param {() => Promise<Float64Array>} coast
 */
export async function thumbnailOf(ec, { space, options, points }, picture, coast) {
  const diagram = ec.diagram(space, options);
  try {
    diagram.insert(thinned(points, diagram.width, diagram.width > 3 ? MOST_SITES.higher : MOST_SITES.upToThree));
    // Where the sites lie tells one reading from another, and cells would hide that.
    const hidden = diagram.facts.dimension > 2 ? [] : ['cells', 'voronoi', 'edges', 'axes'];
    const layers = diagram.defaultLayers.filter((layer) => !hidden.includes(layer));
    if (layers.includes('coast')) diagram.setCoast(await coast());
    // A map shows the whole Earth, where a globe hides half of it.
    return diagram.svg({ view: space === 'lonlat' ? 'map' : undefined, layers, thickness: 0.8, ...picture });
  } finally {
    diagram.free();
  }
}
