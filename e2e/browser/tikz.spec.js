// The TikZ export, through pdflatex.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { load } from '../../dist/emptycircle.js';
import { ask, exported, openText, test } from './fixtures.js';

const ec = await load();

/** Compiles a document with no package but TikZ, and returns the path of the PDF. */
function pdflatex(body, kind = 'article') {
  const path = (name) => test.info().outputPath(name);
  const head = `\\documentclass{${kind}}\\usepackage{tikz}\\pagestyle{empty}`;
  writeFileSync(path('paper.tex'), `${head}\\begin{document}\n${body}\n\\end{document}\n`);
  const { status, stdout, error } = spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], { cwd: path('') });
  expect(status, error?.message ?? String(stdout).slice(-1500)).toBe(0);
  expect(readFileSync(path('paper.log'), 'latin1')).not.toContain('Missing character');
  return path('paper.pdf');
}

const textOf = (pdf) => execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).normalize('NFC');

/** Labels that come out of the PDF as they went in. */
const KEPT = ['a-->b---c', '"q"<<x>>', "``a''!`?`,,", '$\\input{a}%#&', 'a_b^^5c~d|e', 'a:b;c!d?e=f', 'αβγ≤∞→', 'SãoZürichÆß', 'x̂ȳ'];
const REPLACED = { 東京: '[U+6771][U+4EAC]', '😀\u200d\ufe0f': '[U+1F600]', 'a\x7f\x85b': 'a[U+007F][U+0085]b', ﬁＡ: 'fiA' };

/** What babel does to these in German, French and Spanish, only louder. */
const SHORTHANDS = [...'"?:;!<>'].map((sign) => `\\catcode\`\\${sign}=13 \\def${sign}{ACTIVE}`).join('');

test('labels print as they are, or as their codes with a warning', async ({ site }) => {
  const labels = [...KEPT, ...Object.keys(REPLACED)];
  const sites = labels.map((label, i) => ({ label, x: -0.2, y: 0.6 - 0.09 * i }));
  await openText(site, JSON.stringify({ format: 'emptycircle', version: 1, space: 'disk', layers: 'labels', sites }));
  await expect(site.locator('.labels text')).toHaveCount(labels.length);
  const tex = readFileSync(await exported(site, 'TikZ'), 'utf8');
  for (const body of [tex, SHORTHANDS + tex, `\\newcommand\\drawing{${tex}}\\drawing`]) {
    const lines = textOf(pdflatex(body)).replaceAll(' ', '').match(/\S+/g);
    expect(lines).toEqual([...KEPT, ...Object.values(REPLACED)]);
  }
  expect(textOf(pdflatex(`\\begin{frame}\n${tex}\\end{frame}`, 'beamer'))).toContain('Zürich');
  expect(tex).toMatch(/^% Some characters.*\n% .*lualatex/);
  await expect(site.getByRole('alert')).toContainText('lualatex');
});

/** Returns a picture of nothing but some labels. */
function labelled(labels) {
  const diagram = ec.diagram('disk');
  diagram.insert(ec.generate({ kind: 'sunflower', n: labels.length, radius: 1 }).points, { labels });
  const picture = diagram.tikz({ layers: 'labels', complete: true });
  expect(picture.text.match(/^\\node/gm)).toHaveLength(labels.length);
  return picture;
}

test('no character stops pdflatex, and accented Latin letters are spelt', () => {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
  const characters = [...range(0, 0x4ff), ...range(0x1e00, 0x27ff), ...range(0xfb00, 0xfb06), ...range(0xfff0, 0x10001)];
  pdflatex(labelled(characters.map((character) => `${character} a${character}`)).text);
  const letters = [...range(0xc0, 0xff), ...range(0x1ea0, 0x1ef9), ...'ąćčďđęěğıİłńňőřśşšșťțůűźżž', ...range(0x3b1, 0x3c9)];
  expect(labelled(letters).text).not.toContain('[U+');
});

test('a picture that may exhaust TeX says so, and one just under that compiles', async ({ site }) => {
  test.slow();
  const tikzOf = async (n) => {
    await site.locator('empty-circle').evaluate((figure, n) => figure.open({ recipe: { kind: 'euclidean', n, radius: 3 } }), n);
    await ask(site, (figure) => figure.ready);
    return readFileSync(await exported(site, 'TikZ'), 'utf8');
  };
  const fitting = await tikzOf(4000);
  expect(fitting).toMatch(/^\\begin/);
  await expect(site.getByRole('alert')).toHaveCount(0);
  pdflatex(fitting);
  expect(await tikzOf(5000)).toMatch(/^% .*may stop.*\n% Use lualatex/);
  expect(await tikzOf(20_000)).toMatch(/^% .*will stop/);
  await expect(site.getByRole('alert')).toContainText(/TeX capacity exceeded.*lualatex/);
});

test('a translucent layer is no darker where its paths overlap', () => {
  const diagram = ec.diagram('disk');
  diagram.insert(ec.generate({ kind: 'sunflower', n: 60, radius: 1 }).points);
  // The rim is out of sight, and edges from several paths meet at most sites.
  const picture = { layers: 'edges', thickness: 12, camera: { zoom: 2 } };
  const { text } = diagram.tikz(picture);
  expect(text.match(/^\\path\[draw/gm).length).toBeGreaterThan(4);
  const [, ink, opacity] = diagram.svg(picture).match(/class="edges".* stroke="#..(..).*stroke-opacity="([\d.]+)"/);
  const oneCoat = opacity * Number.parseInt(ink, 16) + (1 - opacity) * 0xfc;
  const [width, height] = [600, 700];
  const image = execFileSync('pdftoppm', ['-r', '72', '-W', width, '-H', height, pdflatex(text)], { maxBuffer: 1 << 22 });
  const greens = image.subarray(-3 * width * height).filter((_, i) => i % 3 === 1);
  expect(greens.filter((green) => Math.abs(green - oneCoat) <= 2).length).toBeGreaterThan(5000);
  expect(greens.filter((green) => green < oneCoat - 2)).toHaveLength(0);
});

test('views side by side are exported together', async ({ site }) => {
  await ask(site, (figure) => figure.setAttribute('view', 'disk klein') || figure.ready);
  const tex = readFileSync(await exported(site, 'TikZ'), 'utf8');
  expect(tex.match(/\\begin\{tikzpicture\}/g)).toHaveLength(2);
  pdflatex(tex);
});

test('the legend prints with its texts as they are, and in the colours of the dots', () => {
  const diagram = ec.diagram('disk');
  const classes = ['<b>', '=1+1', '$\\input{a}%'];
  diagram.insert(Float64Array.of(-0.5, 0, 0, 0.5, 0.5, 0), { values: { 'a_b&c': classes, height: [-1.5, 0, 2] }, links: [0, 1] });
  const pictures = [
    { colour: 'a_b&c', palette: 'red lime blue', size: 'height' },
    { colour: 'height', range: [-1, 1] },
  ];
  const { text, warnings } = diagram.tikz(pictures.map((picture) => ({ ...picture, width: 400 })));
  const pdf = pdflatex(text.replace('\\end{tikzpicture}', '$&\n'));
  for (const words of [...classes, 'a_b&c', '≥']) expect(textOf(pdf)).toContain(words);
  expect(warnings).toEqual([]);
  const pixels = execFileSync('pdftoppm', ['-r', '100', '-f', '1', '-l', '1', pdf], { maxBuffer: 1 << 24 });
  for (const colour of [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ])
    expect(pixels.includes(Buffer.from([...colour, ...colour]))).toBe(true);
});
