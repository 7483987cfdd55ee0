// The panel's controls for spaces, examples, views and layers.
import { REMARKS, SPACES, titleOf } from './catalogue.js';
import { byId, figure, make } from './page.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Source } from '../figure/scene.js' */
/** @import { Shown } from '../figure/stored.js' */
/** @import { Space, SpaceOptions } from '../module/types.js' */

const MOST_VIEWS = 4;
/** @type {Opened | undefined} */
let shown;
/** @type {string[]} */
let order = [];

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
  else for (const input of inputs) Object.assign(input, { type, checked: checked.includes(input.value) });
}

/** @param {string} group */
const ticked = (group) => [...byId(group).querySelectorAll('input')].filter((input) => input.checked).map((input) => input.value);

/** @param {string[]} checked */
const fillViews = (checked) => fillChips('views', byId('several').checked ? 'checkbox' : 'radio', shown?.views ?? [], checked);

function applyControls() {
  // Views keep their places, since each place has its camera.
  const views = [...new Set([...order, ...ticked('views')])].filter((view) => ticked('views').includes(view));
  const layers = ticked('layers');
  order = views;
  for (const input of byId('views').querySelectorAll('input')) {
    input.disabled = byId('several').checked && (input.checked ? views.length === 1 : views.length === MOST_VIEWS);
  }
  const planes = shown?.space === 'planes';
  [figure.view, figure.layers] = [views.join(' '), layers.join(' ')];
  for (const name of /** @type {const} */ (['explode', 'wedge', 'plane'])) figure[name] = planes ? byId(name).value : null;
  byId('remark').textContent = [...views, ...layers].flatMap((name) => REMARKS[name] ?? []).join(' ');
  byId('remark').hidden = !byId('remark').textContent;
}

function fillSettings() {
  const { title: _, kind: __, ...settings } = SPACES[shown?.space ?? 'disk'].examples[Number(byId('kind').value)];
  const recipe = shown?.recipe?.kind === __ ? shown?.recipe : undefined;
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
  const { space, options, views, layers, defaultLayers, recipe } = opened;
  const same = space === shown?.space && views.length === shown.views.length;
  const keptViews = (wanted ? (wanted.view?.split(' ') ?? []) : same ? order : []).filter((view) => views.includes(view));
  const keptLayers = wanted ? (wanted.layers?.split(/[ ,]+/) ?? defaultLayers) : same ? ticked('layers') : defaultLayers;
  [shown, order] = [opened, keptViews];
  byId('several').checked = keptViews.length > 1;
  fillChips('spaces', 'radio', Object.keys(SPACES), [space], (name) => SPACES[/** @type {Space} */ (name)].title);
  fillViews(keptViews.length ? keptViews : views.slice(0, 1));
  fillChips('layers', 'checkbox', layers, keptLayers);
  fillChips('method', 'radio', ['projected', 'weighted'], [options.method ?? 'projected']);
  const { examples } = SPACES[space];
  byId('kind').replaceChildren(...examples.map(({ title, kind }, i) => new Option(title, String(i), false, kind === recipe?.kind)));
  fillSettings();
  [byId('viewing').hidden, byId('layering').hidden] = [views.length < 2, views.length === 0];
  [byId('methods').hidden, byId('planes').hidden, byId('wedges').hidden] = [space !== 'sphere', space !== 'planes', !options.angle];
  byId('shape-name').textContent = options.angle ? 'Angle' : 'Gap';
  // A gap is set by its logarithm, since slices are often far closer together than they are wide.
  const [value, min, max] = options.angle ? [options.angle, 0.05, 3.09] : [0, -2, 3.5].map((x) => x + Math.log(options.gap ?? 1));
  Object.assign(byId('shape'), { min, max, value });
  for (const name of /** @type {const} */ (['explode', 'wedge'])) if (wanted) byId(name).value = wanted[name] ?? '0';
  applyControls();
}

/** @param {(source: Source) => void} open */
export function startControls(open) {
  const generate = (/** @type {import('./catalogue.js').Example} */ { title: _, ...recipe }) => open({ recipe });
  const example = () => SPACES[shown?.space ?? 'disk'].examples[Number(byId('kind').value)];
  byId('spaces').addEventListener('change', () => generate(SPACES[/** @type {Space} */ (ticked('spaces')[0])].examples[0]));
  byId('kind').addEventListener('change', () => generate(example()));
  byId('recipe').addEventListener('submit', (event) => {
    event.preventDefault();
    const fields = [...byId('settings').querySelectorAll('input')].map((input) => [input.name, input.valueAsNumber]);
    generate({ ...example(), ...Object.fromEntries(fields) });
  });
  for (const id of ['views', 'layers', 'explode', 'wedge', 'plane']) byId(id).addEventListener('input', applyControls);
  byId('several').addEventListener('change', () => {
    const [first] = order;
    fillViews(byId('several').checked ? [first, shown?.views.find((view) => view !== first) ?? first] : [first]);
    applyControls();
  });
  byId('method').addEventListener('change', async () => {
    // Ids may differ between the methods, so the edits so far go into the sites.
    const options = /** @type {SpaceOptions} */ ({ method: ticked('method')[0] });
    open(figure.journal?.edits?.length ? { file: await figure.save(), options } : { ...figure.journal, options });
  });
  byId('shape').addEventListener('input', async () => {
    const value = byId('shape').valueAsNumber;
    await figure.edit(['reshape', shown?.options.angle ? { angle: value } : { gap: Math.exp(value) }]);
  });
}
