// Hard but ordinary input, as a ratio to random input of the same size in the same space.
import { random } from '../cases/points.mjs';
import { best, inTurns, seconds } from './peers.js';
import { ec } from './product.js';

const N = Number(process.env.SITES ?? 1e5);
const SIDE = Math.ceil(Math.sqrt(N));
const round = (radius, turns) => [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];

/** Each gives row i in the square from −1 to 1. */
const SHAPES = {
  random: (_, u) => [2 * u() - 1, 2 * u() - 1],
  grid: (i) => [(2 * (i % SIDE)) / SIDE - 1, (2 * Math.floor(i / SIDE)) / SIDE - 1],
  circle: (i) => round(0.8, i / N),
  line: (i) => [(2 * i) / N - 1, 0.25],
  sorted: (i, u) => [(2 * i) / N - 1, 2 * u() - 1],
  spiral: (i) => round((i + 1) / N, (40 * i) / N),
  clusters: (i, u) => (i < 9 ? [2 * u() - 1, 2 * u() - 1] : [(i % 5) / 7 + 1e-7 * u(), (i % 5) / 9 + 1e-7 * u()]),
  repeats: (i) => round(((i % 100) + 1) / 100, (i % 100) * 0.618),
  hub: (i) => round(i && 0.8, i / N),
};

const wrapped = (x, y) => [x, y, 1 - (x * x + y * y) / 2].map((k) => k / Math.hypot(x, y, 1 - (x * x + y * y) / 2));
const inPolar = (x, y, shape) => (/circle|hub/.test(shape) ? [x || y ? 5 : 0, Math.atan2(y, x)] : [5 + 5 * x, 3 * y]);

/** Each gives a space, its options and the row for a point of the square. */
const SURFACES = {
  disk: ['disk', {}, (x, y) => [0.7 * x, 0.7 * y]],
  halfplane: ['halfplane', {}, (x, y) => [x, y + 1.5]],
  polar: ['polar', {}, inPolar],
  lonlat: ['lonlat', {}, (x, y) => [170 * x, 80 * y]],
  sphere: ['sphere', {}, wrapped],
  weighted: ['sphere', { method: 'weighted' }, wrapped],
};

function ratios([space, options, place], sweeps) {
  const shapes = Object.keys(SHAPES).filter((shape) => shape === 'random' || shape.match(process.env.SHAPE ?? ''));
  const contestants = shapes.map((shape) => {
    const u = random(1);
    const points = Float64Array.from(Array.from({ length: N }, (_, i) => place(...SHAPES[shape](i, u), shape)).flat());
    const work = () => {
      const diagram = ec.diagram(space, options);
      diagram.insert(points);
      if (shape === 'hub' && !sweeps) diagram.remove(0);
      if (sweeps) diagram.sweep();
      else diagram.extract({ only: 'triangles' });
      return () => diagram.free();
    };
    return () => ({ time: best(work, shape === 'random' ? 3 : 1) });
  });
  const [easy, ...others] = inTurns(...contestants);
  return `random ${seconds(easy.time)}; ${others.map(({ time }, i) => `${shapes[i + 1]} ${(time / easy.time).toFixed(1)}`).join(', ')}`;
}

export const hard = Object.fromEntries([
  ...Object.entries(SURFACES).map(([name, surface]) => [`hard input, ${name}`, () => ratios(surface)]),
  ...['disk', 'halfplane', 'polar'].map((name) => [`hard input, swept, ${name}`, () => ratios(SURFACES[name], true)]),
]);
