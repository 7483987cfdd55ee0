// Annotations come with a figure of a lesson, and speak of its sites alone. A chip takes them off, and puts them back.
import { byId, figure } from './page.js';

/** @param {string} [text] Those of what has just been opened. */
export function showAnnotations(text) {
  const chip = byId('annotations');
  const apply = () => {
    figure.annotate = (chip.checked && text) || null;
  };
  byId('annotated').hidden = !text?.replaceAll(';', '').trim();
  Object.assign(chip, { checked: true, onchange: apply });
  apply();
}
