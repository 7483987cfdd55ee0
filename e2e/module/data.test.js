// A user's values and links, through the module and a figure's scene.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { Scene } from '../../web/figure/scene.js';

const ec = await load();
const POINTS = 'name,x,y,kind,height\nash,0,0,tree,25\nelm,0.5,0,tree,\nrowan,0,0,tree,9\nfern,0,0.5,<b>,Infinity\nmoss,-0.4,0,=1+1,0.01\n';
const LINKS = 'rowan elm\nfern ash\nfern moss\n';

function three(options) {
  const diagram = ec.diagram('disk');
  diagram.insert(Float64Array.of(0, 0, 0.5, 0, 0, 0.5), options);
  return diagram;
}

test('a list is numbers if all that it has are, and else texts', () => {
  const diagram = three();
  for (const [list, want] of [
    [[1, null, 2n], Float64Array.of(1, NaN, 2)],
    [Int8Array.of(1, 2, 3), Float64Array.of(1, 2, 3)],
    [[1, '', undefined], Float64Array.of(1, NaN, NaN)],
    [
      ['1', NaN, true],
      ['1', '', 'true'],
    ],
    [
      [null, null, null],
      ['', '', ''],
    ],
    [new Set(['a', 'b', '\ufeffc']), ['a', 'b', '\ufeffc']],
  ]) {
    diagram.setValues('__proto__', list);
    assert.deepEqual(diagram.values('__proto__'), want);
  }
  assert.deepEqual(Object.entries(diagram.record(0).values), [['__proto__', 'a']]);
  diagram.setValues('__proto__', null);
  assert.deepEqual(diagram.valueNames(), []);
  assert.throws(() => diagram.values('v'), { code: 'unsupported' });
  assert.throws(() => diagram.setValues('v', [1, 2]), { code: 'shape', message: /2 values, where 3/ });
  assert.throws(() => diagram.setValues('v'), { code: 'shape' });
  assert.throws(() => diagram.setLinks([0, 1, 0, 3]), { code: 'unknown-site', row: 1 });
});

test('a palette may be a list, an object or a text', () => {
  const diagram = three({ values: { v: ['b c', 'a', 'a=1'] } });
  const swatches = (palette) =>
    [...diagram.svg({ color: 'v', palette }).matchAll(/legend-colour" fill="none" stroke="(.*?)"/g)].map(([, rgb]) => rgb).join();
  const named = { 'b c': 'blue', a: '#f00', 'a=1': '#008000' };
  for (const palette of [['red', 'green', 'blue'], '#f00, green blue', named, 'b c=blue, a = red,a=1=green']) {
    assert.equal(swatches(palette), '#ff0000,#008000,#0000ff');
  }
  assert.throws(() => swatches(['"><script>']), { code: 'unsupported' });
  assert.doesNotMatch(diagram.svg({ colour: 'v', legend: false }), /legend/);
});

test('plain sites have areas only if they are asked for', () => {
  const header = (diagram, options) => diagram.csv('sites', options).split('\n')[0];
  assert.equal(header(three(), { areas: true }), 'id,label,x,y,space,area');
  assert.equal(header(three({ links: [0, 1] })), 'id,label,x,y,space,area');
  assert.equal(JSON.parse(three().json({ areas: true })).sites[0].area, null);
  const { points } = ec.read(three().csv('recentred', { picture: { camera: { centre: [0.5, 0] } } }));
  // The isometry is z ↦ (z − ½) / (1 − z/2).
  for (const [i, x] of [-0.5, 0, 0, 0, -10 / 17, 6 / 17].entries()) assert.ok(Math.abs(points[i] - x) < 1e-15, String(points));
});

/** All the data of a scene, by labels, since a site that comes back has a new id. */
function dataOf(scene) {
  const labelOf = (id) => scene.ask('label', [id]);
  const records = Array.from(scene.ask('points', []).sites, (id) => scene.ask('record', [id]));
  return Object.fromEntries(
    records.map(({ labels, values: { name: _, ...values }, links }) => [labels, { values, links: Array.from(links, labelOf).sort() }]),
  );
}

async function sceneOf(source) {
  const scene = new Scene(ec);
  return Object.assign(scene, { opened: await scene.open(source) });
}

const source = { file: POINTS, attached: [{ file: LINKS }] };

test('undoing gives sites their labels, values and links back, in any order of removal', async () => {
  const whole = dataOf(await sceneOf(source));
  assert.deepEqual(whole['ash,rowan'], { values: { kind: 'tree', height: 25 }, links: ['elm', 'fern'] });
  const [removals, undo, redo] = [
    [
      ['remove', 0],
      ['remove', 3],
      ['remove', 1],
    ],
    [['undo'], ['undo'], ['undo']],
    [['redo'], ['redo'], ['redo']],
  ];
  assert.deepEqual(dataOf(await sceneOf({ ...source, edits: removals })), { moss: { values: { kind: '=1+1', height: 0.01 }, links: [] } });
  assert.deepEqual(dataOf(await sceneOf({ ...source, edits: [...removals, ...undo, ...redo, ...undo] })), whole);
});

test('a scene keeps all the data, also once a formatter has sorted it', async () => {
  const scene = await sceneOf({ ...source, edits: [['remove', 1], ['undo']] });
  const text = scene.save({ colour: 'kind', palette: 'red' });
  assert.doesNotMatch(text, /</);
  const stored = JSON.parse(text);
  stored.aliases.push(...Array.from({ length: 2000 }, () => stored.aliases[0]));
  stored.links.push(...Array.from({ length: 2000 }, () => stored.links[0]));
  for (const file of [text, JSON.stringify(Object.fromEntries(Object.entries(stored).sort(([a], [b]) => a.localeCompare(b))))]) {
    const again = await sceneOf({ file });
    assert.deepEqual([dataOf(again), again.opened.shown.colour, again.opened.shown.palette], [dataOf(scene), 'kind', 'red']);
  }
  assert.deepEqual(
    JSON.parse(scene.save({ size: 'height' }, 100, true)).values.map(({ name }) => name),
    ['height'],
  );
});

test('a scene has version 2 only where it needs it', async () => {
  const version = async (given, shown = {}) => JSON.parse((await sceneOf(given)).save(shown, 100)).version;
  const named = { file: 'name,x,y\na,0,0\nb,0.5,0' };
  const plain = [version(named), version(named, { layers: 'sites labels' }), version({ recipe: { kind: 'tree' } })];
  const rich = [
    version(source),
    version(named, { size: 'degree' }),
    version(named, { layers: 'links' }),
    version({ recipe: { kind: 'clusters' } }),
  ];
  assert.deepEqual(await Promise.all([...plain, ...rich]), [1, 1, 1, 2, 2, 2, 2]);
  await assert.rejects(sceneOf({ file: '{"format":"emptycircle","version":3}' }), /later emptycircle/);
});

test('a file is told for points, or for what goes with those on show', async () => {
  const scene = await sceneOf({ file: POINTS });
  for (const [file, belongs] of [
    [LINKS, true],
    ['0 1\n0 3\n1 3\n', true],
    ['a\nb\na\nb\na\n', true],
    ['name,age,rank\nash,120,3\nelm,80,1\n', true],
    [POINTS, false],
    [POINTS.replace('0.5,0,', 'half,0,'), false],
    ['0,0\n0.1,0\n0.2,oops\n0.3,0\n0.4,0\n', false],
    ['a\nb\n', false],
    ['a,b\nk,1.5\nk,2.5\nj,1\nj,2\nk,7\n', true],
    ['ash 12.5 0.25\nelm 11.5 3.5\nfern 9.25 6.125\nmoss 13 1.5\n', false],
  ]) {
    assert.equal((await scene.appraise(file)).belongs, belongs, file);
  }
});

test('a second file that is refused names itself, and spoils the scene only if it is not optional', async () => {
  const attached = { file: 'oak pine', name: 'edges.txt', as: 'links' };
  await assert.rejects(sceneOf({ file: POINTS, attached: [attached] }), { code: 'format', message: /^edges.txt: Line 1/ });
  const { opened } = await sceneOf({
    file: POINTS,
    attached: [
      { ...attached, optional: true },
      { ...attached, tentative: true },
    ],
  });
  assert.deepEqual([Object.keys(opened.attached[0]), opened.attached[1]], [['name', 'error'], null]);
});

test('a file reaches sites that were placed by hand before it, and they keep its data through undoing', async () => {
  const edits = [['insert', [0, 0]], ['insert', [0.5, 0]], ['insert', [0, 0.5]], ['undo'], ['undo'], ['redo'], ['redo']];
  const attached = [
    { file: 'a\nb', name: 'kind', after: 2 },
    { file: '0 2', after: 3 },
  ];
  const scene = await sceneOf({ points: [], edits, attached });
  assert.deepEqual(
    [scene.ask('values', ['kind']), [...scene.ask('links', [])]],
    [
      ['a', 'b', ''],
      [4, 0],
    ],
  );
});
