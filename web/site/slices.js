// The slider that picks two slices of a stack.
import { showPair } from './controls.js';
import { byId, currentLook, figure } from './page.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Source } from '../figure/scene.js' */

/** Whether two slices are on their way. The slider may move on meanwhile. */
let isOpening = false;

/** @param {Opened} opened */
export function showSlices({ slices, sliceCount = 0 }) {
  byId('stack').hidden = sliceCount <= 2;
  if (!slices) return;
  if (!isOpening) Object.assign(byId('pair'), { max: sliceCount - 2, value: Math.min(...slices) });
  byId('slices').textContent = `Slices ${slices.join(' and ')} of 0 to ${sliceCount - 1}`;
  [byId('lower').disabled, byId('higher').disabled] = [Math.min(...slices) === 0, Math.max(...slices) === sliceCount - 1];
}

/** @param {(source: Source, replaces: boolean) => Promise<void>} open */
export function startSlices(open) {
  async function follow() {
    showPair();
    if (isOpening) return;
    isOpening = true;
    for (let lower; lower !== byId('pair').valueAsNumber; ) {
      lower = byId('pair').valueAsNumber;
      // Two slices that have been edited keep their entry of the history.
      await open({ ...figure.journal, slices: [lower, lower + 1], edits: [], look: currentLook() }, !figure.journal?.edits?.length);
    }
    isOpening = false;
  }
  byId('pair').addEventListener('input', follow);
  for (const [id, step] of Object.entries({ lower: -1, higher: 1 })) {
    byId(id).addEventListener('click', () => {
      byId('pair').valueAsNumber += step;
      follow();
    });
  }
}
