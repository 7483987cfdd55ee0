// <ec-tools playground="…">: buttons that start a figure again, fill the screen with it, and open it in a playground.
import { list } from '../figure/attributes.js';
import { linkTo } from '../site/link.js';
import { button, Companion } from './companion.js';
import { Stepper } from './stepper.js';

/** Lines have to carry to the back of a hall. */
const FULL_THICKNESS = '1.8';
/** @type {Record<string, number>} What a presenter's remote sends. */
const STEP_KEYS = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

export class Tools extends Companion {
  #toggle = button('Full screen', () => this.#fill(!this.#isFull));
  #isFull = false;
  /** @type {string | null} */
  #thickness = null;
  /** @param {Event} event */
  #listen = (event) => {
    if (event instanceof KeyboardEvent ? event.key === 'Escape' : !document.fullscreenElement) this.#fill(false);
    else if (event instanceof KeyboardEvent) this.#step(event);
  };

  furnish() {
    const { board } = this;
    this.append(
      button('Reset', () => board.inTurn(() => board.restart())),
      this.#toggle,
    );
    if (this.hasAttribute('playground'))
      this.append(button('Playground', () => board.inTurn(() => this.#visit()), 'Open in the playground'));
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const stepper = [...this.board.members].find((member) => member instanceof Stepper);
    const hasOwnArrows = event.target instanceof Element && event.target.matches('input, empty-circle');
    if (!stepper || !STEP_KEYS[event.key] || (hasOwnArrows && event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    stepper.step(STEP_KEYS[event.key]);
  }

  /** @param {boolean} isFull */
  #fill(isFull) {
    const [frame, { figure }] = [this.closest('ec-predict, ec-challenge') ?? this.parentElement, this.board];
    if (!frame || isFull === this.#isFull) return;
    this.#isFull = isFull;
    // The page must not close up behind it, or the reader would come back to another place.
    const holder = frame.parentElement;
    if (holder) holder.style.minHeight = isFull ? `${holder.offsetHeight}px` : '';
    // A phone may have no full screen, so the class alone fills its window.
    frame.classList.toggle('ec-full', isFull);
    if (isFull) frame.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement === frame) document.exitFullscreen();
    if (isFull) this.#thickness = figure.thickness;
    figure.thickness = isFull && innerWidth > 800 ? FULL_THICKNESS : this.#thickness;
    this.#toggle.textContent = isFull ? 'Close' : 'Full screen';
    // The figure keeps Escape to itself, so this listens on the way down.
    for (const type of ['keydown', 'fullscreenchange'])
      document[isFull ? 'addEventListener' : 'removeEventListener'](type, this.#listen, true);
  }

  async #visit() {
    const { figure } = this.board;
    const [scene, pictures] = [JSON.parse((await figure.save()) ?? ''), await figure.pictures()];
    // A scene keeps only the cameras that a reader has moved.
    if (figure.camera) scene.cameras = pictures.map(({ camera }) => camera);
    // A scene has no mark, so the annotations say where it is.
    scene.annotate &&= scene.annotate.replace(/\bmark\b/g, list(figure.mark).join() || 'mark');
    const hash = await linkTo(JSON.stringify(scene));
    const address = new URL(this.getAttribute('playground') ?? '', this.baseURI);
    if (!hash) throw new Error('This figure is too large for a link to the playground.');
    if (!/^(https?|file):$/.test(address.protocol)) throw new Error('The playground must be a web page.');
    location.assign(Object.assign(address, { hash }));
  }
}
