// Tells a figure when its reader comes near, on a page or in a deck of reveal.js.

/** A deck lays out the next few slides too, and with some transitions they lie unseen right over the present one. */
const OTHER_SLIDE = '.slides section:is(.future, .past)';

/** @param {Element} figure */
export const hasStill = (figure) => Boolean(figure.querySelector(':scope > svg, :scope > img'));

export class Nearness {
  #figure;
  #arrive;
  #isInReach = false;
  #viewport = new IntersectionObserver(
    (entries) => {
      this.#isInReach = entries[entries.length - 1].isIntersecting;
      this.#check();
    },
    { rootMargin: '400px' },
  );
  #slides = new MutationObserver(() => this.#check());

  /**
   * @param {Element} figure
   * @param {() => void} arrive
   */
  constructor(figure, arrive) {
    this.#figure = figure;
    this.#arrive = arrive;
  }

  watch() {
    this.#viewport.observe(this.#figure);
    // A deck that is laid out for print has moved each slide onto a page, and nobody will scroll through those.
    if (this.#figure.closest('.pdf-page') && !hasStill(this.#figure)) this.#arrive();
  }

  stop() {
    this.#viewport.disconnect();
    this.#slides.disconnect();
  }

  #check() {
    this.#slides.disconnect();
    if (!this.#isInReach) return;
    const slide = this.#figure.closest(OTHER_SLIDE);
    if (slide) this.#slides.observe(slide, { attributeFilter: ['class'] });
    else this.#arrive();
  }
}
