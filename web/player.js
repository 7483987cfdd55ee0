// The site's controls for the sweep: play, pause, step and scrub.
import { byId, figure } from './page.js';

/** @import { Progress } from './progress.js' */

const PLAY_SECONDS = 16;
const slider = byId('radius');

let [done, steps] = [0, 0];
/** The animation frame asked for while playing. */
let playing = 0;
/** Set until the first report of a diagram says how long its sweep is. */
let fresh = true;

/** @param {number} radius */
function goToRadius(radius) {
  slider.valueAsNumber = radius;
  figure.removeAttribute('sweep-step');
  figure.setAttribute('sweep', String(radius));
}

/** @param {number} change */
function step(change) {
  pause();
  done = Math.max(0, Math.min(done + change, steps));
  figure.setAttribute('sweep-step', String(done));
}

function pause() {
  cancelAnimationFrame(playing);
  playing = 0;
  byId('play').textContent = 'Play';
}

function play() {
  const end = Number(slider.max);
  const [from, start] = [slider.valueAsNumber < end * 0.999 ? slider.valueAsNumber : 0, performance.now()];
  const advance = () => {
    const radius = Math.min(from + (end * (performance.now() - start)) / (1000 * PLAY_SECONDS), end);
    goToRadius(radius);
    if (radius < end) playing = requestAnimationFrame(advance);
    else pause();
  };
  byId('play').textContent = 'Pause';
  advance();
}

function toggle() {
  pause();
  fresh = true;
  byId('sweeping').hidden = !byId('sweep').checked;
  goToRadius(0);
  if (byId('sweep').checked) figure.recentre();
  else figure.removeAttribute('sweep');
}

/** @param {boolean} possible Whether the diagram just opened can be swept. */
export function offerSweep(possible) {
  byId('algorithm').hidden = !possible;
  byId('sweep').checked &&= possible;
  toggle();
}

figure.addEventListener('sweep', (event) => {
  const progress = /** @type {CustomEvent<Progress>} */ (event).detail;
  steps = progress.steps;
  slider.max = String(progress.lastRadius * 1.08 || 1);
  // Steps asked for meanwhile are ahead of this report.
  if (figure.hasAttribute('sweep-step')) slider.valueAsNumber = progress.radius;
  else done = progress.done;
  byId('reached').textContent = `r = ${progress.radius.toFixed(2)}`;
  byId('event').textContent = progress.event;
  byId('event').ariaLive = playing ? 'off' : 'polite';
  byId('pending').textContent = progress.pending;
  // Start where there is something to see.
  if (fresh && progress.radius === 0) step(Math.ceil(steps / 8) - done);
  fresh = false;
});

byId('sweep').addEventListener('change', toggle);
byId('play').addEventListener('click', () => (playing ? pause() : play()));
byId('previous').addEventListener('click', () => step(-1));
byId('next').addEventListener('click', () => step(1));
slider.addEventListener('input', () => {
  pause();
  goToRadius(slider.valueAsNumber);
});
