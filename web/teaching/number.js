// <ec-number of="distance(A, B)">: its text follows a formula.
import { Companion, part } from './companion.js';
import { spell } from './formula.js';

export class LiveNumber extends Companion {
  /** What the author wrote, which belongs to the still picture. */
  #written = part('span', 'ec-written');
  #shown = part('span', 'ec-shown');

  furnish() {
    this.#shown.textContent = this.textContent;
    this.#written.append(...this.childNodes);
    this.append(this.#written, this.#shown);
  }

  async refresh() {
    const text = await this.#spelt().catch((error) => {
      this.board.complain(error);
      return '?';
    });
    // A live region round it speaks again when its text is set, even to the same.
    if (text !== this.#shown.textContent) this.#shown.textContent = text;
    this.dataset.value = text;
  }

  async #spelt() {
    const [formula, digits] = [this.getAttribute('of') ?? '', this.getAttribute('digits')];
    if (digits && !/^1?\d$/.test(digits)) throw new Error(`digits is “${digits}”. Give a whole number under 20.`);
    if (this.hasAttribute('yes')) return this.getAttribute((await this.board.holds(formula)) ? 'yes' : 'no') ?? '';
    return spell(await this.board.measure(formula), digits ? Number(digits) : undefined);
  }
}
