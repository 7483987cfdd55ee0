import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { load } from '../../dist/emptycircle.js';
import { diskHyperbolic } from '../cases/points.mjs';

const ec = await load();
const FAMILIES = ['disk', 'halfplane', 'polar', 'sphere', 'planes', 'ball'];

for (const family of [...FAMILIES, 'refusals']) {
  test(`the ${family} cases have their exact answers`, () => {
    const flags = ['--cases', 'e2e/cases'];
    const run = spawnSync('node', ['e2e/cases/check-cases.mjs', 'dist/emptycircle.js', family, ...flags], { encoding: 'utf8' });
    assert.equal(run.status, 0, run.stdout + run.stderr);
  });
}

test('100,000 sites next to the rim have the counts of an exact kernel', () => {
  const diagram = ec.diagram('disk');
  diagram.insert(diskHyperbolic(1e5, 1e-7, 1));
  const { edges, triangles } = diagram.extract();
  assert.deepEqual([edges.length / 2, triangles.length / 3], [167_417, 67_418]);
});

test('native Go and WebAssembly give the same lists', () => {
  execFileSync('go', ['build', '-o', 'build/native', './e2e/native']);
  const cases = FAMILIES.flatMap((family) => JSON.parse(readFileSync(`e2e/cases/${family}.json`, 'utf8')));
  for (const { name, space, options, points } of [
    ...cases,
    { name: 'large', space: 'disk', points: [[...diskHyperbolic(2e4, 1e-9, 2)]] },
  ]) {
    const rows = Float64Array.from(points.flat());
    const input = new Uint8Array(rows.buffer);
    const native = JSON.parse(execFileSync('build/native', [space, JSON.stringify(options ?? {})], { input, maxBuffer: 1e8 }));
    const diagram = ec.diagram(space, options);
    diagram.insert(rows);
    const { edges, triangles, tetrahedra } = diagram.extract();
    assert.deepEqual(
      [[...edges], [...triangles], [...tetrahedra]],
      [native.Edges ?? [], native.Triangles ?? [], native.Tetrahedra ?? []],
      name,
    );
  }
});
