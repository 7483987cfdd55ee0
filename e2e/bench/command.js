// What an author waits for at the command line: from a file to a picture on the disk, in a new process.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { best, seconds, versus } from './peers.js';
import { ec } from './product.js';

const [INPUT, OUTPUT] = ['build/command.csv', 'build/command.svg'];
const SCRIPT = `import { readFileSync } from 'node:fs';
import { load } from 'emptycircle';
const ec = await load();
const { space, points, labels, values } = ec.read(readFileSync('${INPUT}'));
const diagram = ec.diagram(space);
diagram.insert(points, { labels, values });
diagram.svg({ colour: 'class' });`;

function fileToPicture(n) {
  const { points, values } = ec.generate({ kind: 'clusters', n });
  const rows = Array.from({ length: n }, (_, i) => `${points[2 * i]},${points[2 * i + 1]},${values.class[i]}\n`);
  writeFileSync(INPUT, `x,y,class\n${rows.join('')}`);
  const time = best(() => execFileSync('node', ['dist/command.js', INPUT, '--colour', 'class', '--quiet', '-o', OUTPUT]));
  assert.match(readFileSync(OUTPUT, 'utf8'), /class="legend"/);
  const bare = best(() => execFileSync('node', ['--input-type=module', '-e', SCRIPT]));
  return `${seconds(time)}, ${versus(time, 'a bare script', bare)}`;
}

export const command = {
  'the command, on 10^3 rows with classes': () => fileToPicture(1e3),
  'the command, on 10^5 rows with classes': () => fileToPicture(1e5),
  'the command, on 10^6 rows with classes': () => fileToPicture(1e6),
};
