// The slider that picks two slices of a stack.
import { placeOf, slicesAt } from '../figure/pairs.js';
import { showPair } from './controls.js';
import { byId, currentLook, figure } from './page.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Source } from '../figure/scene.js' */

/** Whether two slices are on their way. The slider may move on meanwhile. */
let isOpening = false;

/** @param {Opened} opened */
export function showSlices(opened) {
  const { slices, sliceCount = 0 } = opened;
  byId('stack').hidden = sliceCount <= 2;
  if (!slices) return;
  const place = placeOf(opened);
  if (!isOpening) Object.assign(byId('pair'), place);
  byId('slices').textContent = `Slices ${slices.join(' and ')} of 0 to ${sliceCount - 1}`;
  [byId('lower').disabled, byId('higher').disabled] = [place.value === 0, place.value === place.max];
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
      await open(
        { ...figure.journal, slices: slicesAt(lower, figure.opened), edits: [], look: currentLook() },
        !figure.journal?.edits?.length,
      );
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
