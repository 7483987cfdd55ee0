// The algorithms that a stepper can go through. Every step is one that the module took.
import { counted } from '../figure/words.js';
import { spell } from './formula.js';
import { chunks, DUG, IN_CONFLICT, IN_STAR, KEPT, stepsOf, WALKED } from './quantities.js';
import { routesTo } from './routing.js';

/** @import { Reading } from './reading.js' */

/**
 * @typedef {object} Step
 * @property {string} [words]
 * @property {Record<string, string>} attributes Its `annotate` is added to the figure's own.
 * @property {number[]} [inserted] A row that is a site during this step.
 */

/** @type {(shape: string, sites: number[]) => string} */
export const drawn = (shape, sites) => (sites.length ? `${shape} #${sites.join(' #')};` : '');

/** @type {(words: string, annotate?: string) => Step} */
const step = (words, annotate = '') => ({ words, attributes: { annotate } });

/**
 * Returns the steps of `explain`, and a function that gives the triangles of one kind among the first so many.
 * @param {Pick<Reading, 'ask'>} reading
 * @param {number[]} [point]
 */
async function explained(reading, point) {
  const all = await stepsOf(reading, point);
  const ofKind = (/** @type {number} */ kind, count = all.length) =>
    all.slice(0, count).flatMap((each) => (each.kind === kind ? [each.corners] : []));
  return { all, ofKind };
}

/**
 * Returns the annotation of the triangles at a site that has just been inserted.
 * @param {Pick<Reading, 'ask'>} figure
 * @param {number[]} row
 */
export const starOf = async (figure, row) => drawn('green flat', (await explained(figure, row)).ofKind(IN_STAR).flat());

/** @type {(reading: Reading, sites: ArrayLike<number>) => Promise<string[]>} */
const namesOf = (reading, sites) => Promise.all(Array.from(sites, (id) => reading.name(id)));

/** @type {Record<string, (reading: Reading, ...words: string[]) => Promise<Step[]>>} */
export const RUNS = {
  async insert(reading) {
    const point = await reading.row('mark');
    const { ofKind } = await explained(reading, point);
    const [walk, conflicts] = [ofKind(WALKED), ofKind(IN_CONFLICT)];
    if (ofKind(IN_STAR).length) return [step('There is a site at this point already, so nothing changes.')];
    const sideOf = async (/** @type {number[]} */ corners) => {
      const rows = await Promise.all(corners.map((id) => reading.ask('point', id)));
      return reading.ask(
        'orient',
        rows.flatMap((row, k) => [...row, ...rows[(k + 1) % 3], ...point]),
      );
    };
    const isHeld = walk.length > 0 && !(await sideOf(walk[walk.length - 1])).includes(-1);
    const lastWords = isHeld
      ? 'no side has the point beyond it, so this triangle holds it.'
      : 'the point is beyond the outer side, so the walk leaves the hull.';
    return [
      step('A new site is to go in at the marked point. First, which triangle holds it?'),
      ...walk.map((_, i) =>
        step(
          `Walk, triangle ${i + 1}: ${i + 1 < walk.length ? 'the point lies beyond one of its sides, so cross that side.' : lastWords}`,
          drawn('blue flat', walk.slice(0, i + 1).flat()),
        ),
      ),
      ...conflicts.map((corners, i) =>
        step(
          `Conflict ${i + 1} of ${conflicts.length}: this circle holds the point, so its triangle must go.`,
          drawn('orange flat', conflicts.slice(0, i + 1).flat()) + drawn('orange dashed circle', corners),
        ),
      ),
      { ...step('The new site is joined to every corner of the hole. All the new circles are empty.'), inserted: point },
    ];
  },

  async dig(reading) {
    const [{ all, ofKind }, [, , staying]] = await Promise.all([explained(reading), reading.ask('counts')]);
    const soFar = (/** @type {number} */ count) =>
      drawn('blue flat', ofKind(KEPT, count).flat()) + drawn('orange flat', ofKind(DUG, count).flat());
    const verdicts = {
      [KEPT]: 'stays inside the rim. The triangle is kept, and digging stops here.',
      [DUG]: 'reaches the rim. The triangle goes, which lays more bare.',
    };
    const unseen = staying - ofKind(KEPT).length;
    return [
      step('This is the Euclidean triangulation. Digging starts from outside.'),
      ...all.map(({ kind, corners }, i) => ({
        words: `Test ${i + 1} of ${all.length}: this circle ${verdicts[kind]}`,
        attributes: {
          // Each repeats those before it, so writing them all out would be quadratic.
          get annotate() {
            return soFar(i + 1) + drawn(`${kind === DUG ? 'orange' : 'blue'} circle`, corners);
          },
        },
      })),
      step(
        `Done: ${counted(ofKind(DUG).length, 'triangle', 'triangles')} went. Of the ${staying} that stay, ${unseen} needed no test.`,
        soFar(all.length),
      ),
    ];
  },

  async sweep(reading) {
    const { events } = await reading.ask('sweep', { only: 'events' });
    const steps = chunks(events.sites, 3).map(async (sites, i) => {
      // Crossing angle 0 only reorders the list of arcs, and changes nothing in the picture.
      if (events.kinds[i] > 1) return [];
      const [a, b, c] = await namesOf(reading, sites.slice(0, events.kinds[i] ? 3 : 1));
      const what = b
        ? `Circle event: an arc of ${b} is squeezed out between those of ${a} and ${c}, and leaves a Voronoi vertex.`
        : `Site event: the circle reaches ${a}, whose arc starts as a spike.`;
      return {
        words: `Radius ${spell(events.radii[i], 2)}. ${what}`,
        attributes: { sweep: String(events.radii[i]), 'sweep-step': String(i + 1) },
      };
    });
    const all = (await Promise.all(steps)).flat();
    return [
      { words: 'The circle starts from the pole.', attributes: { sweep: '0' } },
      ...all,
      {
        words: 'No event is left. The Voronoi edges that are still growing run on for ever.',
        attributes: { sweep: String((events.radii.at(-1) ?? 0) + 4) },
      },
    ];
  },

  async route(reading, from, to) {
    if (!to) throw new Error('A route needs two sites, as in run="route A B".');
    const [start, target] = await reading.ids([from, to]);
    const route = (await routesTo(reading, target))(start);
    const left = await reading.ask(
      'lengths',
      route.flatMap((id) => [id, target]),
    );
    return route.map((id, i) => {
      const far = `${i ? `Hop ${i}` : 'Start'}: ${spell(left[i], 2)} from ${to}.`;
      const next =
        i + 1 < route.length ? 'Go on to the neighbour that is nearest to it.' : 'No neighbour is nearer, so the message is stuck.';
      const way = drawn('red dot', [id]) + (i ? drawn('red path', route.slice(0, i + 1)) : '');
      return step(id === target ? `Hop ${i}: the message has arrived.` : `${far} ${next}`, `${way}grey dashed around #${target} #${id}`);
    });
  },
};
