// What crosses between the reader and JavaScript. The readings themselves are tested in Go.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';

const ec = await load();

test('values are typed, have any name, and share nothing with the labels', () => {
  const { values, labels, contours } = ec.read('name,x,y,__proto__,size\na,0,0,p,1.5\nb,NA,0,q,2\n,0.5,0,,NA\n');
  assert.deepEqual(Object.entries(values), [
    ['name', ['a', '']],
    ['__proto__', ['p', '']],
    ['size', Float64Array.of(1.5, Number.NaN)],
  ]);
  assert.deepEqual([labels, contours], [['a', ''], []]);
  assert.notEqual(values.name, labels);
});

test('contours are the outlines of the whole file', () => {
  const square = (z) => [0, 0, z, 9, 0, z, 9, 9, z, 0, 9, z];
  const rows = [1, 2, 3].flatMap((z) => [0, 3, 6, 9].map((at) => [z, ...square(4 * z).slice(at, at + 3)]));
  const { contours, sliceCount } = ec.read(`part,x,y,z\n${rows.join('\n')}`, { contour: 'part' });
  assert.deepEqual([contours, sliceCount], [[4, 8, 12].map((z) => Float64Array.from(square(z))), 3]);
});

test('every option of a reading crosses both ways', () => {
  const files = {
    '0.6,0\n0,0.8': { space: 'disk', columns: [1, 0], model: 'klein', curvature: -0.25 },
    '3 90\n4 180': { space: 'polar', columns: [0, 1], angles: 'degrees' },
    '1 2 4\n2 2 3': { space: 'sphere', columns: [0, 1, 2], centre: [1, 2, 3] },
    '0 0 0 1\n1 0 5 2': { space: 'planes', columns: [0, 1, 2], model: 'sections', slices: [1, 0], contour: 3 },
    '#a,0,0\nb,0.5,0\nc,7,7': { space: 'disk', columns: [1, 2], hashRows: true, skipOutside: true },
  };
  for (const [text, options] of Object.entries(files)) assert.deepEqual(ec.read(text, options).readings[0].options, options);
  assert.deepEqual([...ec.read('1,0\n0,-1', { curvature: -0.25 }).points], [0.5, 0, 0, -0.5]);
  for (const curvature of [0, 1, Number.NaN]) assert.throws(() => ec.read('0,0', { curvature }), { code: 'shape' });
});

test('a refusal has the readings that would open the file', () => {
  const text = 'x,y\n0,0\n0.1,0.2\n3,-4\n0.3,0.1\n';
  assert.throws(
    () => ec.read(text),
    ({ code, readings }) => code === 'outside' && ec.read(text, readings[0].options).points.length === 6,
  );
});

test('a label longer than any other line comes back from our own CSV', () => {
  const labels = ['#', 'a,"\n'.repeat(400_000), 'x'.repeat(2 ** 21), 'NA', '12'];
  const diagram = ec.diagram('disk');
  diagram.insert(ec.generate({ kind: 'uniform', n: labels.length }).points, { labels });
  const table = ec.read(diagram.csv());
  assert.ok(labels.every((label, i) => table.labels[i] === label && table.values.label[i] === label));
});
