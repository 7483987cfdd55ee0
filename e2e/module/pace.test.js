// The choice of haste, on made-up machines.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Pace } from '../../web/figure/pace.js';

/** Plays a gesture in which a frame takes so many periods at each haste, and returns the haste of each frame. */
function play(pace, frames, periodsAt) {
  return Array.from({ length: frames }, (_, k) => {
    const [haste, work] = [pace.haste, periodsAt(pace.haste, k)];
    pace.note({ work, delay: Math.max(work, 1) });
    return haste;
  });
}

const falling = (periods) => (haste) => periods * (2 / 3) ** haste;

test('a light picture is never hasty, whatever one frame takes', () => {
  assert.deepEqual(new Set(play(new Pace(0.5), 200, (_, k) => (k % 50 === 9 ? 20 : 0.6))), new Set([0]));
});

test('a heavy one soon finds the least haste that keeps up, and stays there', () => {
  for (const [periods, least] of [
    [1.4, 1],
    [4, 4],
    [14, 7],
  ]) {
    assert.deepEqual(new Set(play(new Pace(0), 300, falling(periods)).slice(40)), new Set([least]), `${periods} periods`);
  }
});

test('haste stops at its greatest', () => {
  assert.equal(play(new Pace(1e9), 20, () => 30).at(-1), 9);
});

test('slow painting counts, though the work is quick, and does not make the picture flicker', () => {
  const pace = new Pace(0);
  const hastes = Array.from({ length: 300 }, () => {
    pace.note({ work: 0.1, delay: pace.haste < 2 ? 2 : 1 });
    return pace.haste;
  });
  assert.deepEqual(new Set(hastes.slice(20)), new Set([2]));
});

test('a guess that was too high comes down, and so does the next gesture on a lighter scene', () => {
  const pace = new Pace(100);
  assert.ok(pace.haste > 6);
  assert.equal(play(pace, 300, falling(0.3)).at(-1), 0);
  assert.equal(play(pace, 100, falling(4)).at(-1), 4);
  pace.rest();
  assert.equal(play(pace, 200, falling(0.3)).at(-1), 0);
});
