// <ec-slider attribute="curvature">: the range input inside it sets an attribute of the figure, moves a site, or is only a variable.
import { keepSwipes } from '../figure/gestures.js';
import { Companion } from './companion.js';
import { spell } from './formula.js';

export class Slider extends Companion {
  #input = document.createElement('input');
  #isQueued = false;

  get value() {
    return this.#input.valueAsNumber;
  }

  furnish() {
    this.#input = this.querySelector('input') ?? this.appendChild(Object.assign(this.#input, { type: 'range' }));
    // A browser may have brought back the value from an earlier visit, which the figure knows nothing of.
    this.restart();
    keepSwipes(this.#input);
    this.#input.addEventListener('input', () => {
      if (this.#isQueued) return;
      this.#isQueued = true;
      this.board.inTurn(() => {
        this.#isQueued = false;
        return this.slideTo(this.value);
      });
    });
  }

  restart() {
    this.#show(this.#input.defaultValue);
    return this.board.refresh();
  }

  /** Follows its attribute when something else sets that. */
  refresh() {
    const now = this.board.figure.getAttribute(this.getAttribute('attribute') ?? '');
    if (now && !this.hasAttribute('as') && !this.#isQueued && !this.#isEdit()) this.#show(now);
  }

  /** Setting these attributes would load the sites again. */
  #isEdit() {
    return ['angle', 'gap'].includes(this.getAttribute('attribute') ?? '');
  }

  /** @param {string} value */
  #show(value) {
    this.#input.value = value;
    this.board.variables.set(this.getAttribute('name') ?? 't', this.value);
    const output = this.querySelector('output');
    if (output) output.textContent = spell(this.value, this.#input.step === 'any' ? 2 : (this.#input.step.split('.')[1]?.length ?? 0));
  }

  /** @param {number} value */
  async slideTo(value) {
    const { board } = this;
    const [attribute, site] = [this.getAttribute('attribute'), this.getAttribute('site')];
    await board.figure.ready.catch(() => {});
    if (!this.#isQueued) this.#show(String(value));
    const [reached, template] = [this.value, this.getAttribute('as')];
    const text = template === null ? String(reached) : await board.fill(template);
    if (site) await board.figure.edit(['move', await board.read().id(site), text.split(',').map(Number)]);
    else if (attribute && this.#isEdit()) await board.figure.edit(['reshape', { [attribute]: Number(text) }]);
    else if (attribute) {
      // A step of the sweep would overrule its radius.
      if (attribute === 'sweep') board.set('sweep-step', null);
      board.set(attribute, text);
    }
    await board.figure.ready.catch(() => {});
    board.refresh();
  }
}
