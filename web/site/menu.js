// Opens and closes the header's menus. They are no popovers, since Safari has those only from 17.
import { byId } from './page.js';

/**
 * @param {string} id That of a menu's button.
 * @param {boolean} open
 */
function show(id, open) {
  byId(id).setAttribute('aria-expanded', String(open));
  if (id === 'export') byId('exports').hidden = !open;
}

export function closeMenu(id = 'export') {
  show(id, false);
  byId(id).focus();
}

export function startMenus() {
  // The second is a menu only on a narrow screen, where the style sheet goes by its button.
  for (const id of ['export', 'more']) {
    const [button, menu] = [byId(id), byId(byId(id).getAttribute('aria-controls') ?? '')];
    const isOpen = () => button.getAttribute('aria-expanded') === 'true';
    button.addEventListener('click', () => {
      show(id, !isOpen());
      if (isOpen()) menu.querySelector('button')?.focus();
    });
    addEventListener('keydown', (event) => event.key === 'Escape' && isOpen() && closeMenu(id));
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, (event) => {
        if (!event.composedPath().some((node) => node === menu || node === button)) show(id, false);
      });
    }
  }
  byId('others').addEventListener('click', () => show('more', false));
}
