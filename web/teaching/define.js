// The names of the elements that go beside a figure.
import { obstacle } from '../figure/still.js';
import { Challenge } from './challenge.js';
import { LiveNumber } from './number.js';
import { Prediction } from './predict.js';
import { Slider } from './slider.js';
import { Stepper } from './stepper.js';
import { Term } from './term.js';
import { Tools } from './tools.js';

const ELEMENTS = {
  'ec-slider': Slider,
  'ec-stepper': Stepper,
  'ec-term': Term,
  'ec-number': LiveNumber,
  'ec-predict': Prediction,
  'ec-challenge': Challenge,
  'ec-tools': Tools,
};

/** Where no figure can run, they stay the plain text that they are. */
export function defineCompanions() {
  if (!globalThis.customElements || obstacle()) return;
  for (const [name, element] of Object.entries(ELEMENTS)) if (!customElements.get(name)) customElements.define(name, element);
}
