// Buttons over the classes of a picture's legend, so that a finger and the keyboard can isolate one as a mouse can.

/** @import { Drawing } from '../module/types.js' */

/** @param {HTMLElement} host */
function keyButton(host) {
  const button = Object.assign(document.createElement('button'), { type: 'button' });
  button.onclick = () =>
    host.getAttribute('isolate') === button.value ? host.removeAttribute('isolate') : host.setAttribute('isolate', button.value);
  // The stage would take the press for the start of a drag.
  button.onpointerdown = (event) => event.stopPropagation();
  return button;
}

/**
 * @param {HTMLElement} stage
 * @param {Drawing['keys']} keys
 * @param {HTMLElement} host
 */
export function showKeys(stage, keys, host) {
  const holder = /** @type {HTMLElement} */ (stage.querySelector('.keys'));
  // Buttons that stay keep the focus.
  while (holder.children.length > keys.length) holder.lastElementChild?.remove();
  while (holder.children.length < keys.length) holder.append(keyButton(host));
  for (const [i, button] of [...holder.querySelectorAll('button')].entries()) {
    const { name, from, to } = keys[i];
    button.value = name;
    button.setAttribute('aria-label', `Only ${name}`);
    button.setAttribute('aria-pressed', String(host.getAttribute('isolate') === name));
    Object.assign(button.style, {
      left: `${from[0]}px`,
      top: `${from[1]}px`,
      width: `${to[0] - from[0]}px`,
      height: `${to[1] - from[1]}px`,
    });
  }
}
