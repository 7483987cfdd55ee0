// CSV and JSON, which Go writes, are spelt as JavaScript would spell them, and cross whole.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';

const ec = await load();
const quoted = (label) => `"${label.replace(/^['\s]*[=+\-@]|^'*[\t\r]/, "'$&").replaceAll('"', '""')}"`;

function assertSpelt(rows, labels) {
  const diagram = ec.diagram('halfplane');
  diagram.insert(rows, { labels });
  const lines = rows.map((row, id) => `${id},${quoted(labels[id])},${row},"halfplane"\n`);
  assert.ok(diagram.csv() === `id,label,x,y,space\n${lines.join('')}`, 'the CSV differs');
  const records = rows.map(([x, y], id) => JSON.stringify({ id, label: labels[id], x, y }).replaceAll('<', '\\u003c'));
  const start = `{"space":"halfplane",\n"options":{},\n"sites":[\n${records.join(',\n')}\n],\n`;
  assert.ok(diagram.json().startsWith(start), 'the JSON differs');
  assert.deepEqual(ec.read(diagram.csv()).labels, labels);
}

test('numbers of every size', () => {
  const numbers = Array.from({ length: 632 }, (_, k) => Number(`1e${k - 323}`)).flatMap((x) => [x, -x, x * (1 - 2 ** -53), x * 1.25]);
  const rows = [-0, ...new Set(numbers)].map((x) => [x, 1]);
  assertSpelt(rows, Array(rows.length).fill('a'));
});

test('labels that start with any character', () => {
  const codes = [...Array.from({ length: 0x3100 }, (_, k) => k + 1), 0xfeff, 0xfffd, 0xffff, 0x1f600];
  const labels = codes.flatMap((code) => [`${String.fromCodePoint(code)}=`, `'${String.fromCodePoint(code)}a`]);
  const rows = labels.map((_, i) => [i, 1.5 + Math.sin(i)]);
  assertSpelt(rows, labels);
});

test('a block may start with what looks like a byte order mark', () => {
  assertSpelt([[0, 1]], ['\ufeff'.repeat(200_000)]);
});

test('the options are written as they were given, or last reshaped', () => {
  const heading = (diagram) => [diagram.csv(), diagram.json().split('\n')[1]];
  assert.deepEqual(heading(ec.diagram('lonlat')), ['id,label,lon,lat,space\n', '"options":{},']);
  assert.deepEqual(heading(ec.diagram('lonlat', { method: '' })), ['id,label,lon,lat,space,method\n', '"options":{"method":""},']);
  assert.deepEqual(heading(ec.diagram('ball')), ['id,label,x,y,z,space\n', '"options":{"dimension":3},']);
  const planes = ec.diagram('planes', { angle: 1 });
  planes.reshape({ angle: 1e-7 });
  assert.deepEqual(heading(planes), ['id,label,plane,u,v,space,angle\n', '"options":{"angle":1e-7},']);
});

test('a text needs room for its lists, but may be longer than the memory', async () => {
  const small = await load({ memory: 64 << 20 });
  const disk = small.diagram('disk');
  const { points } = small.generate({ kind: 'uniform', n: 1000, radius: 2 });
  disk.insert(points, { labels: Array(1000).fill('x'.repeat(13_000)) });
  assert.ok(disk.csv('edges').length > 64 << 20);

  const lines = small.diagram('planes', { gap: 1 });
  lines.insert(Array.from({ length: 2002 }, (_, i) => (i % 2 ? [0, i, 0] : [1, 0, i])));
  assert.throws(() => lines.json(), { code: 'limit', message: /memory/ });
  assert.throws(() => lines.csv('tetrahedra'), { code: 'limit', message: /memory/ });
  assert.equal(lines.csv('sites').split('\n').length, 2004);
});

test("a ball's edits need room for its simplices, and those of two planes do not", async () => {
  const small = await load({ memory: 64 << 20 });
  const { points } = small.generate({ kind: 'ball', n: 1500 });
  assert.throws(() => small.diagram('ball').insert(points), { code: 'limit', message: /memory/ });
  const rows = points.map((x, k) => (k % 3 === 0 ? Number(x > 0) : x));
  assert.equal(small.diagram('planes', { gap: 1 }).insert(rows).length, 1500);
});
