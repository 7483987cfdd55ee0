// The controls for the sweep: play, pause, step and scrub.
import { byId, figure, onDetail } from './page.js';

/** @import { Progress } from '../figure/progress.js' */

const PLAY_SECONDS = 16;
/** With reduced motion, playing goes from event to event at this pace. */
const STEP_MS = 900;

let [done, steps] = [0, 0];
/** The animation frame asked for while playing. */
let playing = 0;
/** Set until the first report of a diagram says how long its sweep is. */
let fresh = true;

/** @param {number} radius */
function goToRadius(radius) {
  figure.removeAttribute('sweep-step');
  figure.sweep = String(radius);
}

/** @param {number} change */
function step(change) {
  done = Math.max(0, Math.min(done + change, steps));
  figure.setAttribute('sweep-step', String(done));
}

function pause() {
  cancelAnimationFrame(playing);
  playing = 0;
  byId('play').textContent = 'Play';
}

function play() {
  const [slider, calm] = [byId('radius'), matchMedia('(prefers-reduced-motion: reduce)').matches];
  const end = Number(slider.max);
  const [from, first, start] = [done < steps ? slider.valueAsNumber : 0, done % steps, performance.now()];
  const advance = () => {
    const time = performance.now() - start;
    const radius = Math.min(from + (end * time) / (1000 * PLAY_SECONDS), end);
    if (calm) step(first + Math.ceil(time / STEP_MS) - done);
    else goToRadius(radius);
    if (calm ? done < steps : radius < end) playing = requestAnimationFrame(advance);
    else pause();
  };
  byId('play').textContent = 'Pause';
  advance();
}

/** @param {string} [radius] */
function toggle(radius) {
  pause();
  fresh = radius === undefined;
  byId('sweeping').hidden = !byId('sweep').checked;
  goToRadius(Number(radius ?? 0));
  if (!byId('sweep').checked) figure.sweep = null;
  else if (fresh) figure.recentre();
}

/**
 * @param {boolean} possible Whether the diagram just opened can be swept.
 * @param {import('../figure/stored.js').Shown} [wanted] How a stored scene was shown.
 */
export function showSweep(possible, wanted) {
  byId('algorithm').hidden = !possible;
  byId('sweep').checked = possible && (wanted ? wanted.sweep !== undefined : byId('sweep').checked);
  toggle(wanted?.sweep);
}

/** @param {Progress} progress */
function report(progress) {
  const slider = byId('radius');
  steps = progress.steps;
  slider.max = String(progress.lastRadius * 1.08 || 1);
  // Steps asked for meanwhile are ahead of this report, and so is a slider in hand.
  if (figure.hasAttribute('sweep-step')) figure.sweep = String(progress.radius);
  else done = progress.done;
  slider.valueAsNumber = Number(figure.sweep);
  byId('reached').textContent = `r = ${progress.radius.toFixed(2)}`;
  byId('event').textContent = progress.event;
  byId('event').setAttribute('aria-live', playing ? 'off' : 'polite');
  byId('pending').textContent = progress.pending;
  // Start where there is something to see.
  if (fresh && progress.radius === 0) step(Math.ceil(steps / 8) - done);
  fresh = false;
}

export function startPlayer() {
  onDetail(figure, 'sweep', report);
  byId('sweep').addEventListener('change', () => toggle());
  byId('play').addEventListener('click', () => (playing ? pause() : play()));
  for (const [id, type, move] of /** @type {const} */ ([
    ['previous', 'click', () => step(-1)],
    ['next', 'click', () => step(1)],
    ['radius', 'input', () => goToRadius(byId('radius').valueAsNumber)],
  ])) {
    byId(id).addEventListener(type, () => {
      pause();
      move();
    });
  }
}
