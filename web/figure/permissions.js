// What a figure lets its reader do.

/** @typedef {'move' | 'add' | 'delete' | 'mark' | 'travel' | 'inspect'} Permission */

/**
 * @typedef {object} Permissions
 * @property {Permission[]} allowed
 * @property {string[]} fixed The labels of sites that can be neither moved nor deleted.
 */

/** @type {(figure: Element, name: string) => string[]} */
const words = (figure, name) => figure.getAttribute(name)?.match(/[^\s,]+/g) ?? [];

/**
 * @param {Element} figure
 * @returns {Permissions}
 */
export function permissionsOf(figure) {
  const usual = ['travel', 'inspect', ...(figure.hasAttribute('editable') ? ['move', 'add', 'delete'] : [])];
  return {
    allowed: /** @type {Permission[]} */ (figure.hasAttribute('allow') ? words(figure, 'allow') : usual),
    fixed: words(figure, 'fixed'),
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
 * @param {Element} figure
 */
export function helpFor(figure) {
  const own = KEYS.flatMap(([permission, sentence]) => (allows(figure, permission) ? sentence : [])).join(' ');
  return `Diagram. N and P pick the next or the previous site. ${own} Escape lets go of the site, and then of the diagram. V changes to the next view.`;
}
