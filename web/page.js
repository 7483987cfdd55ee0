// The parts of index.html that the site's scripts share.

export const figure = /** @type {import('./element.js').EmptyCircleElement} */ (document.querySelector('empty-circle'));

export const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
