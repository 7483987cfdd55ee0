// Moves from one state to another in time, or at once if reduced motion is asked for.

export const isCalm = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * @param {number[]} from
 * @param {number[]} to The last call gets exactly these.
 * @param {number} milliseconds
 * @param {(values: number[]) => unknown} show
 * @param {() => boolean} [isOvertaken] Ends it early.
 */
export async function glide(from, to, milliseconds, show, isOvertaken) {
  const start = performance.now();
  // A hidden page has no frames.
  while (!isCalm() && !document.hidden && !isOvertaken?.()) {
    await new Promise(requestAnimationFrame);
    const time = (performance.now() - start) / milliseconds;
    if (time >= 1) break;
    const share = time * time * (3 - 2 * time);
    await show(to.map((end, k) => from[k] + share * (end - from[k])));
  }
  await show(to);
}
