// Brings a lesson's page to life. Each figure that needs more than its attributes names its part in data-part.
import './element.js';
import { brief, counted } from './figure/words.js';
import { startChrome } from './site/chrome.js';
import { byId, figure, onDetail, showInspection } from './site/page.js';
import { startPlayer } from './site/player.js';

/** @import { Inspection } from './figure/words.js' */

/** @typedef {{ words: string, triangles: number[], inserted?: boolean }} Step */

/** @param {(inspection: Inspection) => void} use */
const onInspection = (use) =>
  onDetail(figure, 'draw', (/** @type {{ inspection?: Inspection }} */ { inspection }) => inspection && use(inspection));

/**
 * Gives the page's buttons and slider a list of steps to go through.
 * @param {(step: Step) => void} [arrive]
 */
function stepper(arrive) {
  /** @type {Step[]} */
  let steps = [];
  const go = (/** @type {number} */ to) => {
    const at = Math.max(0, Math.min(to, steps.length - 1));
    Object.assign(byId('step'), { max: steps.length - 1, value: at });
    byId('words').textContent = steps[at].words;
    arrive?.(steps[at]);
    figure.highlight = steps[at].triangles.join(' ');
  };
  byId('previous').addEventListener('click', () => go(byId('step').valueAsNumber - 1));
  byId('next').addEventListener('click', () => go(byId('step').valueAsNumber + 1));
  byId('step').addEventListener('input', () => go(byId('step').valueAsNumber));
  return (/** @type {Step[]} */ list) => {
    steps = list;
    go(0);
  };
}

/**
 * Returns the triangles of each of the five kinds of step, and of all in their order.
 * @param {number[]} [point]
 */
async function explain(point) {
  const { kinds, triangles } = await figure.ask('explain', point);
  const all = Array.from(kinds, (kind, i) => ({ kind, ids: [...triangles.subarray(3 * i, 3 * i + 3)] }));
  return { all, byKind: [0, 1, 2, 3, 4].map((kind) => all.filter((step) => step.kind === kind).map(({ ids }) => ids)) };
}

/** @type {Record<string, () => unknown>} */
const parts = {
  inspect: () => onInspection((inspection) => showInspection(byId('inspector'), inspection)),

  sweep: () => startPlayer(figure),

  async insert() {
    const targets = [
      [0.22, 0.31],
      [-0.45, -0.2],
      [0.05, -0.55],
      [-0.2, 0.5],
    ];
    let [turn, inserted] = [0, false];
    const settle = (/** @type {boolean} */ wanted) => {
      const edit = wanted !== inserted && figure.edit([wanted ? 'redo' : 'undo']);
      inserted = wanted;
      return edit;
    };
    const show = stepper((step) => settle(Boolean(step.inserted)));
    const plan = async () => {
      await settle(false);
      const point = targets[turn++ % targets.length];
      const [walk, conflicts] = (await explain(point)).byKind;
      // The star is that of a real insertion. Redoing it gives the site a new id, so its triangles are asked for each time.
      await figure.edit(['insert', point]);
      await figure.edit(['undo']);
      figure.mark = point.join(' ');
      show([
        { words: 'A new site is to go in at the coloured dot. Where is that in the triangulation?', triangles: [] },
        ...walk.map((_, i) => ({
          words:
            i + 1 < walk.length
              ? `The walk, triangle ${i + 1}: the point lies beyond one of its sides, so cross that side.`
              : 'The walk ends: this triangle holds the point.',
          triangles: walk.slice(0, i + 1).flat(),
        })),
        ...conflicts.map((_, i) => ({
          words: `In conflict, ${i + 1} of ${conflicts.length}: this circle holds the point, so its triangle must go.`,
          triangles: conflicts.slice(0, i + 1).flat(),
        })),
        {
          words: `The new star: ${conflicts.length + 2} triangles replace ${conflicts.length}, and all their circles are empty.`,
          triangles: [],
          inserted: true,
        },
      ]);
    };
    figure.addEventListener('change', async () => {
      const star = inserted && (await explain(targets[(turn - 1) % targets.length])).byKind[2];
      if (star && inserted) figure.highlight = star.flat().join(' ');
    });
    byId('another').addEventListener('click', plan);
    await plan();
  },

  async dig() {
    const show = stepper();
    const plan = async () => {
      const { all, byKind } = await explain();
      const dug = (/** @type {number} */ count) => all.slice(0, count).flatMap(({ kind, ids }) => (kind === 4 ? ids : []));
      const total = (await figure.ask('counts'))[2];
      show([
        { words: 'The grey lines are the Euclidean triangulation. Digging starts from outside.', triangles: [] },
        ...all.map(({ kind, ids }, i) => ({
          words: `Test ${i + 1} of ${all.length}: ${kind === 4 ? 'this circle reaches the rim. The triangle goes, and its neighbours are next.' : 'this circle stays inside. The triangle is kept, and digging stops here.'}`,
          triangles: [...dug(i), ...ids],
        })),
        {
          words: `Done: ${counted(byKind[4].length, 'triangle', 'triangles')} went, and ${total - byKind[3].length} of the ${total} that stay were never tested.`,
          triangles: dug(all.length),
        },
      ]);
    };
    figure.addEventListener('change', plan);
    await plan();
  },

  async densities() {
    const draw = async (/** @type {number[]} */ point) => {
      const { site, distance } = await figure.locate(point);
      if (site === null) return;
      const nearest = await figure.ask('point', site);
      const peak = Math.min(point[1], nearest[1]);
      const curve = (/** @type {number[]} */ [mean, deviation]) =>
        Array.from(
          { length: 361 },
          (_, i) =>
            `${i ? 'L' : 'M'}${2 * i} ${(148 - (144 * peak * Math.exp(-(((i / 15 - 12 - mean) / deviation) ** 2) / 2)) / deviation).toFixed(1)}`,
        ).join('');
      for (const [i, row] of [nearest, point].entries()) byId('densities').querySelectorAll('path')[i].setAttribute('d', curve(row));
      const name = (/** @type {number[]} */ [mean, deviation]) => `mean ${brief(mean, 2)}, deviation ${brief(deviation, 2)}`;
      byId('words').textContent =
        `Dashed, yours: ${name(point)}. Solid, the nearest site: ${name(nearest)}. Fisher distance ${brief(distance, 3)}.`;
    };
    onInspection(({ point, row }) => draw(/** @type {number[]} */ (point ?? row)));
    await draw([0.6, 1.5]);
  },

  async hide() {
    const sink = async () => {
      const length = byId('length').valueAsNumber;
      await figure.edit(['move', 0, [0.8 * length, 0.36 * length, 0.48 * length]]);
      const { hidden } = await figure.extract({ only: 'sites' });
      byId('words').textContent =
        `The site’s vector has length ${length.toFixed(2)}. ${hidden.includes(0) ? 'It is inside the hull: it is hidden, and has no cell.' : 'It is a corner of the hull, and has a cell.'}`;
    };
    byId('length').addEventListener('input', sink);
    await sink();
  },

  planes() {
    byId('angle').addEventListener('input', () => figure.edit(['reshape', { angle: byId('angle').valueAsNumber }]));
    parts.inspect();
  },

  async floats() {
    const SIZE = 96;
    const COLOURS = ['#0b62a4', '#f5d98b', '#eb9a72'];
    const draw = async () => {
      const [near, far] = [12, byId('far').valueAsNumber];
      const rows = Array.from({ length: SIZE * SIZE }, (_, i) => [
        0.5 + (i % SIZE) * 2 ** -53,
        0.5 + Math.floor(i / SIZE) * 2 ** -53,
        near,
        near,
        far,
        far,
      ]);
      const plain = rows.map(([px, py, ax, ay, bx, by]) => Math.sign((ax - px) * (by - py) - (ay - py) * (bx - px)));
      const exact = await figure.ask('orient', rows.flat());
      for (const [k, signs] of [plain, exact].entries()) {
        const context = /** @type {CanvasRenderingContext2D} */ (document.querySelectorAll('canvas')[k].getContext('2d'));
        for (const [i, sign] of signs.entries())
          Object.assign(context, { fillStyle: COLOURS[1 - sign] }).fillRect(i % SIZE, SIZE - 1 - Math.floor(i / SIZE), 1, 1);
      }
      const wrong = plain.filter((sign, i) => sign !== exact[i]).length;
      byId('words').textContent =
        `The line runs through (12, 12) and (${far}, ${far}). Plain floats are wrong at ${counted(wrong, 'point', 'points')} of ${(SIZE * SIZE).toLocaleString('en-US')}.`;
    };
    byId('far').addEventListener('input', draw);
    await draw();
  },
};

startChrome();
parts[document.querySelector('[data-part]')?.getAttribute('data-part') ?? '']?.();
document.querySelector('#views')?.addEventListener('input', (event) => {
  const target = /** @type {HTMLInputElement} */ (event.target);
  target.closest('figure')?.querySelector('empty-circle')?.setAttribute(target.name, target.value);
});
