// One figure's diagram, beside the module.
import { checked } from '../module/arguments.js';
import { hasMembers } from '../module/kinds.js';
import { refusal } from '../module/runtime.js';
import { appraise } from './appraisal.js';
import { bodyOf, viewOf, withSlices } from './body.js';
import { Hand, isOnMark, MOUSE_REACH } from './hand.js';
import { History } from './history.js';
import { Pane, touched } from './pane.js';
import { progressOf } from './progress.js';
import { rehearse } from './rehearsal.js';
import { bytesIn, contentsOf, insertContents, MOST_REASONS, readOptionsOf, replay } from './source.js';
import { isStorable, writeScene } from './stored.js';
import { suggest } from './suggestion.js';
import { thumbnailOf } from './thumbnail.js';
import { counted, inspect, siteWords, tipOf } from './words.js';

/** @import { EmptyCircle } from '../module/library.js' */
/** @import { Camera, Contours, Drawing, Pick, Picture, Pixel, Recipe, Table } from '../module/types.js' */
/** @import { Body } from './body.js' */
/** @import { Action } from './hand.js' */
/** @import { FileLike } from './source.js' */
/** @import { Shown } from './stored.js' */

/** @typedef {import('./source.js').Source} Source */

/**
 * @typedef {object} PaneFrame
 * @property {string} [svg] Absent if only the pointer has moved.
 * @property {string} [patch] Goes over the last svg: a sweep, or the surroundings of a dragged site.
 * @property {Float64Array} [dots] The flat pixels of the sites' dots, if they have changed.
 * @property {Pixel} [mark] Where the marked point is, likewise.
 * @property {Drawing['keys']} [keys] The classes in the legend, likewise.
 * @property {Pick | null} pick
 * @property {string[]} [tip] A title for the picked site, and some lines.
 * @property {Pixel} [tipAt] Where that belongs.
 * @property {boolean} near Whether a press would take hold of the picked site, or of the mark.
 * @property {Pixel | null} selected Where the selected site is.
 */

/** A link has no room for more values, ends of links and coordinates of contours than so many for each site that it may hold. */
const DATA_PER_SITE = 25;

/** Among more sites, drawing the other views anew for each triangle that is pointed at would hold the pointer up. */
const MOST_LINKED = 2000;

/** A document is drawn finer than a pixel, for print. Of more sites, that would take many times the memory. */
const MOST_FINE = 20_000;

export class Scene {
  #ec;
  #coast;
  #diagram;
  #history;
  #hand;
  /** @type {Pane[]} */
  #panes = [];
  /**
   * `refused` holds contours that gave no solid. A scene keeps them, so that it can say why.
   * @type {{ recipe?: Recipe, frame?: number[], slices?: number[], refused?: Contours, cameras?: (Camera | null)[], rows?: Table['rows'] }}
   */
  #origin = {};
  /** @type {Body | undefined} */
  #body;
  /** @type {string[]} The default first. */
  #views = [];
  #counted = -1;
  #progress = '';
  #hasCoast = false;
  #isLinked = false;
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
    if (!hasMembers(given)) throw refusal({ code: 'shape', message: 'A figure opens a { file }, { points }, { contours } or { recipe }.' });
    this.report('Reading');
    const found = await contentsOf(this.#ec, given);
    if (found.contours?.length) this.report('Building the solid');
    const { body, flaw } = bodyOf(this.#ec, found, this.#body);
    const isNew = body !== this.#body;
    const { contents, diagram, history, pair, data } = await this.#build(found, given, body, looks).catch((error) => {
      if (isNew) body?.solid.free();
      throw error;
    });
    const { space, recipe, scene, frame, rows = null } = contents;
    const solid = body && { ...body.measures, isNew };
    this.#diagram.free();
    if (isNew) this.#body?.solid.free();
    [this.#body, this.#diagram, this.#history, this.#hand] = [body, diagram, history, new Hand(diagram, history)];
    // Two slices are shown as such if they are all, or if they were asked for.
    this.#views = solid && (solid.sliceCount === 2 || given.slices) ? [...diagram.views.slice(1), 'whole'] : diagram.views;
    [this.#panes, this.#counted, this.#progress, this.#hasCoast] = [[], -1, '', false];
    this.#isLinked = data.summary.links > 0;
    const isAsMade = !data.attached.some(Boolean) && !given.names;
    this.#origin = {
      recipe: isAsMade ? recipe : undefined,
      frame: frame ?? undefined,
      slices: pair,
      refused: flaw ? contents.contours : undefined,
      cameras: given.cameras ?? scene?.shown.cameras,
      rows,
    };
    this.report('Drawing');
    const [views, { layers, defaultLayers, options, width, facts }] = [this.#views, diagram];
    const { notes = [], skipped = [], unsure, readings = [], columns } = contents;
    const [slices, sliceCount] = [contents.slices ?? pair, solid?.sliceCount ?? contents.sliceCount];
    const reading = {
      notes: [...notes, ...(flaw ? [flaw] : (solid?.notes ?? []))],
      solid,
      flaw,
      unsure,
      readings,
      columns,
      slices,
      sliceCount,
      skipped: skipped.length,
      reasons: skipped.slice(0, MOST_REASONS),
    };
    const spaces = this.spaces();
    return { space, options, width, facts, spaces, views, layers, defaultLayers, recipe, shown: scene?.shown, ...reading, ...data };
  }

  /**
   * Makes the diagram of a source, with its files and its edits, beside the one on show.
   * @param {import('./body.js').Contents} found
   * @param {Source} given
   * @param {Body | undefined} body
   * @param {Picture[]} [looks]
   */
  async #build(found, given, body, looks) {
    const contents = body ? withSlices(found, body, given) : found;
    const { space, points, scene, slices, frame, rows = null } = contents;
    const diagram = this.#ec.diagram(space, contents.options);
    const history = new History(diagram);
    try {
      this.report(`Triangulating ${counted(Array.isArray(points) ? points.length : points.length / diagram.width, 'row', 'rows')}`);
      insertContents(diagram, contents);
      const pair = body && diagram.setSolid(body.solid, { slices, frame });
      const attached = await replay(diagram, history, given, rows);
      const summary = diagram.summary();
      // The numbers of a solid's contours are no classes.
      const look = given.look ?? (scene || body ? { colour: '', size: '', ...scene?.shown } : {});
      const suggested = suggest(diagram, summary, look, attached);
      // Another space has other views and layers.
      const isAlike = space === this.#diagram.space && body === this.#body;
      if (looks) rehearse(diagram, isAlike ? looks : looks.slice(0, 1).map(({ width, height }) => ({ width, height })));
      history.fresh = [];
      return { contents, diagram, history, pair, data: { attached, summary, suggested } };
    } catch (error) {
      diagram.free();
      throw error;
    }
  }

  /**
   * @param {FileLike} file
   * @param {boolean} [atAGlance]
   */
  async appraise(file, atAGlance = false) {
    return appraise(this.#ec, await bytesIn(file), this.#diagram, this.#origin.rows ?? null, atAGlance);
  }

  spaces() {
    return Object.values(this.#ec.facts);
  }

  /**
   * @param {FileLike} file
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

  /** @param {Picture[]} looks One for each pane. */
  async arrange(looks) {
    const diagram = this.#diagram;
    if (!this.#hasCoast && diagram.layers.includes('coast') && String(looks[0]?.layers ?? diagram.defaultLayers).includes('coast')) {
      diagram.setCoast(await this.#coast());
      this.#hasCoast = true;
    }
    const completed = looks.map((look) => this.#completed(look));
    // A legend is of the sites, and the whole of a solid shows none.
    if (completed.every(({ view }) => view === 'whole')) for (const look of completed) look.legend = 'none';
    this.#panes = completed.map((look, i) =>
      Object.assign(this.#panes[i] ?? new Pane(diagram, this.#origin.cameras?.[i] ?? undefined), { look }),
    );
  }

  /**
   * @param {Picture[]} looks
   * @param {Action[]} actions
   * @param {{ permissions: import('./permissions.js').Permissions, moving: boolean, scrubbing: boolean, timing?: import('./pace.js').Timing }} state
   */
  async frame(looks, actions, { permissions, moving, scrubbing, timing }) {
    const [diagram, history, hand] = [this.#diagram, this.#history, this.#hand];
    await this.arrange(looks);
    const views = this.#panes.map((pane) => pane.picture.view ?? this.#views[0]);
    // The whole of a solid shows no sites, so none can be picked or edited there.
    const hasSites = views.some((view) => view !== 'whole');
    if (!hasSites) hand.selected = null;
    const complaints = actions.flatMap((action) => {
      try {
        if (hasSites || action.type !== 'select') hand.act(action, this.#panes, permissions);
        return [];
      } catch (error) {
        return /** @type {Error} */ (error).message;
      }
    });
    const picks = this.#panes.map((pane) => pane.pointer && diagram.pick(pane.pointer, pane.picture));
    const inspects = permissions.allowed.includes('inspect');
    const pick = inspects ? picks.find(Boolean) : undefined;
    const pointer = this.#panes.find((pane) => pane.pointer)?.pointer;
    const neighboured = hand.selected !== null && String(looks[0]?.layers).includes('neighbours') ? [hand.selected] : this.#celled();
    const isRaised = looks.some(({ view }) => view === 'lifted' || view === 'hyperboloid') && diagram.size <= MOST_LINKED && !moving;
    const circle = isRaised && pick?.simplex?.length === 3 ? `filled circle #${pick.simplex.join(' #')}` : undefined;
    /** @type {PaneFrame[]} */
    const panes = this.#panes.map((pane, i) => ({
      // A tetrahedron under the pointer lights up in the other views, and so does a circle beside its plane.
      ...pane.redraw({
        version: history.version,
        hand: hand.held?.site ?? null,
        moving,
        scrubbing,
        timing,
        focus: !picks[i] && pick?.simplex?.length === 4 ? pick.simplex : neighboured,
        pointed: picks[i] ? undefined : circle,
      }),
      pick: inspects ? picks[i] : null,
      tip: inspects && picks[i]?.row ? tipOf(diagram, picks[i], pane.picture) : undefined,
      tipAt: inspects && picks[i]?.row ? pane.topOf(picks[i]) : undefined,
      near:
        hand.may('move', touched(picks[i], pane.pointer, MOUSE_REACH), permissions) ||
        isOnMark(pane, pane.pointer, MOUSE_REACH, permissions),
      selected: hand.selected === null || hand.held ? null : diagram.pixel(hand.selected, pane.picture),
    }));
    const [stop, edited] = [looks[0]?.sweep, this.#counted !== history.version];
    const swept = typeof stop === 'object' && (edited || JSON.stringify(stop) !== this.#progress);
    const selection = hand.selected === null ? undefined : siteWords(diagram, hand.selected, looks[0]);
    const frame = {
      panes,
      views,
      hasSites,
      counts: edited ? diagram.counts() : undefined,
      links: edited && this.#isLinked ? diagram.links().length / 2 : 0,
      notes: [...new Set(this.#panes.flatMap((pane) => pane.notes))],
      progress: swept ? progressOf(diagram, stop) : undefined,
      selection,
      inspection: pick?.row ? inspect(diagram, pick, looks[0], pointer) : selection,
      cameras: this.#panes.map((pane) => pane.camera ?? null),
      edits: history.fresh.splice(0),
      version: history.version,
      mark: hand.takeMark(),
      options: diagram.options,
      canUndo: history.done.length > 0,
      canRedo: history.undone.length > 0,
      complaint: complaints[0],
    };
    [this.#counted, this.#progress] = [history.version, JSON.stringify(stop)];
    return frame;
  }

  /** @param {Picture} look */
  #completed(look) {
    if (this.#body) return { ...look, view: viewOf(look, this.#views) };
    // Scenes and snippets of version 1 give a ball of four dimensions or more no view and no layers.
    return this.#diagram.width > 3 && !look.view && look.layers === '' ? { ...look, layers: undefined } : look;
  }

  /** Returns the site whose cell a ball shows, which stays while the ball is turned. */
  #celled() {
    const { picked } = this.#hand;
    return picked !== null && this.#diagram.facts.storesSimplices && /cells/.test(String(this.#panes[0]?.picture.layers))
      ? [picked]
      : undefined;
  }

  /**
   * Returns the options of each view on screen, for a document.
   * @param {Picture} changes
   * @returns {Picture[]}
   */
  pictures(changes) {
    const [asked] = hasMembers(changes) ? [changes] : checked('draw', [changes]);
    const detail = this.#diagram.size <= MOST_FINE ? 0.5 : 1;
    return this.#panes.map((pane) => ({ ...pane.picture, detail, focus: this.#celled(), ...asked }));
  }

  /** @param {Picture} changes */
  svgs(changes) {
    return this.pictures(changes).map((picture) => this.#diagram.svg(picture));
  }

  /**
   * Returns the scene as JSON, or nothing if it has to list more than so many sites.
   * @param {Shown} shown
   * @param {number} [most] If this is given, a recipe may stand for sites that have not been edited.
   * @param {boolean} [lean] Leaves out the values that are not on show.
   */
  save(shown, most, lean) {
    const byRecipe = most !== undefined && !this.#history.hasMovedSites && isStorable(this.#origin.recipe);
    const recipe = byRecipe ? this.#origin.recipe : undefined;
    const { size } = this.#diagram;
    const contours = this.#body?.contours ?? (most === undefined ? this.#origin.refused : undefined) ?? [];
    const numbers = contours.reduce((sum, { length }) => sum + length, lean ? 0 : size * this.#diagram.valueNames().length);
    const hasRoom = (/** @type {number} */ sites) => size <= sites && this.#diagram.links().length + numbers <= DATA_PER_SITE * sites;
    if (!recipe && most !== undefined && !hasRoom(most)) return undefined;
    const cameras = this.#panes.map((pane) => pane.picture.camera ?? null);
    // Whatever chose two slices over the whole may not be in the scene.
    const chosen = this.#body && this.#panes[0]?.picture.view;
    const view = shown.view ?? (chosen === 'whole' ? undefined : chosen);
    return writeScene(
      this.#diagram,
      {
        ...shown,
        view,
        cameras: cameras.some(Boolean) ? cameras : undefined,
        recipe,
        frame: this.#origin.frame,
        slices: this.#origin.slices,
      },
      lean,
      contours,
    );
  }

  /**
   * Calls a method of the diagram, the module or the solid that changes nothing.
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
    const own = { vtk: [{ frame: this.#origin.frame }], slab: [args[0] ?? this.#origin.slices] };
    /** @type {any} */
    const owner = [this.#diagram, this.#ec].find((each) => name in each) ?? this.#body?.solid;
    if (!owner) throw refusal({ code: 'unsupported', message: `Only a solid has ${name}(). Open closed outlines in two planes or more.` });
    return owner[name](...(own[name] ?? args));
  }

  free() {
    this.#diagram.free();
    this.#body?.solid.free();
    this.#body = undefined;
  }
}
