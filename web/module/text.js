// Puts long texts together, or refuses those that no string could hold.
import { MOST_CHARACTERS } from './kinds.js';
import { refusal } from './runtime.js';

/** @typedef {{ count: number, line: (i: number) => string, between?: string }} Lines Each is made only when it is written. */

/** Joining a block at a time lets its short strings go. */
const BLOCK = 4096;
const SAMPLES = 10_000;
/** A sampled line counts for no more than this, so that one long label cannot stand for thousands. */
const LONGEST_SAMPLED = 400;
/** Many standard errors of such a sample. A text that is nearer the limit than this is measured by writing it. */
const MARGIN = 1.1;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

const tooLong = () =>
  refusal({
    code: 'limit',
    message: 'This text would have more than 500 million characters. Export one list at a time, or use fewer sites.',
  });

/**
 * Returns about how long some lines are, or 0 if they are too few to be worth the estimate.
 * @param {string | Lines} part
 */
function estimate(part) {
  if (typeof part === 'string' || part.count < 10 * SAMPLES) return 0;
  let sum = 0;
  // Steps of the golden ratio fall in with no grid's period.
  for (let k = 0; k < SAMPLES; k++) sum += Math.min(part.line(Math.floor(((k * GOLDEN) % 1) * part.count)).length, LONGEST_SAMPLED);
  return (sum / SAMPLES + (part.between?.length ?? 0)) * part.count;
}

/** @param {(string | Lines)[]} parts */
function concatenate(parts) {
  let [text, length] = ['', 0];
  /** @type {string[]} */
  let block = [];
  const add = (/** @type {string} */ piece) => {
    length += piece.length;
    if (length > MOST_CHARACTERS) throw tooLong();
    block.push(piece);
    if (block.length < BLOCK) return;
    text += block.join('');
    block = [];
  };
  for (const part of parts) {
    if (typeof part === 'string') add(part);
    else for (let i = 0; i < part.count; i++) add(i > 0 && part.between ? part.between + part.line(i) : part.line(i));
  }
  return text + block.join('');
}

/** @param {(string | Lines)[]} parts */
export function write(parts) {
  try {
    if (parts.reduce((sum, part) => sum + estimate(part), 0) > MARGIN * MOST_CHARACTERS) throw tooLong();
    return concatenate(parts);
  } catch (error) {
    // Escaping can take a single label past what a string holds.
    throw error instanceof RangeError ? tooLong() : error;
  }
}
