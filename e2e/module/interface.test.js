import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { load } from '../../dist/emptycircle.js';

const globals = Object.keys(globalThis);
const ec = await load();
const runScript = (script, ...flags) =>
  execFileSync('node', [...flags, '--input-type=module', '-e', script], { encoding: 'utf8', timeout: 60_000 });

function triangle() {
  const diagram = ec.diagram('disk');
  diagram.insert(Float64Array.of(0, 0, 0.5, 0, 0, 0.5));
  return diagram;
}

test('loading leaves no globals, and takes bytes too', async () => {
  const other = await load({ wasm: readFileSync('dist/emptycircle.wasm') });
  assert.deepEqual(other.spaces, ec.spaces);
  assert.deepEqual(Object.keys(globalThis), globals);
});

test('the module stays within its download budget', () => {
  assert.ok(gunzipSync(readFileSync('dist/emptycircle.wasm.gz')).equals(readFileSync('dist/emptycircle.wasm')));
  assert.ok(readFileSync('dist/emptycircle.wasm.gz').length <= 1.75e6);
  assert.ok(gzipSync(Buffer.concat(['element', 'worker'].map((name) => readFileSync(`dist/${name}.js`)))).length <= 40e3);
});

test('the docs ask for the Go that go.mod does, which is no patch release', () => {
  const [, release, patch] = readFileSync('go.mod', 'utf8').match(/^go (\d+\.\d+)\.(\d+)$/m);
  const named = ['README.md', 'docs/embedding.md'].flatMap((page) => readFileSync(page, 'utf8').match(/\bGo \d[\d.]*\d/g));
  assert.deepEqual([patch, new Set(named)], ['0', new Set([`Go ${release}`])]);
});

test('ids are row numbers, never reused', () => {
  const diagram = triangle();
  diagram.remove(1);
  assert.deepEqual([...diagram.insert(Float64Array.of(9, 0.5, 0, -0, 0.5, 0.5, 0).subarray(1))], [3, 2, 3]);
  diagram.move(3, [0.25, 0]);
  assert.deepEqual(diagram.points(), { sites: Uint32Array.of(0, 2, 3), points: Float64Array.of(0, 0, 0, 0.5, 0.25, 0) });
});

test('an empty diagram answers every call', () => {
  const diagram = ec.diagram('halfplane');
  assert.deepEqual(diagram.locate([0, 1]), { site: null, distance: Infinity, simplex: null });
  assert.deepEqual([...diagram.nearest([[0, 1]]).sites], [0xffffffff]);
  assert.equal(diagram.insert([]).length + diagram.voronoi().radii.length + diagram.spanningTree().edges.length, 0);
});

test('only computes one list', () => {
  const { sites, edges, triangles, higher } = triangle().extract({ only: 'triangles' });
  assert.deepEqual([sites.length, edges.length, triangles.length, higher], [0, 0, 3, []]);
});

test('a refused call names its fault and changes nothing', () => {
  const diagram = triangle();
  const before = diagram.extract();
  const good = [0.1, 0.1];
  for (const [call, fault] of [
    [() => diagram.insert([good, [2, 0]]), { code: 'outside', row: 1, message: /^Row 1/ }],
    [() => diagram.insert([good, null]), { code: 'shape', row: 1 }],
    [() => diagram.insert([good, ['0.1', 0]]), { code: 'not-finite', row: 1 }],
    [() => diagram.insert(Float64Array.of(0.1, 0.1, 0.2)), { code: 'shape', row: 1 }],
    [() => diagram.insert('0,0'), { code: 'shape' }],
    [() => diagram.insert(), { code: 'shape' }],
    [() => diagram.insert([good], { labels: ['a', 'b'] }), { code: 'shape' }],
    [() => diagram.insert(new Array(10_000_001)), { code: 'limit' }],
    [() => diagram.remove(7), { code: 'unknown-site' }],
    [() => diagram.remove(0.5), { code: 'unknown-site' }],
    [() => diagram.remove(), { code: 'unknown-site' }],
    [() => diagram.move(0, [0.5, 0]), { code: 'occupied' }],
    [() => diagram.move(0, [1, 0]), { code: 'outside' }],
    [() => diagram.locate([Number.NaN, 0]), { code: 'not-finite' }],
    [() => diagram.nearest([good, [0, 3]]), { code: 'outside', row: 1 }],
    [() => diagram.extract({ only: 'squares' }), { code: 'unsupported' }],
    [() => diagram.svg({ view: 'globe' }), { code: 'unsupported' }],
    [() => diagram.svg({ layers: ['"><script>'] }), { code: 'unsupported' }],
    [() => diagram.svg({ width: 1e9 }), { code: 'limit' }],
    [() => diagram.svg({ camera: { centre: [5, 5] } }), { code: 'outside' }],
    [() => ec.diagram('torus'), { code: 'unsupported' }],
    [() => ec.read('x,y\n0,0\n0,?\n0.1,0'), { code: 'format', line: 3 }],
    [() => ec.read(), { code: 'format' }],
  ]) {
    assert.throws(call, fault, String(call));
  }
  assert.deepEqual(diagram.extract(), before);
  assert.deepEqual([...diagram.insert([good])], [3]);
  diagram.free();
  diagram.free();
  assert.throws(() => diagram.extract(), { code: 'freed' });
});

test('a label stays text in the SVG', () => {
  const diagram = ec.diagram('disk');
  diagram.insert([[0, 0]], { labels: ['<script>"&\u0001'] });
  assert.match(diagram.svg({ layers: ['labels'] }), />&lt;script&gt;&#34;&amp;\ufffd</);
});

test('a forgotten diagram is released, and Node exits by itself', () => {
  const grown = runScript(
    `import { load } from 'emptycircle';
    const ec = await load();
    const { points } = ec.generate({ kind: 'uniform', n: 100_000 });
    const sizes = [];
    for (let i = 0; i < 16; i++) {
      ec.diagram('disk').insert(points);
      gc();
      await new Promise((resolve) => setTimeout(resolve, 5));
      sizes.push(process.memoryUsage().rss);
    }
    console.log(sizes[15] - sizes[5]);`,
    '--expose-gc',
  );
  // Ten diagrams kept would be 90 MB.
  assert.ok(Number(grown) < 40e6, `memory grew by ${grown}`);
});

test('the snippets in the docs print what they say', () => {
  const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) => name.endsWith('.md'));
  const snippets = pages.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```/gs)].map((match) => match[1]));
  assert.ok(snippets.length > 0);
  for (const snippet of snippets) {
    const start = snippet.includes('load()') ? '' : "const ec = await (await import('emptycircle')).load();";
    const promised = [...snippet.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => `${match[1]}\n`).join('');
    assert.equal(runScript(start + snippet), promised);
  }
});
