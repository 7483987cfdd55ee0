// How hasty a moving picture has to be, going by how long its last frames took.

/**
 * @typedef {object} Timing Of one frame, in periods of the display.
 * @property {number} work From asking for the frame until it was in the page.
 * @property {number} delay The same, or the longest wait for the display meanwhile, which is where painting shows.
 */

/** A figure aims at 60 frames a second, or at the display's own rate if that is down to half as many. */
const PERIOD_MS = { least: 1000 / 60, most: 1000 / 30 };

/** Times the frames of a gesture, in the page. */
export class FrameClock {
  /** @type {Timing | undefined} Of the last frame, if that was part of a gesture. */
  last;
  #period = PERIOD_MS.most;
  #longestWait = 0;
  #isWatching = false;
  #isMoving;

  /** @param {() => boolean} isMoving */
  constructor(isMoving) {
    this.#isMoving = isMoving;
  }

  /** Returns a function to call when the frame is in the page. */
  start() {
    const [start, isMoving] = [performance.now(), this.#isMoving()];
    if (isMoving && !this.#isWatching) this.#watch(Number.NaN);
    return () => {
      const work = (performance.now() - start) / this.#period;
      this.last = isMoving ? { work, delay: Math.max(work, this.#longestWait / this.#period) } : undefined;
      this.#longestWait = 0;
    };
  }

  /** @param {number} before */
  #watch(before) {
    this.#isWatching = this.#isMoving();
    if (!this.#isWatching) return;
    requestAnimationFrame((now) => {
      if (now > before) {
        this.#period = Math.max(Math.min(this.#period, now - before), PERIOD_MS.least);
        this.#longestWait = Math.max(this.#longestWait, now - before);
      }
      this.#watch(now);
    });
  }
}

export const MOST_HASTE = 9;
/** Haste rises when so many periods have been lost in so many frames. One frame counts for so many at most, since it may be chance. */
const LATE = { lost: 1.8, frames: 20, each: 1.3 };
/** It falls after so many frames that took under this share of their time. */
const IDLE = { frames: 20, work: 0.4 };

/** Chooses the haste of one kind of gesture in one view. */
export class Pace {
  haste;
  /** The least that has not been too slow in this gesture. Going under it would make the picture flicker. */
  #least = 0;
  #most;
  /** @type {Timing[]} Since the haste last changed. */
  #timings = [];

  /**
   * @param {number} load How many times too heavy the picture at rest is thought to be.
   * @param {number} [most] The greatest haste that it may choose.
   */
  constructor(load, most = MOST_HASTE) {
    this.#most = most;
    this.haste = Math.min(stepsFor(load), most);
  }

  /** @param {Timing} timing */
  note(timing) {
    this.#timings.push(timing);
    // The wait in the first is for painting the frame before it.
    const timings = this.#timings.slice(1).slice(-LATE.frames);
    const losses = timings.map(({ delay }) => Math.max(delay - 1.05, 0));
    if (losses.reduce((sum, lost) => sum + Math.min(lost, LATE.each), 0) >= LATE.lost) {
      const usual = timings.map(({ delay }) => delay).sort((a, b) => a - b)[(timings.length - 1) >> 1];
      this.#least = Math.min(this.haste + 1, this.#most);
      this.#change(this.haste + Math.max(stepsFor(usual), 1));
    } else if (timings.length >= IDLE.frames && timings.every(({ work }) => work < IDLE.work) && this.haste > this.#least) {
      this.#change(this.haste - 1);
    }
    this.#timings = this.#timings.slice(-LATE.frames - 1);
  }

  /** The next gesture may try a finer picture again. */
  rest() {
    [this.#least, this.#timings] = [0, []];
  }

  /** @param {number} haste */
  #change(haste) {
    [this.haste, this.#timings] = [Math.min(haste, this.#most), []];
  }
}

/**
 * Returns how many steps of haste a picture needs if it takes so many times too long. It errs on the fine side.
 * @param {number} load
 */
const stepsFor = (load) => Math.max(Math.floor(1.5 * Math.log2(load)), 0);
