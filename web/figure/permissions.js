// What a figure lets its reader do.
import { list } from './attributes.js';

export const PERMISSIONS = /** @type {const} */ (['move', 'add', 'delete', 'mark', 'travel', 'inspect']);

/** @typedef {(typeof PERMISSIONS)[number]} Permission */

/**
 * @typedef {object} Permissions
 * @property {Permission[]} allowed
 * @property {string[]} fixed The labels of sites that can be neither moved nor deleted.
 */

/**
 * @param {Element} figure
 * @returns {Permissions}
 */
export function permissionsOf(figure) {
  const usual = ['travel', 'inspect', ...(figure.hasAttribute('editable') ? ['move', 'add', 'delete'] : [])];
  return {
    allowed: /** @type {Permission[]} */ (figure.hasAttribute('allow') ? list(figure.getAttribute('allow')) : usual),
    fixed: list(figure.getAttribute('fixed')),
  };
}

/** @type {(figure: Element, permission: Permission) => boolean} */
export const allows = (figure, permission) => permissionsOf(figure).allowed.includes(permission);

/** @type {[Permission, string][]} */
const KEYS = [
  ['move', 'Arrow keys move it.'],
  ['add', 'A adds a site.'],
  ['delete', 'Delete removes one.'],
  ['mark', 'With none picked, arrow keys move the marked point.'],
  ['travel', 'With none picked, arrow keys travel. Plus and minus zoom, Enter goes to the site, and Home goes back.'],
];

/**
 * Returns what a screen reader says of the keys.
 * @param {Permission[]} allowed
 * @param {boolean} hasSites
 */
export function helpFor(allowed, hasSites) {
  if (!hasSites) return 'A solid. Arrow keys turn it, plus and minus zoom, and Home goes back. V changes to the next view.';
  const own = KEYS.flatMap(([permission, sentence]) => (allowed.includes(permission) ? sentence : [])).join(' ');
  return `Diagram. N and P pick the next or the previous site. ${own} Escape lets go of the site, and then of the diagram. V changes to the next view.`;
}
