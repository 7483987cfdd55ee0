// The site: controls round one <empty-circle>.
import './element.js';
import { SPACES, TITLES } from './catalogue.js';
import { byId, figure } from './page.js';
import { offerSweep } from './player.js';
import { counted } from './words.js';

/** @import { Opened } from './element.js' */
/** @import { Space } from './types.js' */

const chosenSpace = () => /** @type {Space} */ (byId('space').value);

/** @type {File | undefined} The last file given, so that it can be read again as another space. */
let file;
/** @type {Space | undefined} */
let shownSpace;

/**
 * @param {string} group
 * @param {'radio' | 'checkbox'} type
 * @param {string[]} values
 * @param {string[]} checked
 */
function fillChips(group, type, values, checked) {
  const chips = values.map((value) => {
    const label = document.createElement('label');
    label.append(
      Object.assign(document.createElement('input'), { type, name: group, value, checked: checked.includes(value) }),
      TITLES[value],
    );
    return label;
  });
  byId(group).replaceChildren(...chips);
}

/** @param {string} group */
const ticked = (group) => [...byId(group).querySelectorAll('input')].filter((input) => input.checked).map((input) => input.value);

/** @param {Opened} opened */
function showControls({ space, views, layers, defaultLayers, notes, skipped }) {
  const sameSpace = space === shownSpace;
  shownSpace = space;
  byId('space').value = space;
  fillChips('views', 'radio', views, sameSpace ? ticked('views') : [views[0]]);
  fillChips('layers', 'checkbox', layers, sameSpace ? ticked('layers') : defaultLayers);
  byId('graph').hidden = space !== 'polar' || Boolean(file);
  offerSweep(views.includes('polar'));
  applyControls();
  showNotes(skipped ? [...notes, `${counted(skipped, 'row', 'rows')} had no coordinates.`] : notes);
}

/** @param {string[]} notes */
function showNotes(notes) {
  byId('about').hidden = !file;
  byId('name').textContent = file?.name ?? '';
  byId('notes').replaceChildren(...notes.map((note) => Object.assign(document.createElement('li'), { textContent: note })));
}

function applyControls() {
  figure.setAttribute('view', ticked('views')[0]);
  figure.setAttribute('layers', ticked('layers').join(' '));
}

/**
 * @param {File | undefined} given
 * @param {Space} [space] For a file, the default is to tell from its contents.
 */
async function open(given, space) {
  file = given;
  try {
    await figure.open(given ? { file: given, name: given.name, space } : { recipe: SPACES[space ?? 'disk'].recipe });
  } catch {
    // The figure has said why.
    showNotes(['Not opened. If it holds another kind of points, choose their space below.']);
  }
}

async function download() {
  const href = URL.createObjectURL(new Blob([await figure.svg()], { type: 'image/svg+xml' }));
  Object.assign(document.createElement('a'), { href, download: `${file?.name.replace(/\.[^.]*$/, '') ?? 'emptycircle'}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

byId('space').append(...Object.entries(SPACES).map(([space, { title }]) => new Option(title, space)));
byId('space').addEventListener('change', () => open(file, chosenSpace()));
byId('close').addEventListener('click', () => open(undefined, chosenSpace()));
byId('views').addEventListener('change', applyControls);
byId('layers').addEventListener('change', applyControls);
byId('download').addEventListener('click', download);
byId('recentre').addEventListener('click', () => figure.recentre());
byId('file').addEventListener('change', () => {
  const given = byId('file').files?.[0];
  byId('file').value = '';
  if (given) open(given);
});
byId('graph').addEventListener('submit', (event) => {
  event.preventDefault();
  const fields = [...byId('graph').querySelectorAll('input')].map((input) => [input.name, input.valueAsNumber]);
  figure.open({ recipe: { kind: 'graph', ...Object.fromEntries(fields) } }).catch(() => {});
});
figure.addEventListener('open', (event) => showControls(/** @type {CustomEvent<Opened>} */ (event).detail));

for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    const given = type === 'drop' && event.dataTransfer?.files[0];
    if (given) open(given);
  });
}

const dark = matchMedia('(prefers-color-scheme: dark)');
const applyTheme = () => figure.setAttribute('theme', dark.matches ? 'dark' : 'light');
dark.addEventListener('change', applyTheme);
applyTheme();
open(undefined);
