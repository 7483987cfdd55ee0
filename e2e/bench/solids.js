// Solids from cross-sections, and their pictures.
import assert from 'node:assert/strict';
import { random } from '../cases/points.mjs';
import { best, seconds } from './peers.js';
import { ec, fresh } from './product.js';

/** Rough outlines with a dent and a small hole, as those of a lung are: about 250 corners to a slice. */
export function organ(slices) {
  const u = random(1);
  return Array.from({ length: slices }, (_, k) => {
    const [phase, z] = [k / 13, 3 * k];
    const outline = (corners, x, radiusAt) =>
      Array.from({ length: corners }, (_, i) => {
        const angle = (2 * Math.PI * i) / corners;
        const radius = radiusAt(angle);
        return [x + radius * Math.cos(angle), radius * Math.sin(angle), z].map((coordinate) => Number(coordinate.toFixed(2)));
      });
    const dent = (angle) => 40 * Math.exp(-4 * (angle - Math.PI - 0.4 * Math.sin(phase)) ** 2);
    return [
      outline(238, 0, (angle) => 70 + 8 * Math.sin(3 * angle + phase) - dent(angle) + u()),
      outline(12, 20 + 9 * Math.cos(phase), () => 4 + u()),
    ];
  }).flat();
}

export const csvOf = (contours) => `contour,x,y,z\n${contours.flatMap((contour, i) => contour.map((row) => `${i},${row}`)).join('\n')}`;

function building(slices) {
  const contours = organ(slices);
  return best(() => {
    const solid = ec.solid(contours);
    assert.equal(solid.surface().pieces, 1);
    return () => solid.free();
  });
}

export const solids = {
  'solid, from a CSV of 20,000 corners to its picture'() {
    const text = csvOf(organ(80));
    const time = best(() => {
      const solid = ec.solid(ec.read(text).contours);
      solid.svg();
      return () => solid.free();
    });
    return `${seconds(time)}, of which the surface takes ${seconds(building(80))}`;
  },
  async 'solid, memory for each corner'() {
    // Smooth outlines tie, and leave the most garbage.
    const smooth = (k) =>
      Array.from({ length: 200 }, (_, i) => (Math.PI * i) / 100).flatMap((angle) => {
        const radius = 50 + 5 * Math.sin(5 * angle + k / 90);
        return [radius * Math.cos(angle), radius * Math.sin(angle), k / 10];
      });
    const bytes = [];
    for (const contours of [organ(4000), Array.from({ length: 5000 }, (_, k) => smooth(k))]) {
      const own = await fresh();
      own.ec.solid(contours);
      bytes.push(Math.round(own.heapBytes() / 1e6));
    }
    return `${bytes[0]} bytes of rough outlines and ${bytes[1]} of smooth ones, among a million`;
  },
  'solid, time for each slice'() {
    const counts = [80, 320, 1280, 4000];
    const each = counts.map((slices) => building(slices) / slices);
    return counts.map((slices, i) => `${(each[i] / each[0]).toFixed(2)} for ${slices} slices (${seconds(each[i] * slices)})`).join(', ');
  },
};
