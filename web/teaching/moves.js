// Plays a list of moves, such as `move C 0,0.1; add 0.3,0.3`, as a reader could make them by hand.
import { rowIn } from '../figure/attributes.js';
import { glide } from './motion.js';
import { Slider } from './slider.js';

/** @import { Board } from './board.js' */

const MOVE_MS = 900;

/**
 * Returns a row. A figure would only show that an edit is refused, so a query finds out first if it is no point of the space.
 * @param {Board} board
 * @param {string} [text]
 */
async function checked(board, text = '') {
  const row = rowIn(text);
  await board.figure.ask('nearest', [row]);
  return row;
}

/** @type {Record<string, (board: Board, ...words: string[]) => Promise<unknown>>} */
const MOVES = {
  async move(board, name, to) {
    const [{ figure }, id] = [board, await board.read().id(name)];
    await glide(await figure.ask('point', id), await checked(board, to), MOVE_MS, (row) => figure.edit(['move', id, row]));
  },
  async mark(board, to) {
    await glide(await board.read().row('mark'), await checked(board, to), MOVE_MS, (row) => board.set('mark', row.join()));
  },
  async slide(board, to) {
    const slider = [...board.members].find((member) => member instanceof Slider);
    if (!slider) throw new Error('The move “slide” needs a slider beside the figure.');
    await glide([slider.value], [Number(to)], 1.5 * MOVE_MS, ([value]) => slider.slideTo(value));
  },
  async add(board, text) {
    const row = await checked(board, text);
    board.figure.dissolve();
    await board.figure.edit(['insert', row]);
  },
  async delete(board, name) {
    const [{ figure }, id] = [board, await board.read().id(name)];
    figure.dissolve();
    await figure.edit(['remove', id]);
  },
  async set(board, name, ...value) {
    board.figure.dissolve();
    board.set(name, value.join(' '));
  },
};

/**
 * Starts the figure again, and makes the moves.
 * @param {Board} board
 * @param {string} text
 */
export async function play(board, text) {
  board.figure.scrollIntoView({ block: 'nearest' });
  await board.restart();
  // The value of an attribute may have semicolons of its own, so `set` takes all the rest.
  for (const move of text.match(/set\s.*|[^;\s][^;]*/gs) ?? []) {
    const [verb, ...words] = move
      .trim()
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/);
    if (!Object.hasOwn(MOVES, verb)) throw new Error(`There is no move “${verb}”. Choose from: ${Object.keys(MOVES).join(', ')}.`);
    await MOVES[verb](board, ...words);
    await board.figure.settled();
  }
}
