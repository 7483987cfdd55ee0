// Formulas such as `distance(A, B) < 2 and triangles = 0`. They are read as data: no text of theirs is ever run.

/** @typedef {number | boolean | string | number[]} Value A number, a truth, the name of a site, or a point. */
/** @typedef {number | string | { name: string, terms?: Formula[] }} Formula A text is a label in quotes. An operator is a name with terms, as a call is. */
/** @typedef {(name: string, terms?: Value[]) => Value | Promise<Value>} Meaning Of a name, alone or with terms. */

/** This also bounds the depth of brackets. */
const LONGEST = 1000;

/** A number, a name, a label in quotes, or a sign. */
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[#\p{L}][\p{L}\p{N}_.′']*|'[^']+'|"[^"]+"|[<>!]=|\S/gu;

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='];
/** From the loosest. */
const LEVELS = [['or'], ['and'], ['not'], COMPARISONS, ['+', '-'], ['*', '/']];

/** @type {Record<string, (a: number, b: number) => number | boolean>} */
const ARITHMETIC = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

/**
 * @param {string} text
 * @returns {Formula}
 */
export function parse(text) {
  if (text.length > LONGEST) throw new Error(`A formula may have ${LONGEST} characters. Give a shorter one.`);
  const tokens = (text.match(TOKEN) ?? []).map((token) => (token === '−' ? '-' : token));
  let at = 0;
  const take = (/** @type {string[]} */ ...wanted) => (wanted.includes(tokens[at]) ? tokens[at++] : '');
  const misfit = () => new Error(`The formula “${text}” ${at < tokens.length ? `cannot have “${tokens[at]}” there` : 'is cut short'}.`);

  /** @type {(level?: number) => Formula} */
  function operation(level = 0) {
    if (level === LEVELS.length) return power();
    if (LEVELS[level][0] === 'not') return take('not') ? { name: 'not', terms: [operation(level)] } : operation(level + 1);
    let left = operation(level + 1);
    for (let name = take(...LEVELS[level]); name; name = take(...LEVELS[level])) {
      left = { name, terms: [left, operation(level + 1)] };
      // 1 < a < 2 would compare a truth with 2.
      if (LEVELS[level] === COMPARISONS) break;
    }
    return left;
  }

  /** @type {() => Formula} */
  function power() {
    if (take('-')) return { name: '-', terms: [0, power()] };
    const base = atom();
    return take('^') ? { name: '^', terms: [base, power()] } : base;
  }

  /** @type {() => Formula} */
  function atom() {
    if (take('(')) return closed(operation());
    if (/^['"]./.test(tokens[at] ?? '')) return tokens[at++].slice(1, -1);
    if (/^\.?\d/.test(tokens[at] ?? '')) return Number(tokens[at++]);
    if (!/^[#\p{L}]/u.test(tokens[at] ?? '') || LEVELS.flat().includes(tokens[at])) throw misfit();
    const name = tokens[at++];
    if (!take('(')) return { name };
    const terms = [operation()];
    while (take(',')) terms.push(operation());
    return closed({ name, terms });
  }

  /** @type {(inner: Formula) => Formula} */
  function closed(inner) {
    if (!take(')')) throw misfit();
    return inner;
  }

  const formula = operation();
  if (at < tokens.length) throw misfit();
  return formula;
}

/**
 * A truth counts as 1 or 0.
 * @param {Value | undefined} value
 */
export function numberIn(value) {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  throw new Error(value === undefined ? 'A formula lacks a number.' : `A formula needs a number, and “${value}” is none.`);
}

/**
 * @param {Formula} formula
 * @param {Meaning} meaning
 * @returns {Promise<Value>}
 */
export async function evaluate(formula, meaning) {
  if (typeof formula !== 'object') return formula;
  const { name, terms } = formula;
  if (!terms) return meaning(name);
  const holds = async (/** @type {number} */ i) => Boolean(numberIn(await evaluate(terms[i], meaning)));
  if (name === 'not') return !(await holds(0));
  if (name === 'and') return (await holds(0)) && holds(1);
  if (name === 'or') return (await holds(0)) || holds(1);
  const values = await Promise.all(terms.map((term) => evaluate(term, meaning)));
  if (name === '=' || name === '!=') {
    const [a, b] = values.every((value) => typeof value === 'string') ? values : values.map(numberIn);
    return (a === b) === (name === '=');
  }
  return Object.hasOwn(ARITHMETIC, name) ? ARITHMETIC[name](numberIn(values[0]), numberIn(values[1])) : meaning(name, values);
}

/**
 * @param {Value} value
 * @param {number} [digits] After the point. By default a whole number has none, and any other 2.
 */
export function spell(value, digits) {
  if (typeof value !== 'number') return Array.isArray(value) ? value.join(', ') : String(value);
  if (Number.isNaN(value)) return '?';
  const places = digits ?? (Number.isInteger(value) ? 0 : 2);
  const text = Math.abs(value).toLocaleString('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });
  return value < 0 && /[1-9∞]/.test(text) ? `−${text}` : text;
}
