// The playground: controls round one <empty-circle>.
import './element.js';
import { showAnnotations } from './site/annotations.js';
import { showAxes } from './site/axes.js';
import { FIRST_EXAMPLE, recipeOf } from './site/catalogue.js';
import { startChrome } from './site/chrome.js';
import { restoreControls, showControls, startControls } from './site/controls.js';
import { showCurvature, startCurvature } from './site/curvature.js';
import { reflectData, showData, startData } from './site/data.js';
import { showExports } from './site/exports.js';
import { showFile, startFiles } from './site/files.js';
import { showGeometry, startGeometry } from './site/geometry.js';
import { showAttached, startIntake } from './site/intake.js';
import { begin, keep, recall } from './site/keep.js';
import { startMenus } from './site/menu.js';
import { byId, figure, isTypedInto, onDetail, showInspection } from './site/page.js';
import { showSweep, startPlayer } from './site/player.js';
import { showSlices, startSlices } from './site/slices.js';
import { showWayBack, startWork } from './site/work.js';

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
    restoreControls();
    showWayBack();
    if (source.name && refusal.code !== 'cancelled') showFile(source, undefined, refusal);
  }
}

/**
 * Returns a source that asks for no suggestion, if it is known how it was shown.
 * @param {Source} source
 * @param {Shown} [shown]
 * @returns {Source}
 */
const asShown = (source, shown) =>
  shown ? { ...source, look: { colour: shown.colour ?? '', size: shown.size ?? '', label: shown.label, scale: shown.scale } } : source;

/** Opens what this entry of the history held, or the link, or else the first example. */
async function restore() {
  const recipe = recipeOf(FIRST_EXAMPLE);
  const recalled = recall().then((found) => {
    arriving = { shown: found?.shown, replaces: true };
    return found ? asShown(found.source, found.shown) : { recipe };
  });
  try {
    await figure.open(recalled);
  } catch (error) {
    await open({ recipe }, { replaces: true });
    figure.complain(/** @type {Error} */ (error).message);
  }
}

onDetail(figure, 'open', (/** @type {Opened} */ opened) => {
  const wanted = arriving.shown ?? (figure.journal?.look ? undefined : opened.shown);
  begin(arriving.replaces);
  arriving = { replaces: false };
  showAnnotations(wanted?.annotate);
  showData(opened, wanted);
  showControls(opened, wanted);
  showCurvature(opened);
  showSlices(opened);
  showAxes(opened, wanted);
  showGeometry(opened, wanted);
  reflectData();
  showAttached(opened);
  showWayBack();
  showSweep(opened.facts.calls.includes('sweep'), wanted);
  showExports(opened);
  showFile(figure.journal ?? {}, opened);
});

/** @type {string | undefined} */
let inspected;
onDetail(
  figure,
  'draw',
  (/** @type {{ inspection?: import('./figure/words.js').Inspection, notes: string[], canUndo: boolean, canRedo: boolean }} */ frame) => {
    [byId('undo').disabled, byId('redo').disabled] = [!frame.canUndo, !frame.canRedo];
    if (JSON.stringify(frame.inspection) !== inspected) showInspection(byId('inspector'), frame.inspection);
    Object.assign(byId('omitted'), { hidden: frame.notes.length === 0, textContent: frame.notes.join(' ') });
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
  if (isTypedInto(event.target) || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  figure.edit([key === 'y' || event.shiftKey ? 'redo' : 'undo']);
});
addEventListener('popstate', restore);

startControls(open);
startCurvature();
startGeometry();
startFiles(open);
startSlices((source, replaces) => open(source, { replaces }));
startIntake(open);
startData();
startWork((source, shown) => open(asShown(source, shown), { shown, replaces: false }));
startMenus();
startPlayer();
restore();
startChrome(async () => keep());
