// One figure's diagram, beside the module.
import { checked, READ_OPTIONS } from '../module/arguments.js';
import { hasMembers } from '../module/kinds.js';
import { fileBytes } from '../module/library.js';
import { refusal } from '../module/runtime.js';
import { Hand, MOUSE_REACH } from './hand.js';
import { History } from './history.js';
import { Pane, touched } from './pane.js';
import { progressOf } from './progress.js';
import { rehearse } from './rehearsal.js';
import { isStorable, readScene, writeScene } from './stored.js';
import { thumbnailOf } from './thumbnail.js';
import { counted, inspect, siteWords } from './words.js';

/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Camera, Pick, Picture, Pixel, ReadOptions, Recipe, Rows, SpaceOptions, Table } from '../module/types.js' */
/** @import { Action } from './hand.js' */
/** @import { Edit } from './history.js' */
/** @import { Shown } from './stored.js' */

/**
 * What a figure shows: a file, a recipe or rows, and then some edits. `offered` holds the readings that the file's was chosen from.
 * @typedef {ReadOptions & { file?: Blob | BufferSource | string, recipe?: Recipe, points?: Rows, labels?: string[],
 *   options?: SpaceOptions, edits?: Edit[], cameras?: (Camera | null)[], offered?: Table['readings'] }} Source
 */

/**
 * @typedef {object} PaneFrame
 * @property {string} [svg] Absent if only the pointer has moved.
 * @property {string} [patch] Goes over the last svg: a sweep, or the surroundings of a dragged site.
 * @property {Float64Array} [dots] The flat pixels of the sites' dots, if they have changed.
 * @property {Pick | null} pick
 * @property {boolean} near Whether a press would take hold of the picked site.
 * @property {Pixel | null} selected Where the selected site is.
 */

const MAX_FILE_BYTES = 2 ** 28;

/** One byte past the limit is enough for the reader to refuse a file. */
const bytesIn = async (/** @type {NonNullable<Source['file']>} */ file) =>
  fileBytes(file instanceof Blob ? await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer() : file);

/** @type {(source: Source) => ReadOptions} */
const readOptionsOf = (source) => Object.fromEntries(READ_OPTIONS.map((name) => [name, Reflect.get(source, name)]));

export class Scene {
  #ec;
  #coast;
  #diagram;
  #history;
  #hand;
  /** @type {Pane[]} */
  #panes = [];
  /** @type {{ recipe?: Recipe, frame?: number[], cameras?: (Camera | null)[] }} */
  #origin = {};
  #counted = -1;
  #progress = '';
  #hasCoast = false;
  /** @type {(words: string) => void} Tells the page what is taking the time. */
  report = () => {};

  /**
   * @param {EmptyCircle} ec
   * @param {() => Promise<Float64Array>} coast
   */
  constructor(ec, coast) {
    this.#ec = ec;
    this.#coast = coast;
    this.#diagram = ec.diagram('disk');
    this.#history = new History(this.#diagram);
    this.#hand = new Hand(this.#diagram, this.#history);
  }

  /**
   * Replaces the diagram, unless the source is refused.
   * @param {Source} given
   * @param {Picture[]} [looks] Those of the picture that it is to replace, if there is one.
   */
  async open(given, looks) {
    if (!hasMembers(given)) throw refusal({ code: 'shape', message: 'A figure opens a { file }, { points } or { recipe }.' });
    const { file, edits = [], ...source } = given;
    this.report('Reading');
    const bytes = file === undefined ? undefined : await bytesIn(file);
    const scene = bytes && readScene(bytes, this.#ec.facts);
    const recipe = scene ? scene.recipe : source.recipe;
    /** @type {Partial<Table>} */
    const table = bytes && !scene ? this.#ec.read(bytes, readOptionsOf(source)) : {};
    const found = { ...source, ...scene, ...table, ...(recipe && { ...this.#ec.generate(recipe), labels: undefined }) };
    const {
      space = 'disk',
      points = [],
      labels,
      notes = [],
      skipped = [],
      unsure,
      readings = [],
      columns,
      slices,
      sliceCount,
      frame,
    } = found;
    // An angle or a gap that is asked for replaces either.
    const asked = { ...scene?.options, ...source.options };
    const { angle: _, gap: __, ...rest } = found.options ?? {};
    const diagram = this.#ec.diagram(space, { ...((asked.angle ?? asked.gap) === undefined ? found.options : rest), ...asked });
    const history = new History(diagram);
    try {
      this.report(`Triangulating ${counted(Array.isArray(points) ? points.length : points.length / diagram.width, 'row', 'rows')}`);
      diagram.insert(points, { labels });
      for (const edit of edits) history.apply(edit);
      // Another space has other views and layers.
      if (looks)
        rehearse(diagram, space === this.#diagram.space ? looks : looks.slice(0, 1).map(({ width, height }) => ({ width, height })));
    } catch (error) {
      diagram.free();
      throw error;
    }
    history.fresh = [];
    this.#diagram.free();
    [this.#diagram, this.#history, this.#hand] = [diagram, history, new Hand(diagram, history)];
    [this.#panes, this.#counted, this.#progress, this.#hasCoast] = [[], -1, '', false];
    this.#origin = { recipe, frame: frame ?? undefined, cameras: source.cameras ?? scene?.shown.cameras };
    this.report('Drawing');
    const { views, layers, defaultLayers, options, width, facts } = diagram;
    const reading = { notes, unsure, readings, columns, slices, sliceCount, skipped: skipped.length, reasons: skipped.slice(0, 200) };
    const spaces = this.spaces();
    return { space, options, width, facts, spaces, views, layers, defaultLayers, recipe, shown: scene?.shown, ...reading };
  }

  spaces() {
    return Object.values(this.#ec.facts);
  }

  /**
   * @param {NonNullable<Source['file']>} file
   * @param {Source} [options]
   */
  async preview(file, options = {}) {
    return this.#ec.preview(await bytesIn(file), readOptionsOf(options));
  }

  /**
   * @param {Source} source
   * @param {Picture} picture
   */
  async thumbnail(source, picture) {
    const table = this.#ec.read(await bytesIn(source.file ?? ''), readOptionsOf(source));
    return thumbnailOf(this.#ec, table, picture, this.#coast);
  }

  /**
   * @param {Picture[]} looks One for each pane.
   * @param {Action[]} actions
   * @param {{ editable: boolean, moving: boolean, scrubbing: boolean }} state
   */
  async frame(looks, actions, { editable, moving, scrubbing }) {
    const [diagram, history, hand] = [this.#diagram, this.#history, this.#hand];
    if (!this.#hasCoast && diagram.layers.includes('coast') && String(looks[0]?.layers ?? diagram.defaultLayers).includes('coast')) {
      diagram.setCoast(await this.#coast());
      this.#hasCoast = true;
    }
    this.#panes = looks.map((look, i) =>
      Object.assign(this.#panes[i] ?? new Pane(diagram, this.#origin.cameras?.[i] ?? undefined), { look }),
    );
    const complaints = actions.flatMap((action) => {
      try {
        hand.act(action, this.#panes, editable);
        return [];
      } catch (error) {
        return /** @type {Error} */ (error).message;
      }
    });
    const picks = this.#panes.map((pane) => pane.pointer && diagram.pick(pane.pointer, pane.picture));
    const pick = picks.find(Boolean);
    /** @type {PaneFrame[]} */
    const panes = this.#panes.map((pane, i) => ({
      // Only a moving camera has to be drawn roughly. A tetrahedron under the pointer lights up in the other views.
      ...pane.redraw({
        version: history.version,
        hand: hand.held?.site ?? null,
        rough: moving && !hand.held,
        scrubbing,
        focus: !picks[i] && pick?.simplex?.length === 4 ? pick.simplex : undefined,
      }),
      pick: picks[i],
      near: editable && touched(picks[i], pane.pointer, MOUSE_REACH) !== null,
      selected: hand.selected === null || hand.held ? null : diagram.pixel(hand.selected, pane.picture),
    }));
    const [stop, edited] = [looks[0]?.sweep, this.#counted !== history.version];
    const swept = typeof stop === 'object' && (edited || JSON.stringify(stop) !== this.#progress);
    const selection = hand.selected === null ? undefined : siteWords(diagram, hand.selected);
    const frame = {
      panes,
      counts: edited ? diagram.counts() : undefined,
      progress: swept ? progressOf(diagram, stop) : undefined,
      selection,
      inspection: pick?.row ? inspect(diagram, pick) : selection,
      cameras: this.#panes.map((pane) => pane.camera ?? null),
      edits: history.fresh.splice(0),
      canUndo: history.done.length > 0,
      canRedo: history.undone.length > 0,
      complaint: complaints[0],
    };
    [this.#counted, this.#progress] = [history.version, JSON.stringify(stop)];
    return frame;
  }

  /**
   * Returns the options of each view on screen, for a document.
   * @param {Picture} changes
   * @returns {Picture[]}
   */
  pictures(changes) {
    const [asked] = hasMembers(changes) ? [changes] : checked('draw', [changes]);
    return this.#panes.map((pane) => ({ ...pane.picture, detail: 0.5, ...asked }));
  }

  /** @param {Picture} changes */
  svgs(changes) {
    return this.pictures(changes).map((picture) => this.#diagram.svg(picture));
  }

  /**
   * Returns the scene as JSON, or nothing if it has to list more than so many sites.
   * @param {Shown} shown
   * @param {number} [most] If this is given, a recipe may stand for sites that have not been edited.
   */
  save(shown, most) {
    const byRecipe = most !== undefined && this.#history.done.length === 0 && isStorable(this.#origin.recipe);
    const recipe = byRecipe ? this.#origin.recipe : undefined;
    if (!recipe && this.#diagram.size > (most ?? Infinity)) return undefined;
    const cameras = this.#panes.map((pane) => pane.camera ?? null);
    return writeScene(this.#diagram, { ...shown, cameras: cameras.some(Boolean) ? cameras : undefined, recipe, frame: this.#origin.frame });
  }

  /**
   * Calls a method of the diagram, or of the module, that changes nothing.
   * @param {string} method
   * @param {unknown[]} args
   */
  ask(method, args) {
    const name = String(method);
    if (!this.#ec.queries.includes(name)) {
      const message = `A figure has no result called ${name}. Choose from: ${this.#ec.queries.join(', ')}.`;
      throw refusal({ code: 'unsupported', message });
    }
    /** @type {Record<string, unknown[]>} The arguments that the scene knows better than its caller. */
    const own = { vtk: [{ frame: this.#origin.frame }] };
    /** @type {any} */
    const owner = name in this.#diagram ? this.#diagram : this.#ec;
    return owner[name](...(own[name] ?? args));
  }

  free() {
    this.#diagram.free();
  }
}
