// The panel for an open file: what was guessed, what was left out, and how to read it another way.
import { counted } from '../figure/words.js';
import { entryOf, inOrder } from './catalogue.js';
import { byId, currentLook, figure, make } from './page.js';
import { showReadings, startReadings } from './readings.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Source } from '../figure/scene.js' */
/** @import { Refusal } from '../module/runtime.js' */
/** @import { Facts, Space } from '../module/types.js' */

/** @type {Source} The last way of reading the file that was tried. */
let tried = {};
/** @type {Source['file']} The one that the pickers are for. They stay open or shut while it is read again. */
let picked;
/** @type {string[]} */
let header = [];
/** @type {Facts[]} */
let spaces = [];

const item = (/** @type {string} */ text) => make('li', {}, text);
const chosenSpace = () => /** @type {Space} */ (byId('space').value);

/** @param {readonly (string | number)[]} [chosen] */
function fillColumns(chosen = []) {
  const names = spaces.filter(({ name }) => name === chosenSpace()).flatMap((facts) => entryOf(facts).columns);
  const picker = (/** @type {string} */ name, /** @type {number} */ k) => {
    const options = header.map((column, i) => new Option(column, String(i), false, chosen[k] === i));
    return make('label', { className: 'half' }, name, make('select', {}, new Option(chosen.length ? 'none' : 'automatic', ''), ...options));
  };
  byId('columns').replaceChildren(...names.map(picker));
}

/** The file may be refused before any diagram has been opened. */
async function fillSpaces() {
  spaces = inOrder(await figure.spaces().catch(() => []));
  byId('space').replaceChildren(...spaces.map((facts) => new Option(entryOf(facts).title, facts.name)));
}

/**
 * @param {Opened | undefined} opened
 * @param {boolean} isNeeded Whether the file is refused or in doubt.
 */
async function fillPicker(opened, isNeeded) {
  const source = tried;
  const [names = [], ...rows] = await figure.preview(source.file ?? '', { array: source.array, hashRows: source.hashRows }).catch(() => []);
  if (spaces.length === 0) await fillSpaces();
  if (source !== tried) return;
  header = Array.from({ length: Math.max(names.length, rows[0]?.length ?? 0) }, (_, i) => names[i] || `column ${i + 1}`);
  const row = (/** @type {'th' | 'td'} */ cell, /** @type {string[]} */ fields) =>
    make('tr', {}, ...fields.slice(0, 60).map((text) => make(cell, {}, text.slice(0, 40))));
  byId('preview').replaceChildren(row('th', header), ...rows.map((fields) => row('td', fields)));
  byId('space').value = opened?.space ?? source.space ?? 'disk';
  // A radius and a direction are not the ball's own coordinates.
  fillColumns(opened ? (opened.columns?.length === opened.width ? opened.columns : []) : source.columns);
  byId('reading').hidden = rows.length === 0 || Boolean(opened?.shown);
  if (isNeeded || source.file !== picked) byId('reading').toggleAttribute('open', isNeeded);
  picked = source.file;
}

/**
 * @param {Source} source
 * @param {Opened} [opened] Absent if the file was refused.
 * @param {Refusal} [error]
 */
export function showFile(source, opened, error) {
  tried = source;
  // A link has no name, and may still have something to say of its solid.
  const name = source.name ?? (opened?.notes.length && !opened.recipe ? 'Scene' : '');
  byId('about').hidden = !name;
  if (!name) return;
  byId('name').textContent = name;
  const { notes = [], skipped = 0, reasons = [] } = opened ?? {};
  const empty = reasons.every(({ reason }) => reason.endsWith('no value'));
  const left = skipped
    ? [empty ? `${counted(skipped, 'row', 'rows')} had no coordinates.` : `${counted(skipped, 'line was', 'lines were')} left out.`]
    : [];
  const hasNoPoints = /no points/.test(error?.message ?? '');
  const refusal = ['Not opened.', ...(hasNoPoints ? ['If it holds links or classes, open their points next.'] : [])];
  byId('notes').replaceChildren(...(opened ? [...left, ...notes] : refusal).map(item));
  byId('skipped').hidden = !skipped;
  byId('skipped').lastElementChild?.replaceChildren(...reasons.map(({ line, reason }) => item(`Line ${line}: ${reason}.`)));
  byId('leave-out').hidden = !error?.count;
  byId('leave-out').textContent = `Leave out ${counted(error?.count ?? 0, 'row', 'rows')}`;
  const [refused, unsure] = [!opened, Boolean(opened?.unsure)];
  showReadings(source, opened?.readings ?? error?.readings ?? [], { refused, unsure });
  fillPicker(opened, refused || unsure);
}

/** @param {(source: Source) => void} open */
export function startFiles(open) {
  const again = (/** @type {Source} */ changes) =>
    open({ ...tried, edits: undefined, cameras: undefined, look: tried === figure.journal ? currentLook() : undefined, ...changes });
  // The pickers choose a space's own coordinates, so they undo any conversion.
  const pick = (/** @type {number[]} */ columns) => {
    const { file, name, attached, array, hashRows, skipOutside } = tried;
    open({ file, name, attached, array, hashRows, skipOutside, space: chosenSpace(), columns: columns.length ? columns : undefined });
  };
  startReadings(open);
  byId('space').addEventListener('change', () => pick([]));
  byId('picker').addEventListener('submit', (event) => {
    event.preventDefault();
    pick([...byId('columns').querySelectorAll('select')].flatMap(({ value }) => (value ? Number(value) : [])));
  });
  byId('leave-out').addEventListener('click', () => again({ skipOutside: true }));
}
