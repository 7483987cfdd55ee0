// What <empty-circle> is in a browser that cannot run it: its still picture, and a sentence. This must use nothing recent.
import { refusal } from '../module/runtime.js';

/** Returns why no figure can run here, or ''. */
export function obstacle() {
  if (!Object.hasOwn || !Array.prototype.at) {
    return 'This browser is too old for the live figure, which needs Safari 15.4, Chrome 93 or Firefox 98.';
  }
  return typeof WebAssembly === 'undefined' ? 'The live figure needs WebAssembly, which is turned off in this browser.' : '';
}

/**
 * Returns a class for the element. A script that asks anything of it is refused with the same sentence.
 * @param {string} sentence
 * @param {object} live The prototype of the element that it stands in for.
 */
export function stillElement(sentence, live) {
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

    dissolve() {}
  }

  // All its other methods return a promise, but for the callbacks that the browser makes.
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(live))) {
    const isMissing = typeof value === 'function' && !(name in StillElement.prototype);
    if (isMissing && !name.endsWith('Callback')) Reflect.set(StillElement.prototype, name, refuse);
  }
  return Object.assign(StillElement, { load: refuse });
}
