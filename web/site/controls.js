// The panel's controls for spaces, examples, views and layers.
import { MOST_VIEWS } from '../figure/attributes.js';
import { withCarving } from '../figure/pairs.js';
import { entryOf, GRAPHS, inOrder, LAYER_REMARKS, recipeOf, SOLID_LAYERS, titleOf, VIEW_REMARKS } from './catalogue.js';
import { byId, currentLook, figure, make } from './page.js';
import { resume, shelve, workIn } from './work.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Source } from '../figure/scene.js' */
/** @import { Shown } from '../figure/stored.js' */
/** @import { SpaceOptions } from '../module/types.js' */

/** @type {Opened | undefined} */
let shown;
/** @type {string[]} */
let order = [];
/** @type {string[]} The layers that suit the data as it is shown. Where the ticks differ from them, that is the user's choice. */
let usual = [];

/**
 * @param {string} group
 * @param {'radio' | 'checkbox'} type
 * @param {string[]} values
 * @param {(string | undefined)[]} checked
 * @param {(value: string) => string} [title]
 */
function fillChips(group, type, values, checked, title = titleOf) {
  const chip = (/** @type {string} */ value) =>
    make('label', {}, make('input', { type, name: group, value, checked: checked.includes(value) }), title(value));
  const inputs = [...byId(group).querySelectorAll('input')];
  // Chips that stay keep the focus.
  if (inputs.map((input) => input.value).join() !== values.join()) byId(group).replaceChildren(...values.map(chip));
  else for (const input of inputs) Object.assign(input, { checked: checked.includes(input.value), type });
}

/** @param {string} group */
const ticked = (group) => [...byId(group).querySelectorAll('input')].filter((input) => input.checked).map((input) => input.value);

const tickedLayers = () => [...ticked('layers'), ...ticked('graphs')];

/** The whole keeps its place, whichever view is the default. */
const offeredViews = () => [...new Set([...(shown?.solid ? ['whole'] : []), ...(shown?.views ?? [])])];

/** @param {string[]} checked */
const fillViews = (checked) => fillChips('views', byId('several').checked ? 'checkbox' : 'radio', offeredViews(), checked);

function applyControls() {
  // Views keep their places, since each place has its camera.
  const views = [...new Set([...order, ...ticked('views')])].filter((view) => ticked('views').includes(view));
  const layers = tickedLayers();
  order = views;
  for (const input of byId('views').querySelectorAll('input')) {
    input.disabled = byId('several').checked && (input.checked ? views.length === 1 : views.length === MOST_VIEWS);
  }
  const planes = shown?.facts.inPlanes;
  [figure.view, figure.layers] = [views.join(' '), layers.join(' ')];
  for (const name of /** @type {const} */ (['explode', 'wedge', 'plane'])) figure[name] = planes ? byId(name).value : null;
  // A solid has layers for the whole and others for two slices, and only those of the views on show are offered.
  const [hasWhole, hasPair] = [views.includes('whole'), views.some((view) => view !== 'whole')];
  const suits = (/** @type {string} */ layer) =>
    !shown?.solid || layer === 'outlines' || (SOLID_LAYERS.includes(layer) ? hasWhole : hasPair);
  for (const input of byId('layers').querySelectorAll('input')) input.parentElement?.toggleAttribute('hidden', !suits(input.value));
  [byId('planes').hidden, byId('dropped-key').hidden] = [!planes || !hasPair, !layers.includes('dropped')];
  [byId('editing').hidden, byId('turning').hidden] = [!hasPair, hasPair];
  const remarkOn = (/** @type {string} */ layer) => suits(layer) && (LAYER_REMARKS[`${shown?.space} ${layer}`] ?? LAYER_REMARKS[layer]);
  byId('remark').textContent = [...views.map((view) => VIEW_REMARKS[view]), ...layers.map(remarkOn)].filter(Boolean).join(' ');
  byId('remark').hidden = !byId('remark').textContent;
}

export const hasLayer = (/** @type {string} */ layer) => tickedLayers().includes(layer);

/**
 * Returns the ticked layers, with what has come and gone among the usual ones.
 * @param {string[]} next
 */
const layersAfter = (next) =>
  (shown?.layers ?? []).filter((layer) => (next.includes(layer) === usual.includes(layer) ? hasLayer(layer) : next.includes(layer)));

/**
 * A chip for what could draw nothing would only crowd the others.
 * @param {string[]} checked
 */
function fillLayers(checked) {
  /** @type {Record<string, unknown>} */
  const isOffered = { links: shown?.summary.links, borders: figure.colour };
  const offered = (shown?.layers ?? []).filter((layer) => !(layer in isOffered) || isOffered[layer] || checked.includes(layer));
  const isGraph = (/** @type {string} */ layer) => GRAPHS.includes(layer);
  fillChips(
    'layers',
    'checkbox',
    offered.filter((layer) => !isGraph(layer)),
    checked,
  );
  fillChips('graphs', 'checkbox', offered.filter(isGraph), checked, (layer) => (layer === 'hull' ? 'Convex hull' : titleOf(layer)));
}

/** @param {string[]} next The layers that suit the data, now that it is shown another way. */
export function followLayers(next) {
  fillLayers(layersAfter(next));
  usual = next;
  applyControls();
}

/**
 * @param {string} layer
 * @param {boolean} isOn
 */
export function setLayer(layer, isOn) {
  fillLayers([...tickedLayers().filter((other) => other !== layer), ...(isOn ? [layer] : [])]);
  applyControls();
}

/** If only the whole of a solid is on show, puts its two slices beside it, with the tetrahedra that it keeps and drops. */
export function showPair() {
  if (order.join() !== 'whole') return;
  byId('several').checked = true;
  fillViews(['whole', 'solid']);
  fillLayers(withCarving(tickedLayers()));
  byId('explode').value = '0';
  applyControls();
}

/** Returns the one that is chosen, if the space has any. */
const example = () => shown && entryOf(shown.facts).examples[Number(byId('kind').value)];

function fillSettings() {
  const { kind, ...settings } = recipeOf(example());
  const recipe = shown?.recipe?.kind === kind ? shown?.recipe : undefined;
  const field = (/** @type {[string, unknown]} */ [name, value]) =>
    make(
      'label',
      {},
      name === 'radius' ? 'R' : name,
      make('input', { name, type: 'number', step: 'any', required: true, value: String(Reflect.get(recipe ?? {}, name) ?? value) }),
    );
  byId('settings').replaceChildren(...Object.entries(settings).map(field));
}

/**
 * Sets the controls to suit a diagram just opened, and the figure to suit them.
 * @param {Opened} opened
 * @param {Shown} [wanted] How a stored scene was shown.
 */
export function showControls(opened, wanted) {
  const { space, facts, options, views, suggested, recipe, solid } = opened;
  const same = space === shown?.space && String(opened.layers) === String(shown.layers) && !solid?.isNew;
  // A curvature is best seen from both sides at once, where there is room.
  const firstViews = facts.options.includes('curvature') && recipe && figure.clientWidth > figure.clientHeight ? views : [];
  const keptViews = (wanted ? (wanted.view?.split(' ') ?? []) : same ? order : firstViews).filter((view) => views.includes(view));
  // A scene that was stored with no view had no layers to choose from.
  const wantedLayers = wanted?.view === '' ? undefined : wanted?.layers?.split(/[ ,]+/);
  const keptLayers = wanted ? (wantedLayers ?? suggested.layers) : same ? layersAfter(suggested.layers) : suggested.layers;
  [shown, order, usual] = [opened, keptViews, suggested.layers];
  byId('several').checked = keptViews.length > 1;
  const titles = Object.fromEntries(inOrder(opened.spaces).map((each) => [each.name, entryOf(each).title]));
  fillChips('spaces', 'radio', Object.keys(titles), [space], (name) => titles[name]);
  fillViews(keptViews.length ? keptViews : views.slice(0, 1));
  fillLayers(keptLayers);
  fillChips('method', 'radio', ['projected', 'weighted'], [options.method ?? 'projected']);
  const { examples } = entryOf(facts);
  byId('generator').hidden = examples.length === 0;
  byId('kind').replaceChildren(...examples.map(({ title, kind }, i) => new Option(title, String(i), false, kind === recipe?.kind)));
  fillSettings();
  byId('viewing').hidden = views.length < 2;
  // Only vectors have lengths, by which the methods differ.
  byId('methods').hidden = !(facts.options.includes('method') && facts.cartesian);
  byId('wedges').hidden = !options.angle;
  byId('shape-name').textContent = options.angle ? 'Angle' : 'Gap';
  // A gap is set by its logarithm, since slices are often far closer together than they are wide.
  const [value, min, max] = options.angle ? [options.angle, 0.05, 3.09] : [0, -2, 3.5].map((x) => x + Math.log(options.gap ?? 1));
  Object.assign(byId('shape'), { min, max, value });
  for (const name of /** @type {const} */ (['explode', 'wedge'])) if (wanted) byId(name).value = wanted[name] ?? '0';
  applyControls();
}

/** Undoes the choices that led to a source that was refused. */
export function restoreControls() {
  if (shown)
    showControls({ ...shown, solid: shown.solid && { ...shown.solid, isNew: false }, suggested: { ...shown.suggested, layers: usual } });
}

/** @param {(source: Source) => void} open */
export function startControls(open) {
  const generate = (chosen = example(), settings = {}) => {
    if (!chosen) return;
    shelve();
    open({ recipe: { ...recipeOf(chosen), ...settings }, look: chosen.look });
  };
  const startBlank = (/** @type {Source} */ source) => {
    shelve();
    open({ ...source, points: [] });
  };
  byId('blank').addEventListener('click', () => startBlank({ space: shown?.space, options: shown?.options }));
  byId('spaces').addEventListener('change', () => {
    const facts = shown?.spaces.find(({ name }) => name === ticked('spaces')[0]);
    if (!facts) return;
    const [work, [first]] = [workIn(facts.name), entryOf(facts).examples];
    if (work) resume(work);
    else if (first) generate(first);
    else startBlank({ space: facts.name });
  });
  byId('kind').addEventListener('change', () => generate());
  byId('recipe').addEventListener('submit', (event) => {
    event.preventDefault();
    const fields = [...byId('settings').querySelectorAll('input')].map((input) => [input.name, input.valueAsNumber]);
    generate(example(), Object.fromEntries(fields));
  });
  for (const id of ['views', 'layers', 'graphs', 'explode', 'wedge', 'plane']) byId(id).addEventListener('input', applyControls);
  byId('several').addEventListener('change', () => {
    const [first] = order;
    fillViews(byId('several').checked ? [first, shown?.views.find((view) => view !== first) ?? first] : [first]);
    applyControls();
  });
  byId('method').addEventListener('change', async () => {
    // Ids may differ between the methods, so the edits so far go into the sites.
    const options = /** @type {SpaceOptions} */ ({ method: ticked('method')[0] });
    const source = figure.journal?.edits?.length ? { file: await figure.save() } : figure.journal;
    open({ ...source, options, look: currentLook() });
  });
  byId('shape').addEventListener('input', async () => {
    const value = byId('shape').valueAsNumber;
    await figure.edit(['reshape', shown?.options.angle ? { angle: value } : { gap: Math.exp(value) }]);
  });
}
