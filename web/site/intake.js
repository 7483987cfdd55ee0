// Files as they arrive: which of them holds the points, and which go with those.
import { LIKENESS } from '../figure/appraisal.js';
import { counted } from '../figure/words.js';
import { byId, currentLook, figure, isTypedInto, make } from './page.js';
import { resume, shelve } from './work.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Attached, SecondFile, Source } from '../figure/source.js' */

/** @type {(source: Source) => Promise<void>} */
let open;
/** @type {File | undefined} The last that came alone and was tried as points. It may yet go with the next. */
let last;

/** @type {(file: File) => SecondFile} */
const second = (file) => ({ file, name: file.name, optional: true });

/**
 * Shows the sites on show with other files.
 * @param {SecondFile[]} attached
 */
async function reattach(attached) {
  const journal = figure.journal ?? {};
  const { colour, size, ...look } = currentLook();
  const had = figure.opened?.summary;
  // What is new may bring a colour or a size, but links leave the user's colour alone.
  const isValues = (/** @type {SecondFile} */ file) => file.as === 'values' && !journal.attached?.includes(file);
  const keepsColour = colour && !attached.some(isValues);
  await open({
    ...journal,
    attached,
    look: { ...look, colour: keepsColour ? colour : undefined, size: size || (had?.links ? '' : undefined) },
  });
}

/**
 * A file that comes again, perhaps corrected, takes the place of the last of its name.
 * @param {SecondFile[]} files
 */
function attach(files) {
  const { attached = [], edits = [] } = figure.journal ?? {};
  // A file for the sites as they were read must not mind what has been removed. One for sites placed by hand must see those.
  const after = edits.some(([kind]) => kind === 'insert') ? edits.length : 0;
  return reattach([
    ...attached.filter((old) => !files.some(({ name }) => name === old.name)),
    ...files.map((file) => ({ ...file, after })),
  ]);
}

/**
 * Appraises some files, and reads them whole only if that may change what is done with them.
 * @param {File[]} files
 * @param {boolean} mayAttach Whether they may all go with the sites on show.
 */
async function appraiseAll(files, mayAttach) {
  const appraised = (/** @type {boolean} */ atAGlance) => Promise.all(files.map((file) => figure.appraise(file, atAGlance)));
  if (mayAttach) return appraised(false);
  if (files.length === 1) return [{ likeness: LIKENESS.sure, belongs: false, fits: false, kind: undefined }];
  const glances = await appraised(true);
  return glances.filter(({ likeness }) => likeness > LIKENESS.whole).length === 1 ? glances : appraised(false);
}

/** @param {File[]} files */
async function take(files) {
  const isOwn = figure.journal?.file !== undefined || Boolean(figure.journal?.edits?.length);
  const earlier = last;
  last = undefined;
  const appraisals = await appraiseAll(files, isOwn);
  const likenesses = appraisals.map(({ likeness }) => likeness);
  const pointsAt = likenesses.indexOf(Math.max(...likenesses));
  if (isOwn && appraisals[pointsAt].belongs) return attach(files.map((file, i) => ({ ...second(file), as: appraisals[i].kind })));
  const points = files[pointsAt];
  const attached = files.filter((file) => file !== points).map(second);
  if (earlier && earlier.name !== points.name && (await figure.appraise(earlier, true)).likeness <= LIKENESS.whole) {
    attached.push({ ...second(earlier), tentative: true });
  }
  if (files.length === 1) last = points;
  const work = shelve();
  await open({ file: points, name: points.name, attached });
  if (work && appraisals[pointsAt].fits) offerToAttach(files, work);
}

/**
 * Some files that were tried as points may have been meant for the sites before them.
 * @param {File[]} files
 * @param {import('./work.js').Work} work
 */
function offerToAttach(files, work) {
  const onclick = async () => {
    if (figure.journal !== work.source) await resume(work, false);
    await attach(files.map(second));
  };
  Object.assign(byId('instead'), { hidden: false, textContent: `Add it to ${work.title} instead`, onclick });
}

/**
 * @param {Attached} found
 * @param {SecondFile} file
 */
function entryFor({ name = 'A second file', kind, count = 0, notes = [], skipped = 0, reasons = [], error }, file) {
  const others = () => (figure.journal?.attached ?? []).filter((each) => each !== file);
  const action = (/** @type {string} */ title, /** @type {() => unknown} */ onclick) =>
    make('button', { type: 'button', className: 'plain', onclick }, title);
  const otherKind = kind === 'values' || file.as === 'values' ? 'links' : 'values';
  const gist = kind === 'links' ? `${counted(count, 'link', 'links')}.` : `Values for ${counted(count, 'site', 'sites')}.`;
  const lines = reasons.map(({ line, reason }) => make('li', {}, `Line ${line}: ${reason}.`));
  const unmatched = make(
    'details',
    {},
    make('summary', {}, `${counted(skipped, 'line matches', 'lines match')} nothing`),
    make('ul', { className: 'unmatched' }, ...lines),
  );
  return make(
    'li',
    {},
    make('b', {}, name),
    make('p', {}, error ? `Not used. ${error}` : [gist, ...notes].join(' ')),
    ...(skipped ? [unmatched] : []),
    make(
      'p',
      {},
      action('Remove', () => reattach(others())),
      action(`Take as ${otherKind}`, () => reattach([...others(), { ...file, as: otherKind, tentative: false }])),
      action('Open as points', () => shelve() && open({ file: file.file, name })),
    ),
  );
}

/**
 * Says what became of the files that go with the points.
 * @param {Opened} opened
 */
export function showAttached({ attached }) {
  const files = figure.journal?.attached ?? [];
  byId('instead').hidden = true;
  byId('attached').replaceChildren(...attached.flatMap((found, i) => (found ? entryFor(found, files[i]) : [])));
}

/** @param {typeof open} opener */
export function startIntake(opener) {
  open = opener;
  /** @type {(use: (files: File[]) => Promise<void>, files?: ArrayLike<File> | null) => void} */
  const receive = (use, files) => {
    if (files?.length) use(Array.from(files)).catch((error) => error.code === 'cancelled' || figure.complain(error.message));
  };
  byId('file').addEventListener('change', () => {
    receive(take, byId('file').files);
    byId('file').value = '';
  });
  byId('add-file').addEventListener('click', () => {
    const input = make('input', {
      type: 'file',
      multiple: true,
      onchange: () => receive((files) => attach(files.map(second)), input.files),
    });
    input.click();
  });
  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') receive(take, event.dataTransfer?.files);
    });
  }
  addEventListener('paste', (event) => {
    const { clipboardData, target } = /** @type {ClipboardEvent} */ (event);
    if (isTypedInto(target)) return;
    const text = clipboardData?.getData('text');
    receive(take, text ? [new File([text], 'Pasted points')] : clipboardData?.files);
  });
}
