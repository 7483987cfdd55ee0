// Rewrites one of the module's SVG documents as a TikZ picture. It knows only what the module writes.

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

/** @type {Record<string, string>} */
const SPELLED = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '−': '$-$',
  '…': '\\ldots{}',
};
const escaped = (/** @type {string} */ text) =>
  text.replace(/\s+/g, ' ').replace(/[\\~^<>|−…{}$&#%_]/g, (sign) => SPELLED[sign] ?? `\\${sign}`);

/** @param {string} svg */
export function tikz(svg) {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const [width, height] = ['width', 'height'].map((name) => Number(root.getAttribute(name)));
  // The picture is 12 cm wide.
  const unit = 341 / width;
  const lines = [
    `\\begin{tikzpicture}[x=${unit.toFixed(4)}pt,y=-${unit.toFixed(4)}pt,line join=bevel]`,
    `\\clip (0,0) rectangle ${at([width, height])};`,
  ];
  for (const element of root.querySelectorAll('path, .labels text')) {
    const get = (/** @type {string} */ name) => element.closest(`[${name}]`)?.getAttribute(name) ?? undefined;
    const paint = (/** @type {string} */ name, /** @type {string} */ key) => {
      const [red, green, blue] =
        get(name)
          ?.match(/[\da-f]{2}/g)
          ?.map((pair) => Number.parseInt(pair, 16)) ?? [];
      return red === undefined
        ? []
        : [`${key}={rgb,255:red,${red};green,${green};blue,${blue}}`, `${key} opacity=${get(`${name}-opacity`) ?? 1}`];
    };
    if (element.tagName === 'text') {
      const font = `font=\\sffamily\\fontsize{${(12 * unit).toFixed(1)}}{0}\\selectfont`;
      lines.push(
        `\\node[anchor=base west,inner sep=0,${font},${paint('fill', 'text')}] at ${at([Number(get('x')), Number(get('y'))])} {${escaped(element.textContent ?? '')}};`,
      );
      continue;
    }
    const options = [
      ...paint('fill', 'fill'),
      ...paint('stroke', 'draw'),
      `line width=${(Number(get('stroke-width') ?? 1) * unit).toFixed(3)}pt`,
    ];
    if (get('stroke-linecap')) options.push('line cap=round');
    if (get('stroke-dasharray')) options.push('densely dashed');
    if (get('fill-rule')) options.push('even odd rule');
    // TeX takes time quadratic in the length of a path, so it gets short ones where that looks the same.
    const [all, size] = [outlines(element.getAttribute('d') ?? ''), get('fill-rule') ? 1e9 : 24];
    for (let i = 0; i < all.length; i += size) lines.push(`\\path[${options}]\n${all.slice(i, i + size).join('\n')};`);
  }
  return `${lines.join('\n')}\n\\end{tikzpicture}\n`;
}
