// What goes to standard error: notes, and progress.

/** Work that takes longer than this says so. */
const PATIENCE_MS = 500;
const ERASE_LINE = '\r\x1b[K';

/**
 * A file's text must not drive the terminal.
 * @param {string} line
 */
export const printable = (line) => line.replace(/\p{Cc}/gu, '\ufffd');

/** @param {string} line */
export const complain = (line) => process.stderr.write(`emptycircle: ${printable(line)}\n`);

/**
 * Shows what some work is doing and for how long, if it takes long and somebody is watching.
 * @template T
 * @param {(report: (words: string) => void) => Promise<T>} work
 */
export async function withProgress(work) {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === 'dumb') return work(() => {});
  const start = performance.now();
  let [words, isShown] = ['Starting', false];
  const timer = setInterval(() => {
    const line = `${printable(words)}… ${Math.round((performance.now() - start) / 1000)} s`;
    stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || Infinity) - 1));
    isShown = true;
  }, PATIENCE_MS);
  try {
    return await work((now) => {
      words = now;
    });
  } finally {
    clearInterval(timer);
    if (isShown) stderr.write(ERASE_LINE);
  }
}
