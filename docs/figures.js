// Draws the manual's figures with the built module: node docs/figures.js
import { writeFileSync } from 'node:fs';
import { load } from '../dist/emptycircle.js';

const ec = await load();

function figure(name, recipe, picture) {
  const { space, options, points } = ec.generate(recipe);
  const diagram = ec.diagram(space, options);
  diagram.insert(points);
  writeFileSync(new URL(`${name}.svg`, import.meta.url), diagram.svg({ width: 560, detail: 2, ...picture }));
}

figure('disk', { kind: 'sunflower', n: 600, radius: 5.2 });
