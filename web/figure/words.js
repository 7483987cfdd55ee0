// What a figure says in words.

/** @import { Diagram } from '../module/diagram.js' */
/** @import { Pick, Picture, Pixel } from '../module/types.js' */

/** @typedef {{ title: string, facts: [string, string][], why?: string, row?: number[], point?: number[] | null }} Inspection */

const SIMPLICES = [
  ['site', 'sites'],
  ['edge', 'edges'],
  ['triangle', 'triangles'],
  ['tetrahedron', 'tetrahedra'],
];

/**
 * @param {number} count
 * @param {string} one
 * @param {string} many
 */
export const counted = (count, one, many) => `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;

/**
 * @param {number[]} counts The number of simplices of each dimension.
 * @param {number} [links]
 */
export const census = (counts, links) => [
  ...counts.map((count, k) => counted(count, SIMPLICES[k]?.[0] ?? `${k}-simplex`, SIMPLICES[k]?.[1] ?? `${k}-simplices`)),
  ...(links ? [counted(links, 'link', 'links')] : []),
];

/** @param {number} x */
export const brief = (x, digits = 5) => String(Number(x.toPrecision(digits))).replace('-', '−');

/** @param {number} x */
const rounded = (x) => (x >= 1000 && x < 1e15 ? Number(x.toPrecision(4)).toLocaleString('en-US') : brief(x, 4));

/**
 * Returns the measures of a solid, and whatever about it may surprise.
 * @param {import('../module/types.js').Measures} solid
 */
export const solidWords = ({ volume, area, sliceCount, genus, pieces, cavities, lone, filled }) =>
  [
    `${sliceCount} slices, volume ${rounded(volume)}, area ${rounded(area)}`,
    pieces > 1 && `${pieces} pieces`,
    genus && `genus ${genus}`,
    cavities && counted(cavities, 'cavity', 'cavities'),
    filled.length && `${counted(filled.length, 'pinhole', 'pinholes')} filled`,
    lone.length && `${counted(lone.length, 'lone outline', 'lone outlines')} left out`,
  ]
    .filter(Boolean)
    .join(', ');

/** @param {number[]} row */
export const coordinates = (row) => `(${row.map((x) => brief(x)).join(', ')})`;

/** The most values and further labels that are told of a site, and the most sites of a cell. */
const MOST_TOLD = { values: 12, aliases: 40, sites: 8 };

/** @type {(value: string | number) => string} */
const spelt = (value) =>
  typeof value === 'string' ? value.slice(0, 200) : Number.isSafeInteger(value) ? String(value).replace('-', '−') : brief(value);

/**
 * Returns what the user has said of a site, with the values that a picture shows first.
 * @param {Diagram} diagram
 * @param {number} site
 * @param {Picture} [picture]
 */
function dataWords(diagram, site, { colour, size, label } = {}) {
  const { labels, values, links } = diagram.record(site);
  const isShown = (/** @type {string} */ name) => name === colour || name === size || name === label;
  /** @type {[string, string][]} */
  const all = Object.entries(values).flatMap(([name, value]) =>
    value === null || (String(value) === labels[0] && !isShown(name)) ? [] : [[name, spelt(value)]],
  );
  const [, ...aliases] = labels;
  const more = aliases.length > MOST_TOLD.aliases ? ` and ${counted(aliases.length - MOST_TOLD.aliases, 'other', 'others')}` : '';
  /** @type {[string, string][]} */
  const main = all.filter(([name]) => isShown(name));
  if (links.length) main.push(['Links', links.length.toLocaleString('en-US')]);
  return {
    title: labels[0] ?? `Site ${site}`,
    also: aliases.slice(0, MOST_TOLD.aliases).join(', ') + more,
    main,
    rest: all.filter(([name]) => !isShown(name)),
  };
}

/**
 * @param {Diagram} diagram
 * @param {number} site
 * @param {Picture} [picture]
 * @returns {Inspection}
 */
export function siteWords(diagram, site, picture) {
  const [row, { title, also, main, rest }] = [diagram.point(site), dataWords(diagram, site, picture)];
  /** @type {[string, string][]} */
  const facts = [['At', coordinates(row)]];
  if (also) facts.push(['Also called', also]);
  return { title, facts: [...facts, ...main, ...rest.slice(0, MOST_TOLD.values)], row };
}

/** @type {(diagram: Diagram, sites: number[]) => string} */
const namesOf = (diagram, sites) =>
  [...sites.slice(0, MOST_TOLD.sites).map((id) => diagram.label(id) || id), ...(sites.length > MOST_TOLD.sites ? ['…'] : [])].join(', ');

const degrees = (/** @type {number} */ angle) => `${brief((angle * 180) / Math.PI, 4)}°`;

/**
 * Returns the title and the lines of the tip beside a picked site.
 * @param {Diagram} diagram
 * @param {Pick} pick
 * @param {Picture} picture
 */
export function tipOf(diagram, { site, sites, row }, picture) {
  if (sites && sites.length > 1) return [`The ${sites.length} nearest`, namesOf(diagram, sites)];
  const { title, also, main } = dataWords(diagram, /** @type {number} */ (site), picture);
  return [title, coordinates(row ?? []), ...(also ? [`also ${also}`] : []), ...main.map(([name, value]) => `${name}: ${value}`)];
}

const DOT_REACH = 10;

const WHY = {
  edge: [
    'In the complex: an empty circle passes through its ends.',
    'Not in the complex: every empty circle through its ends reaches the rim.',
  ],
  triangle: [
    'In the complex: its circle holds no site.',
    'Not in the complex: its circle holds no site, but it reaches the rim and so has no centre.',
  ],
  tetrahedron: ['In the triangulation: its sphere holds no site.'],
};

/**
 * Describes the site, edge or triangle under the pointer.
 * @param {Diagram} diagram
 * @param {Pick} pick
 * @param {Picture} [picture]
 * @param {Pixel | null} [pointer]
 * @returns {Inspection}
 */
export function inspect(diagram, pick, picture, pointer) {
  const { site, sites, pixel, point, distance, simplex, corners, lengths, kept, radius, angles, area } = pick;
  const { width } = diagram;
  const { angular, cartesian, inPlanes } = diagram.facts;
  const isFlat = diagram.options.curvature === 0;
  const metric = isFlat ? 'Euclidean' : diagram.facts.metric;
  const measure = (/** @type {number} */ x) => (angular ? degrees(x) : brief(x, 4));
  const nearest = siteWords(diagram, /** @type {number} */ (site), picture);
  // On the dot of a site that has more to tell than its place, that matters more than the triangle under it.
  const isOnData = nearest.facts.length > 1 && pointer && Math.hypot(pixel[0] - pointer[0], pixel[1] - pointer[1]) <= DOT_REACH;
  if (!isOnData && point && sites && sites.length > 1) {
    const { distances } = diagram.nearest([point], { k: Math.min(sites.length, MOST_TOLD.sites) });
    /** @type {[string, string][]} */
    const facts = [
      ['Sites', namesOf(diagram, sites)],
      [`${metric} distances`, Array.from(distances, measure).join(', ')],
    ];
    return { title: `Cell of order ${sites.length}`, facts, why: 'All its points have these nearest sites.', row: nearest.row, point };
  }
  if (isOnData || !simplex || !corners || !lengths) {
    if (Number.isFinite(distance)) nearest.facts.push([`${metric} distance`, measure(distance)]);
    return { ...nearest, point, why: 'The nearest site. Every site is in the complex.' };
  }
  const kind = /** @type {keyof typeof WHY} */ (SIMPLICES[simplex.length - 1][0]);
  const rows = simplex.map((_, i) => corners.slice(i * width, (i + 1) * width));
  const sides = lengths.slice(0, kind === 'edge' ? 1 : 3);
  const noun = kind === 'edge' ? 'length' : 'sides';
  /** @type {[string, string][]} */
  const facts = [['Corners', rows.map((row) => `(${row.map((x) => brief(x, 3)).join(', ')})`).join(' ')]];
  if (!inPlanes) facts.push([`${metric} ${noun}`, sides.map(measure).join(', ')]);
  if ((angular || cartesian) && !isFlat) {
    const straight = (/** @type {number} */ angle, /** @type {number} */ i) =>
      angular ? 2 * Math.sin(angle / 2) : Math.hypot(...rows[i].map((x, k) => x - rows[(i + 1) % rows.length][k]));
    facts.push([`Euclidean ${noun}`, sides.map((side, i) => brief(straight(side, i), 4)).join(', ')]);
  }
  if (radius) facts.push([`${metric} radius`, measure(radius)]);
  if (angles) {
    const sum = angles[0] + angles[1] + angles[2];
    facts.push(['Angles', angles.map(degrees).join(', ')], ['Their sum', `${brief((sum * 180) / Math.PI)}°`], ['Area', brief(area, 4)]);
  }
  const title = `${kind[0].toUpperCase()}${kind.slice(1)} ${simplex.map((id) => diagram.label(id) || id).join(' – ')}`;
  return { title, facts, why: WHY[kind][kept ? 0 : 1], row: nearest.row, point };
}
