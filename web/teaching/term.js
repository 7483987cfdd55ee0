// <ec-term show="green circle A B C">: pointing at its words lights up that in the figure.
import { Companion } from './companion.js';

/** @type {WeakMap<object, Term>} The term that has been pressed, for each board. A finger cannot point without pressing. */
const pressed = new WeakMap();

export class Term extends Companion {
  furnish() {
    this.tabIndex = 0;
    this.setAttribute('role', 'button');
    this.setAttribute('aria-pressed', 'false');
    const light = () => this.#light(this);
    const letGo = () => this.#light(pressed.get(this.board));
    this.addEventListener('pointerenter', light);
    this.addEventListener('focus', light);
    this.addEventListener('pointerleave', letGo);
    this.addEventListener('blur', letGo);
    this.addEventListener('click', () => this.#press());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      this.#press();
    });
  }

  restart() {
    if (pressed.get(this.board) === this) this.#press();
  }

  #press() {
    const before = pressed.get(this.board);
    before?.setAttribute('aria-pressed', 'false');
    pressed.delete(this.board);
    if (before === this) return this.#light(undefined);
    pressed.set(this.board, this);
    this.setAttribute('aria-pressed', 'true');
    this.#light(this);
    this.board.figure.scrollIntoView({ block: 'nearest' });
  }

  /** @param {Term | undefined} term */
  #light(term) {
    const items = term?.getAttribute('show')?.match(/[^;\s][^;]*/g);
    this.board.figure.light = items?.map((item) => `bold ${item}`).join(';') ?? null;
  }
}
