// Rewrites one of the module's SVG documents as a TikZ picture. It knows only what the module writes.
import { CHARACTER_MACRO, spell } from './tex.js';

/** TeX's numbers are short, so arcs become Bézier curves here. Each is a third of a turn at most. */
function arcControls(/** @type {number[]} */ [x0, y0], /** @type {number[]} */ [radius, , , , sweep, x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const half = Math.asin(Math.min(Math.hypot(dx, dy) / 2 / radius, 1)) * (sweep ? -1 : 1);
  const [cos, sin] = [Math.cos(half), Math.sin(half)].map((x) => x / 3 / Math.cos(half / 2) ** 2);
  return [
    [x0 + cos * dx - sin * dy, y0 + sin * dx + cos * dy],
    [x1 - cos * dx - sin * dy, y1 + sin * dx - cos * dy],
  ];
}

const at = (/** @type {number[]} */ [x, y]) => `(${Number(x.toFixed(2))},${Number(y.toFixed(2))})`;

/** @param {string} data */
function outlines(data) {
  return data.split(/(?=M)/).map((outline) => {
    let pen = [0, 0];
    const steps = [...outline.matchAll(/([MLAhZ])([^MLAhZ]*)/g)].map(([, command, text]) => {
      const [from, numbers] = [pen, text.trim().split(' ').map(Number)];
      if (command === 'Z' || command === 'h') return command === 'Z' ? '--cycle' : `--+(${numbers[0]},0)`;
      pen = numbers.slice(-2);
      if (command === 'A') return `..controls${arcControls(from, numbers).map(at).join('and')}..${at(pen)}`;
      return (command === 'L' ? '--' : '') + at(pen);
    });
    return steps.map((step, i) => (i % 8 === 7 ? `${step}\n` : step)).join('');
  });
}

/**
 * @param {Element} element
 * @param {string} name
 */
const inherited = (element, name) => element.closest(`[${name}]`)?.getAttribute(name) ?? undefined;

/**
 * @param {Element} element
 * @param {'fill' | 'stroke'} name
 * @param {string} key TikZ's name for it.
 */
function paint(element, name, key) {
  const pairs = inherited(element, name)?.match(/[\da-f]{2}/g);
  if (!pairs) return [];
  const [red, green, blue] = pairs.map((pair) => Number.parseInt(pair, 16));
  return [`${key}={rgb,255:red,${red};green,${green};blue,${blue}}`, `${key} opacity=${inherited(element, `${name}-opacity`) ?? 1}`];
}

/**
 * @param {Element} path
 * @param {number} unit A pixel, in points.
 */
function pathCommands(path, unit) {
  const width = Number(inherited(path, 'stroke-width') ?? 1) * unit;
  const options = [...paint(path, 'fill', 'fill'), ...paint(path, 'stroke', 'draw'), `line width=${width.toFixed(3)}pt`];
  const holed = inherited(path, 'fill-rule');
  if (inherited(path, 'stroke-linecap')) options.push('line cap=round');
  if (inherited(path, 'stroke-dasharray')) options.push('densely dashed');
  if (holed) options.push('even odd rule');
  // TeX takes time quadratic in the length of a path, so it gets short ones where that looks the same.
  const [all, size] = [outlines(path.getAttribute('d') ?? ''), holed ? 1e9 : 24];
  const commands = [];
  for (let i = 0; i < all.length; i += size) commands.push(`\\path[${options}]\n${all.slice(i, i + size).join('\n')};`);
  return commands;
}

/**
 * @param {Element} label
 * @param {number} unit
 * @param {Set<string>} unspelt
 */
function labelCommand(label, unit, unspelt) {
  const font = `font=\\sffamily\\fontsize{${(12 * unit).toFixed(1)}}{0}\\selectfont`;
  const place = at(['x', 'y'].map((name) => Number(label.getAttribute(name))));
  return `\\node[anchor=base west,inner sep=0,${font},${paint(label, 'fill', 'text')}] at ${place} {${spell(label.textContent ?? '', unspelt)}};`;
}

/**
 * @param {string} svg
 * @param {Set<string>} unspelt
 */
function picture(svg, unspelt) {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const [width, height] = ['width', 'height'].map((name) => Number(root.getAttribute(name)));
  // The picture is 12 cm wide.
  const unit = 341 / width;

  /** @type {(element: Element) => string[]} */
  const commands = (element) => {
    if (element.matches('path')) return pathCommands(element, unit);
    if (element.matches('.labels text')) return [labelCommand(element, unit, unspelt)];
    const inner = [...element.children].flatMap(commands);
    const opacity = element.getAttribute('opacity');
    // A group is painted whole and then faded, so its paths are no darker where they overlap.
    return opacity === null ? inner : [`\\begin{scope}[opacity=${opacity},transparency group]`, ...inner, '\\end{scope}'];
  };

  const body = commands(root).join('\n');
  return [
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt,y=-${unit.toFixed(4)}pt,line join=bevel]`,
    ...(body.includes('\\emptycirclechar') ? [CHARACTER_MACRO] : []),
    `\\clip (0,0) rectangle ${at([width, height])};`,
    body,
    '\\end{tikzpicture}\n',
  ].join('\n');
}

/**
 * A page stays in TeX's memory until it is done. As measured with TeX Live 2022, pdflatex's default memory holds
 * 150,000 coordinates, a path takes as much as 4 more, and a label as 13.
 */
const MEMORY = { holds: 150_000, path: 4, label: 13 };
/** The rest is left to the document's own text and packages. */
const SAFE_SHARE = 2 / 3;

/**
 * Returns the share of pdflatex's memory that some pictures take.
 * @param {string} text
 */
function memoryShare(text) {
  const count = (/** @type {string} */ sign) => text.split(sign).length - 1;
  return (count('(') + MEMORY.path * count('\\path') + MEMORY.label * count('\\node')) / MEMORY.holds;
}

/**
 * Returns a picture for each view, and what its user should know before running TeX. The file starts with that too.
 * @param {string[]} svgs
 */
export function tikz(svgs) {
  /** @type {Set<string>} */
  const unspelt = new Set();
  const pictures = svgs.map((svg) => picture(svg, unspelt)).join('');
  const share = memoryShare(pictures);
  const warnings = [];
  if (share > SAFE_SHARE) {
    warnings.push(
      `This picture needs about ${10 * Math.round(10 * share)}% of the memory of pdflatex, which ${share > 1 ? 'will' : 'may'} stop with "TeX capacity exceeded". ` +
        'Use lualatex, or show fewer layers or sites, or export SVG and convert it to PDF.',
    );
  }
  if (unspelt.size > 0) {
    warnings.push(
      'Some characters in the labels are beyond pdflatex, which prints their codes, such as [U+6771]. ' +
        'To print them, use lualatex or xelatex with a sans-serif font that has them: \\usepackage{fontspec}\\setsansfont{...}.',
    );
  }
  const comments = warnings.map((warning) => `% ${warning.replaceAll('. ', '.\n% ')}\n`);
  return { text: comments.join('') + pictures, warnings };
}
