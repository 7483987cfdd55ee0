// What <empty-circle> is in a browser that cannot run it: its still picture, and a sentence. This must use nothing recent.
import { refusal } from '../module/runtime.js';

/** Returns why no figure can run here, or ''. */
export function obstacle() {
  if (!Object.hasOwn || !Array.prototype.at) {
    return 'This browser is too old for the live figure, which needs Safari 15.4, Chrome 93 or Firefox 98.';
  }
  return typeof WebAssembly === 'undefined' ? 'The live figure needs WebAssembly, which is turned off in this browser.' : '';
}

/** The methods that return a promise. */
const CALLS = ['open', 'svg', 'svgs', 'ask', 'extract', 'voronoi', 'locate', 'save', 'preview', 'edit'];

/**
 * Returns a class for the element. A script that asks anything of it is refused with the same sentence.
 * @param {string} sentence
 */
export function stillElement(sentence) {
  const refuse = () => Promise.reject(refusal({ code: 'unsupported', message: sentence }));

  class StillElement extends HTMLElement {
    constructor() {
      super();
      const note = document.createElement('p');
      note.setAttribute('role', 'alert');
      note.textContent = sentence;
      note.style.margin = '1em';
      this.attachShadow({ mode: 'open' }).append(document.createElement('slot'), note);
    }

    get ready() {
      return refuse();
    }

    complain() {}

    recentre() {}
  }

  for (const name of CALLS) Reflect.set(StillElement.prototype, name, refuse);
  return Object.assign(StillElement, { load: refuse });
}
