// Timing, and the peers that run outside Node.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';

/** The best of a few runs, in seconds. `work` may return a function that cleans up off the clock. */
export function best(work, runs = 3) {
  let least = Infinity;
  for (let run = 0; run < runs && !(least > 5 && least < Infinity); run++) {
    gc();
    const start = performance.now();
    const cleanUp = work();
    least = Math.min(least, (performance.now() - start) / 1000);
    if (typeof cleanUp === 'function') cleanUp();
  }
  return least;
}

/**
 * The best result of each contestant, which returns `{ time }` or undefined. They take turns,
 * since a shared machine is slow for seconds at a stretch. Each has five, or about 15 seconds' worth.
 */
export function inTurns(...contestants) {
  const results = [];
  for (let round = 0; round < 5; round++) {
    contestants.forEach((contestant, i) => {
      if (results[i]?.time * round > 15) return;
      const result = contestant();
      if (!(results[i]?.time < result?.time)) results[i] = result;
    });
  }
  return results;
}

/** CGAL's time and its number of top simplices, or undefined if it is not installed. */
export function cgal(mode, points) {
  const flags = ['-O3', '-DNDEBUG', '-std=c++17', 'e2e/bench/cgal-time.cpp', '-o', 'build/cgal-time', '-lgmp', '-lmpfr'];
  if (!existsSync('build/cgal-time') && spawnSync('g++', flags).status !== 0) return undefined;
  writeFileSync('build/points.bin', points);
  const [time, count] = execFileSync('build/cgal-time', [mode, 'build/points.bin'], { encoding: 'utf8' }).split(' ').map(Number);
  return { time, count };
}

/** Qhull's time, less that of reading its input, or undefined if it is not installed. */
export function qhull(points, dimension) {
  const rows = Array.from({ length: points.length / dimension }, (_, i) => points.subarray(i * dimension, (i + 1) * dimension).join(' '));
  const { stderr } = spawnSync('qdelaunay', ['s', 'Qt'], { input: `${dimension}\n${rows.length}\n${rows.join('\n')}\n`, encoding: 'utf8' });
  return Number(stderr?.match(/after input\):\s*(\S+)/)?.[1]) || undefined;
}

/** The times of the Go library outside WebAssembly: of the hyperbolic complex, and of the Euclidean triangulation alone. */
export function native(how, points) {
  execFileSync('go', ['build', '-o', 'build/native', './e2e/native']);
  const [time, flat] = execFileSync('build/native', ['time', how], { input: new Uint8Array(points.buffer), encoding: 'utf8' })
    .split(' ')
    .map(Number);
  return { time, flat };
}

export const seconds = (time) => `${time.toPrecision(3)} s`;

export const versus = (time, name, peer) =>
  peer ? `${(time / peer).toPrecision(2)} × ${name} (${seconds(peer)})` : `${name} skipped (install g++, libcgal-dev and qhull-bin)`;
