// <ec-predict then="move C 0,0">: the reader chooses what will happen, the figure makes the moves, and the module says what did.
import { button, Companion, textOf, verdict } from './companion.js';
import { play } from './moves.js';

export class Prediction extends Companion {
  /** @type {HTMLElement[]} */
  #choices = [];
  #verdict = verdict();
  /** @type {HTMLElement | undefined} The choice whose moves are being played. */
  #chosen;

  furnish() {
    this.#choices = [.../** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll('li[data-when]'))];
    for (const choice of this.#choices) {
      const chooser = button('', () => this.board.inTurn(() => this.#answer(choice)));
      chooser.append(...choice.childNodes);
      choice.append(chooser);
    }
    this.#choices[0]?.parentElement?.after(this.#verdict);
  }

  /** Playing the moves starts the figure again too, and that leaves the choice marked. */
  restart() {
    this.#verdict.textContent = '';
    this.toggleAttribute('answered', false);
    for (const reason of this.querySelectorAll('details')) reason.open = false;
    for (const choice of this.#choices) {
      choice.querySelector('button')?.setAttribute('aria-pressed', String(choice === this.#chosen));
      delete choice.dataset.holds;
    }
  }

  /** @param {HTMLElement} chosen */
  async #answer(chosen) {
    this.#chosen = chosen;
    await play(this.board, this.getAttribute('then') ?? '').finally(() => {
      this.#chosen = undefined;
    });
    const holding = await Promise.all(this.#choices.map((choice) => this.board.holds(choice.dataset.when ?? '')));
    for (const [i, choice] of this.#choices.entries()) choice.dataset.holds = String(holding[i]);
    const right = this.#choices.find((_, i) => holding[i]);
    const isRight = holding[this.#choices.indexOf(chosen)];
    this.#verdict.textContent = isRight
      ? 'Yes, that is what the figure shows.'
      : `Not so. ${right ? `The figure says: ${textOf(right)}` : ''}`;
    this.#verdict.dataset.holds = String(isRight);
    this.toggleAttribute('answered', true);
    for (const reason of this.querySelectorAll('details')) reason.open = true;
  }
}
