// The three axes that a ball of more dimensions is projected onto.
import { list } from '../figure/attributes.js';
import { byId, figure, make } from './page.js';

/** @import { Opened } from '../figure/figure.js' */
/** @import { Shown } from '../figure/stored.js' */

const PLACES = ['First axis', 'Second axis', 'Third axis'];

/**
 * @param {Opened} opened
 * @param {Shown} [wanted] How a stored scene was shown.
 */
export function showAxes({ facts }, wanted) {
  const isProjected = facts.dimension > 3;
  byId('projecting').hidden = !isProjected;
  figure.axes = wanted?.axes ?? null;
  const axes = figure.axes ? list(figure.axes) : ['1', '2', '3'];
  const selects = PLACES.map((place, k) => {
    const select = make('select', {}, ...facts.columns.map((name, i) => new Option(name, String(i + 1), false, axes[k] === String(i + 1))));
    select.setAttribute('aria-label', place);
    select.onchange = () => {
      // An axis that is on show already changes places with this one.
      const other = axes.indexOf(select.value);
      if (other >= 0) selects[other].value = axes[other] = axes[k];
      axes[k] = select.value;
      figure.axes = axes.join(' ');
    };
    return select;
  });
  byId('axes').replaceChildren(...(isProjected ? selects : []));
}
