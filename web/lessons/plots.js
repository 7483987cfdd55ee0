// The two plots of the lessons that are no diagrams. web/assemble/plots.go draws their still pictures.

/** @import { EmptyCircleElement } from '../figure/figure.js' */

/** @typedef {(plot: Element, figure: EmptyCircleElement) => Promise<void>} Plotter */

/** The floats next to 0.5 are this far apart. */
const GAP = 2 ** -53;
const SIDE = 64;

/** @type {(row: ArrayLike<number>) => string} A normal density from −9 to 9, in a box of 360 by 90 that is as high as the density 1. */
function bell(row) {
  const density = (/** @type {number} */ x) => Math.exp(-(((x - row[0]) / row[1]) ** 2) / 2) / (row[1] * Math.sqrt(2 * Math.PI));
  return Array.from({ length: 361 }, (_, x) => `${x},${(89 - 88 * density(x / 20 - 9)).toFixed(1)}`).join(' ');
}

/**
 * Gives a square to each of the floats next to (0.5, 0.5), in the path of the side that it is on of the line through the second and third site.
 * @param {(triples: number[][], figure: EmptyCircleElement) => Promise<ArrayLike<number>>} signsOf
 * @returns {Plotter}
 */
const signPlot = (signsOf) => async (plot, figure) => {
  const line = (await figure.ask('points')).points.subarray(2, 6);
  const triples = Array.from({ length: SIDE * SIDE }, (_, k) => [0.5 + (k % SIDE) * GAP, 0.5 + Math.floor(k / SIDE) * GAP, ...line]);
  const [signs, data] = [await signsOf(triples, figure), ['', '', '']];
  for (let k = 0, from = 0; k < signs.length; k++) {
    const next = (k % SIDE) + 1;
    if (next < SIDE && signs[k + 1] === signs[k]) continue;
    data[1 - signs[k]] += `M${from} ${SIDE - 0.5 - Math.floor(k / SIDE)}H${next}`;
    from = next % SIDE;
  }
  for (const [i, path] of plot.querySelectorAll('path').entries()) path.setAttribute('d', data[i]);
};

/** @type {Record<string, Plotter>} */
const PLOTTERS = {
  async bells(plot, figure) {
    const mark = figure.mark?.split(',').map(Number) ?? [];
    const nearest = await figure.ask('point', (await figure.locate(mark)).site);
    plot.querySelector('.site')?.setAttribute('points', bell(nearest));
    plot.querySelector('.mark')?.setAttribute('points', bell(mark));
  },
  'rounded signs': signPlot(async (triples) =>
    triples.map(([px, py, ax, ay, bx, by]) => Math.sign((ax - px) * (by - py) - (ay - py) * (bx - px))),
  ),
  'exact signs': signPlot((triples, figure) => figure.ask('orient', triples.flat())),
};

export function startPlots() {
  for (const plot of document.querySelectorAll('[data-plot]')) {
    const figure = /** @type {EmptyCircleElement} */ (plot.closest('figure')?.querySelector('empty-circle'));
    const draw = PLOTTERS[plot.getAttribute('data-plot') ?? ''];
    figure.addEventListener('draw', () => draw(plot, figure).catch((error) => figure.complain(error.message)));
  }
}
