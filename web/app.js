// The playground: controls round one <empty-circle>.
import './element.js';
import { FIRST_EXAMPLE } from './site/catalogue.js';
import { startChrome } from './site/chrome.js';
import { showControls, startControls } from './site/controls.js';
import { showExports } from './site/exports.js';
import { showFile, startFiles } from './site/files.js';
import { begin, keep, recall } from './site/keep.js';
import { startMenu } from './site/menu.js';
import { byId, figure, onDetail, showInspection } from './site/page.js';
import { showSweep, startPlayer } from './site/player.js';

/** @import { Opened } from './figure/figure.js' */
/** @import { Source } from './figure/scene.js' */
/** @import { Shown } from './figure/stored.js' */

const PRESENTING_THICKNESS = '2.2';

/** @type {{ shown?: Shown, replaces: boolean }} Of the source being opened. */
let arriving = { replaces: true };

/**
 * @param {Source} source
 * @param {typeof arriving} [how]
 */
async function open(source, how = { replaces: false }) {
  arriving = how;
  try {
    await figure.open(source);
  } catch (error) {
    // The figure has said why, and still shows what it did.
    const refusal = /** @type {import('./module/runtime.js').Refusal} */ (error);
    if (figure.opened) showControls(figure.opened);
    if (source.name && refusal.code !== 'cancelled') showFile(source, undefined, refusal);
  }
}

/** Opens what this entry of the history held, or the link, or else the first example. */
async function restore() {
  const { title: _, ...recipe } = FIRST_EXAMPLE;
  const recalled = recall().then((found) => {
    arriving = { shown: found?.shown, replaces: true };
    return found?.source ?? { recipe };
  });
  try {
    await figure.open(recalled);
  } catch (error) {
    await open({ recipe }, { replaces: true });
    figure.complain(/** @type {Error} */ (error).message);
  }
}

onDetail(figure, 'open', (/** @type {Opened} */ opened) => {
  const wanted = arriving.shown ?? (figure.journal?.options ? undefined : opened.shown);
  begin(arriving.replaces);
  arriving = { replaces: false };
  showControls(opened, wanted);
  showSweep(opened.facts.calls.includes('sweep'), wanted);
  showExports(opened);
  showFile(figure.journal ?? {}, opened);
});

/** @type {string | undefined} */
let inspected;
onDetail(
  figure,
  'draw',
  (/** @type {{ inspection?: import('./figure/words.js').Inspection, canUndo: boolean, canRedo: boolean }} */ frame) => {
    [byId('undo').disabled, byId('redo').disabled] = [!frame.canUndo, !frame.canRedo];
    if (JSON.stringify(frame.inspection) !== inspected) showInspection(byId('inspector'), frame.inspection);
    inspected = JSON.stringify(frame.inspection);
    keep();
  },
);

/** @param {boolean} presenting */
function present(presenting) {
  document.body.classList.toggle('presenting', presenting);
  byId('leave').hidden = !presenting;
  figure.thickness = presenting ? PRESENTING_THICKNESS : null;
  byId(presenting ? 'leave' : 'present').focus();
}

byId('present').addEventListener('click', () => present(true));
byId('leave').addEventListener('click', () => present(false));
byId('undo').addEventListener('click', () => figure.edit(['undo']));
byId('redo').addEventListener('click', () => figure.edit(['redo']));
byId('recentre').addEventListener('click', () => figure.recentre());
// The figure keeps Escape to itself, so this listens on the way down.
addEventListener('keydown', (event) => event.key === 'Escape' && !byId('leave').hidden && present(false), { capture: true });
addEventListener('keydown', (event) => {
  const key = event.key?.toLowerCase();
  const typing = event.target instanceof HTMLInputElement && event.target.type === 'number';
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  figure.edit([key === 'y' || event.shiftKey ? 'redo' : 'undo']);
});
addEventListener('popstate', restore);

startControls(open);
startFiles(open);
startMenu();
startPlayer(figure);
restore();
startChrome(async () => keep());
