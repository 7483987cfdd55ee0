// Opens and closes the export menu. It is no popover, since Safari has those only from 17.
import { byId } from './page.js';

/** @param {boolean} open */
function show(open) {
  byId('exports').hidden = !open;
  byId('export').setAttribute('aria-expanded', String(open));
}

export function closeMenu() {
  show(false);
  byId('export').focus();
}

export function startMenu() {
  const [button, menu] = [byId('export'), byId('exports')];
  button.addEventListener('click', () => {
    show(Boolean(menu.hidden));
    if (!menu.hidden) menu.querySelector('button')?.focus();
  });
  addEventListener('keydown', (event) => event.key === 'Escape' && !menu.hidden && closeMenu());
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, (event) => {
      if (!event.composedPath().some((node) => node === menu || node === button)) show(false);
    });
  }
}
