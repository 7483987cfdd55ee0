// Tells the programmer of an argument that has no effect. It is not refused, since programs that work may pass one.

/** A program that passes its data as options must not fill the console, or this set. */
const MOST_WARNINGS = 100;

/** @type {Set<string>} */
const given = new Set();

/** @param {string} words */
export function warnOnce(words) {
  if (given.has(words) || given.size === MOST_WARNINGS) return;
  given.add(words);
  console.warn(`emptycircle: ${words}`);
}

/**
 * Levenshtein's distance.
 * @param {string} a
 * @param {string} b
 */
function distance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    above = row;
  }
  return above[b.length];
}

/**
 * @param {string} name
 * @param {string[]} known
 */
export function nearestTo(name, known) {
  const distances = known.map((other) => distance(name.toLowerCase(), other.toLowerCase()));
  return known[distances.indexOf(Math.min(...distances))];
}

/** @type {WeakMap<string[], Set<string>>} The unknown options met so far beside each list of known ones. */
const met = new WeakMap();

/**
 * @param {string} option
 * @param {string[]} known
 */
export function warnUnknown(option, known) {
  const name = option.slice(0, 40);
  const before = met.get(known) ?? new Set();
  // The search is too slow to repeat in every frame.
  if (before.has(name) || given.size === MOST_WARNINGS) return;
  met.set(known, before.add(name));
  warnOnce(`the option "${name}" is unknown, and has no effect. The nearest known one is "${nearestTo(name, known)}".`);
}
