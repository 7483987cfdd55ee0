// <ec-challenge>: the module checks each item with a `data-when`. A `data-solution` holds the moves of one way to meet them all.
import { button, Companion, part, textOf, verdict } from './companion.js';
import { play } from './moves.js';

export class Challenge extends Companion {
  /** @type {HTMLElement[]} */
  #conditions = [];
  #verdict = verdict();
  /** @type {import('./reading.js').Reading | undefined} The one that the verdict is about. */
  #judged;

  furnish() {
    const { board } = this;
    this.#conditions = [.../** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll('li[data-when]'))];
    const check = button('Check', () => board.inTurn(() => this.#check()));
    const bar = part('div', 'ec-bar', check, this.#verdict);
    this.#conditions[0]?.parentElement?.after(bar);
    for (const solution of /** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll('[data-solution]'))) {
      const show = async () => {
        await play(board, solution.dataset.solution ?? '');
        await this.#check();
      };
      solution.append(button('Show it', () => board.inTurn(show)));
    }
  }

  /** A verdict goes once the figure has changed. */
  async refresh() {
    if (!this.#conditions.length) throw new Error('A challenge needs a list of conditions, each with a data-when.');
    if (this.#judged === this.board.read()) return;
    this.#verdict.textContent = '';
    for (const condition of this.#conditions) delete condition.dataset.holds;
  }

  async #check() {
    await this.board.figure.settled();
    this.#judged = this.board.read();
    const holding = await Promise.all(this.#conditions.map((condition) => this.board.holds(condition.dataset.when ?? '')));
    for (const [i, condition] of this.#conditions.entries()) condition.dataset.holds = String(holding[i]);
    const unmet = this.#conditions.find((_, i) => !holding[i]);
    this.#verdict.textContent = unmet ? `Not yet. Still needed: ${textOf(unmet)}` : 'Solved.';
    this.#verdict.dataset.holds = String(!unmet);
    this.dispatchEvent(new CustomEvent('verdict', { detail: { solved: !unmet }, bubbles: true }));
  }
}
