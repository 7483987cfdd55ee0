// The formulas of live numbers and challenges.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { Scene } from '../../web/figure/scene.js';
import { writeScene } from '../../web/figure/stored.js';
import { evaluate, parse, spell } from '../../web/teaching/formula.js';
import { meaningIn } from '../../web/teaching/quantities.js';
import { Reading } from '../../web/teaching/reading.js';

const ec = await load();

async function measurer(source, attributes = {}) {
  const scene = new Scene(ec);
  await scene.open(source);
  const reading = new Reading({ ask: async (name, ...args) => scene.ask(name, args), getAttribute: (name) => attributes[name] ?? null });
  return async (text) => evaluate(parse(text), meaningIn(reading, new Map([['t', 3]])));
}

// A right triangle with the sides 3, 4 and 5, and a site inside it. The links are a path B, A, C, D.
const points = Float64Array.of(0, 0, 4, 0, 0, 3, 1, 1);
const measure = await measurer({ space: 'xy', points, labels: [...'ABCD'], links: [1, 0, 0, 2, 2, 3] }, { mark: '4,3' });

async function assertValues(values) {
  for (const [text, want] of Object.entries(values)) {
    const got = await measure(text);
    assert.equal(typeof got === 'number' ? Number(got.toFixed(9)) : got, want, text);
  }
}

test('operators bind as they do at school', () =>
  assertValues({
    '1 + 2 * 3 - 4 / 8': 6.5,
    '10 - 3 - 2': 5,
    '-2^2 + 2^3^2 + 2^-1': 508.5,
    '(1 + t) * .5e1 − 1': 19,
    'not 1 > 2 and 2 != 2 or t >= 3': true,
    'not (1 < 2 or 0)': false,
    '(1 < 2) + (2 <= 2) + max(1, 5, 2)': 7,
    '0 and degree(Z)': false,
  }));

test('names mean what they do in a figure that can be worked by hand', () =>
  assertValues({
    'sites * 1000 + edges * 100 + triangles * 10 + hull': 4633,
    'distance(B, C)': 5,
    'distance(mark, #0)': 5,
    'distance(B, point(4, 2))': 2,
    'nearest(mark)': 'B',
    'nearest(mark, 2) = D': true,
    'rank(mark, A)': 4,
    'within(mark, 4.5)': 3,
    'angle(B, A, C)': 90,
    'angles(B, A, D)': 180,
    'area(A, B, C)': 6,
    'area(A) > 1e300 and area(D) < 100': true,
    'radius(A, B, C)': 2.5,
    'x(centre(A, B, C)) * y(centre(A, B, C))': 3,
    'inside(A, B, C) = 1 and inside(A, B, C, D)': true,
    'joined(A, B, D) and joined(B, C) and not joined(A, B, C) and not joined(A, A)': true,
    'degree(D)': 3,
    'side(A, B, C) - side(B, A, mark)': 2,
    'intree(A, D) and not intree(A, B)': true,
    'cells(2)': 6,
    'hascell(A, B, D) and not hascell(A, B, C)': true,
    guessed: 1,
    'hops(D, B)': 0,
    'hops(C, A) = 1 and arrives(B, C) and not arrives(A, D)': true,
  }));

test('the labels of a real file can be named', async () => {
  const named = await measurer({ space: 'xy', points, labels: ['dog.n.01', 'New York', 'sites', "A'"] });
  assert.deepEqual(await Promise.all(["distance(dog.n.01, 'New York')", 'y("sites")', "x(A')"].map(named)), [4, 3, 1]);
});

test('a scene renumbers the sites of its annotations', async () => {
  const diagram = ec.diagram('xy');
  diagram.insert(points);
  diagram.remove(1);
  const { version, annotate } = JSON.parse(writeScene(diagram, { annotate: 'path #0 #3;dot #1;dot A' }));
  assert.deepEqual([version, annotate], [2, 'path #0 #2;dot A']);
});

test('what is no formula is refused in words, and nothing of it is run', async () => {
  for (const [text, message] of Object.entries({
    '': /cut short/,
    '1 +': /cut short/,
    '(1': /cut short/,
    '1 2': /cannot have “2”/,
    'alert(1)': /has no alert\(\)/,
    'constructor(1)': /has no constructor\(\)/,
    'globalThis.x = 1': /called “globalThis.x”/,
    '1 < sites < 2': /cannot have “<”/,
    triangels: /called “triangels”/,
    'z(A)': /only 2 coordinates/,
    'distance(mark, mark)': /must be a site/,
    'A + 1': /needs a number/,
    'degree(Z)': /called “Z”/,
    ['('.repeat(5000)]: /1000 characters/,
  }))
    await assert.rejects(measure(text), message, text);
});

test('numbers are spelt for a reader', () => {
  const spelt = [spell(1234), spell(0.126), spell(-0.001), spell(-2, 1), spell(Number.POSITIVE_INFINITY), spell(Number.NaN)];
  assert.deepEqual(spelt, ['1,234', '0.13', '0.00', '−2.0', '∞', '?']);
});

test('the manual has every function', async () => {
  const manual = readFileSync('docs/teaching.md', 'utf8');
  const names = (await measure('none(1)').catch((error) => error.message)).split('Choose from: ')[1].match(/\w+/g);
  for (const name of names) assert.match(manual, new RegExp(`\`${name}[(\`]`));
});
