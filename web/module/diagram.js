// A diagram in Go's memory, seen from JavaScript.
import { checked } from './arguments.js';
import { forget, handles, hold } from './handles.js';
import { columnsFrom, skipsFrom } from './results.js';
import { refusal } from './runtime.js';

/** @import { CallName } from './arguments.js' */
/** @import { Call } from './runtime.js' */
/** @import { Camera, Complex, Drawing, Facts, Gesture, Location, Pick, Picture, Pixel, Row, Rows, Space, SpaceOptions, Stop, Sweep, Voronoi } from './types.js' */
/** @import { Attachment, AttachOptions, Contents, Pairs, SiteRecord, Summary, ValueList, Values } from './types.js' */

/** @type {(found: any) => Attachment} */
const withSkips = (found) => ({ ...found, skipped: skipsFrom(found.skipped) });

// `...none` passes surplus arguments on to be checked: options that a call lacks, or the index and list of a callback.
export class Diagram {
  #send;
  /** @type {Facts | undefined} */
  #facts;

  /**
   * Use `ec.diagram(space, options)`.
   * @param {Call} call
   * @param {Space} space
   * @param {SpaceOptions} [options] Both have been checked.
   */
  constructor(call, space, options) {
    const made = call('diagram', 0, space, options);
    this.#send = hold(this, call, made.handle);
    /** @readonly */
    this.space = space;
    // A dimension is stated even if it is the default.
    const given = Object.entries({ ...options, dimension: made.width });
    /** @type {SpaceOptions} */
    this.options = Object.fromEntries(given.filter(([name]) => made.options.includes(name)));
    /** The number of coordinates in a row. @readonly @type {number} */
    this.width = made.width;
    /** The views of `svg`, the default first. @readonly @type {string[]} */
    this.views = made.views;
    /** @readonly @type {string[]} */
    this.layers = made.layers;
    /** @readonly @type {string[]} */
    this.defaultLayers = made.defaultLayers;
  }

  /**
   * @param {CallName} name
   * @param {unknown[]} args
   */
  #call(name, ...args) {
    return this.#send(name, ...checked(name, args, this.width));
  }

  /**
   * Makes a call whose text comes in blocks, so that the module never has to hold it whole.
   * @param {CallName} name
   * @param {unknown[]} args
   */
  #write(name, ...args) {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    let text = '';
    /** @type {(bytes: Uint8Array, length: number) => void} */
    const take = (bytes, length) => {
      text += decoder.decode(bytes.subarray(0, length));
    };
    try {
      this.#send(name, take, ...checked('heading', [this.options]), ...checked(name, args));
      return text;
    } finally {
      // Go holds on to `take` until it next collects.
      text = '';
    }
  }

  /**
   * Adds points and returns the id of each. A row at the place of a site gets that site's id.
   * @param {Rows} points
   * @param {{ labels?: readonly string[], values?: Record<string, ValueList>, links?: Pairs }} [options] `links` joins rows of this call, from 0.
   * @param {[]} none
   * @returns {Uint32Array}
   */
  insert(points, options, ...none) {
    // Too many rows are refused before any is copied.
    const [count] = checked('checkRoom', [points], this.width);
    if (count > 1) this.#send('checkRoom', count);
    const [rows, given] = checked('insert', [points, options, ...none], this.width);
    const labels = given?.labels;
    if (labels?.count && labels.count !== count) {
      throw refusal({ code: 'shape', message: `There are ${count} rows and ${labels.count} labels. Give one for each row.` });
    }
    return this.#send('insert', rows, given);
  }

  /** @param {number} id */
  remove(id) {
    this.#call('remove', id);
  }

  /**
   * Puts a site somewhere else. It keeps its id.
   * @param {number} id
   * @param {Row} point
   */
  move(id, point) {
    this.#call('move', id, point);
  }

  /** @param {Rows} points A new row for every site of a surface, in the order of ids, as `points` gives them. */
  moveAll(points) {
    this.#call('moveAll', points);
  }

  /**
   * Takes one step of Lloyd's method: each site moves to the centroid of its cell, unless that reaches infinity. Ids stay.
   * @param {[]} none
   */
  relax(...none) {
    this.#call('relax', ...none);
  }

  /**
   * @param {number} id
   * @returns {string} The site's label, or ''.
   */
  label(id) {
    return this.#call('label', id);
  }

  /**
   * @param {[]} none
   * @returns {string[]} The label of each site, in the order of ids.
   */
  labels(...none) {
    return this.#call('labels', ...none);
  }

  /**
   * Gives one value to each of some sites, by default to all in the order of ids.
   * @param {string} name
   * @param {ValueList | null} list Or null, to remove the values of that name.
   * @param {ArrayLike<number>} [ids]
   */
  setValues(name, list, ids) {
    this.#call('setValues', name, list, ids);
  }

  /**
   * @param {string} name
   * @returns {Values} One for each site, in the order of ids.
   */
  values(name) {
    return this.#call('values', name);
  }

  /**
   * @param {[]} none
   * @returns {string[]} In the order in which they came.
   */
  valueNames(...none) {
    return this.#call('valueNames', ...none);
  }

  /**
   * Replaces the user's own edges. Each pair is kept once, whichever way round, and loops are dropped.
   * @param {Pairs} pairs
   */
  setLinks(pairs) {
    this.#call('setLinks', pairs);
  }

  /**
   * @param {[]} none
   * @returns {Uint32Array} Flat ids.
   */
  links(...none) {
    return this.#call('links', ...none);
  }

  /**
   * Reads a second file, and adds its links or its values to the sites that it names.
   * @param {Contents} file
   * @param {AttachOptions} [options]
   * @returns {Attachment}
   */
  attach(file, options) {
    return withSkips(this.#call('attach', file, options));
  }

  /**
   * Says what `attach` would do, and changes nothing.
   * @param {Contents} file
   * @param {AttachOptions} [options]
   * @returns {Attachment}
   */
  match(file, options) {
    return withSkips(this.#call('match', file, options));
  }

  /**
   * @param {[]} none
   * @returns {{ sites: Uint32Array, labels: string[] }} The labels of the later rows at a site's place, and the site of each.
   */
  aliases(...none) {
    return this.#call('aliases', ...none);
  }

  /**
   * @param {number} id
   * @returns {SiteRecord}
   */
  record(id) {
    const { labels, values, links } = this.#call('record', id);
    const entries = Object.entries(columnsFrom(values)).map(([name, [value]]) => [
      name,
      value === '' || Number.isNaN(value) ? null : value,
    ]);
    return { labels, values: Object.fromEntries(entries), links };
  }

  /**
   * Finds the sites with a label that holds a text, in any case, the likest first.
   * @param {string} text
   * @param {{ most?: number, values?: string }} [options] It returns 20 by default, and also looks in any values that are named.
   * @returns {Uint32Array}
   */
  search(text, options) {
    return this.#call('search', text, options);
  }

  /**
   * @param {[]} none
   * @returns {Summary}
   */
  summary(...none) {
    return this.#call('summary', ...none);
  }

  /** @returns {Facts} The space's row of the core's table, with this diagram's options. */
  get facts() {
    this.#facts ??= /** @type {Facts} */ (this.#send('facts'));
    return this.#facts;
  }

  /** @returns {number} The number of sites. */
  get size() {
    return this.#call('size');
  }

  /**
   * @param {number} id
   * @returns {number[]} The site's row.
   */
  point(id) {
    return this.#call('point', id);
  }

  /**
   * @param {Pairs} pairs
   * @returns {Float64Array} The distance between each two.
   */
  lengths(pairs) {
    return this.#call('lengths', pairs);
  }

  /**
   * @param {[]} none
   * @returns {number[]} The numbers of sites, edges, triangles and so on.
   */
  counts(...none) {
    return this.#call('counts', ...none);
  }

  /**
   * @param {[]} none
   * @returns {{ sites: Uint32Array, points: Float64Array }} The ids, ascending, and their flat rows.
   */
  points(...none) {
    return this.#call('points', ...none);
  }

  /**
   * @param {Row} point
   * @returns {Location}
   */
  locate(point) {
    return this.#call('locate', point);
  }

  /**
   * @param {Rows} points
   * @param {{ k?: number }} [options]
   * @param {[]} none
   * @returns {{ sites: Uint32Array, distances: Float64Array }} k for each point, the nearest first.
   */
  nearest(points, options, ...none) {
    return this.#call('nearest', points, options, ...none);
  }

  /**
   * @param {{ only?: keyof Complex }} [options]
   * @returns {Complex}
   */
  extract(options) {
    return this.#call('extract', options);
  }

  /**
   * @param {{ order?: number }} [options] How many nearest sites the points of a cell have in common.
   * @param {[]} none
   * @returns {Voronoi}
   */
  voronoi(options, ...none) {
    return this.#call('voronoi', options, ...none);
  }

  /**
   * @param {number} id
   * @returns {Uint32Array} The sites that edges join to it, counter-clockwise.
   */
  neighbours(id) {
    return this.#call('neighbours', id);
  }

  /**
   * @param {[]} none
   * @returns {Uint32Array} The sites on the border of the convex hull, counter-clockwise.
   */
  hull(...none) {
    return this.#call('hull', ...none);
  }

  /**
   * @param {'gabriel' | 'urquhart'} kind
   * @returns {{ edges: Uint32Array, lengths: Float64Array }}
   */
  graph(kind) {
    return this.#call('graph', kind);
  }

  /**
   * Measures any three sites of a surface, and lists those in their circle.
   * @param {ArrayLike<number>} corners
   * @returns {import('./types.js').Triangle}
   */
  triangle(corners) {
    return this.#call('triangle', corners);
  }

  /**
   * Runs the sweep circle in a hyperbolic plane, to the end if no stop is given.
   * @param {Stop} [stop]
   * @returns {Sweep}
   */
  sweep(stop) {
    return this.#call('sweep', stop);
  }

  /**
   * @param {[]} none
   * @returns {{ edges: Uint32Array, lengths: Float64Array }}
   */
  spanningTree(...none) {
    return this.#call('spanningTree', ...none);
  }

  /**
   * Yields the tetrahedra between two planes in flat chunks, so that any number can be used without being stored.
   * @param {{ chunk?: number }} [options] The most in a chunk.
   * @returns {Generator<Uint32Array, void, void>}
   */
  *tetrahedra(options) {
    const most = checked('tetrahedra', [options])[0]?.chunk ?? 65_536;
    const stream = this.#send('tetrahedra');
    const next = () => this.#send('nextTetrahedra', stream, most);
    try {
      for (let chunk = next(); chunk.length > 0; chunk = next()) yield chunk;
    } finally {
      this.#send('endTetrahedra', stream);
    }
  }

  /**
   * Changes the curvature of `xy`, or the angle or the gap between two planes, without building again.
   * @param {{ curvature?: number, angle?: number, gap?: number }} options
   */
  reshape(options) {
    const [{ curvature, angle, gap } = {}] = /** @type {(SpaceOptions | undefined)[]} */ (checked('reshape', [options]));
    this.#send('reshape', { curvature, angle, gap });
    this.options = this.facts.options.includes('curvature') ? { curvature } : gap === undefined ? { angle } : { gap };
  }

  /**
   * Lists the steps of inserting a point into a hyperbolic plane or, with none, of digging out the complex. It changes nothing.
   * @param {Row} [point]
   * @returns {{ kinds: Uint32Array, triangles: Uint32Array }}
   */
  explain(point) {
    return this.#call('explain', point);
  }

  /**
   * @param {'sites' | 'edges' | 'triangles' | 'tetrahedra' | '4-simplices' | '5-simplices' | '6-simplices' | 'links' | 'recentred'} [what]
   * @param {{ areas?: boolean, picture?: Picture }} [options] `recentred` is the sites as they are seen from the centre of the picture.
   * @param {[]} none
   * @returns {string}
   */
  csv(what, options, ...none) {
    return this.#write('csv', what, options, ...none);
  }

  /**
   * @param {{ areas?: boolean }} [options] Sites with values or links have their cells' areas anyway.
   * @param {[]} none
   * @returns {string} The sites, the edges with their lengths, the other simplices, and any links.
   */
  json(options, ...none) {
    return this.#write('json', options, ...none);
  }

  /**
   * @param {{ what?: 'cells' | 'edges' | 'triangles', winding?: 'rfc7946' | 'd3' }} [options]
   * @returns {string} Of a diagram on the sphere.
   */
  geojson(options) {
    return this.#call('geojson', options);
  }

  /**
   * @param {{ frame?: number[] | null }} [options] With the frame that `read` gave, the points are in the file's coordinates.
   * @returns {string} The tetrahedra between two planes, as legacy VTK.
   */
  vtk(options) {
    return this.#call('vtk', options);
  }

  /** @param {Float64Array} lines For the layer `coast`: flat longitudes and latitudes. A NaN ends a line. */
  setCoast(lines) {
    this.#call('setCoast', lines);
  }

  /**
   * Says that the two planes are slices of a solid, which brings the view `whole` and a solid's layers.
   * @param {import('./solid.js').Solid} solid
   * @param {{ slices?: readonly number[] | null, frame?: readonly number[] | null }} options As `read` or the solid's `pair` gave them.
   * @returns {number[]} The slices as the solid counts them.
   */
  setSolid(solid, options) {
    const held = handles.get(solid);
    const { slices, ...repertoire } = this.#call('setSolid', held?.call === handles.get(this)?.call && held?.handle, options);
    Object.assign(this, repertoire);
    return slices;
  }

  /** @returns {{ expansion: number, big: number }} How many evaluations went to each exact stage. */
  stages() {
    return this.#call('stages');
  }

  /**
   * @param {Picture | readonly Picture[]} [picture] Several go in a row.
   * @returns {string} A standalone SVG document.
   */
  svg(picture) {
    return this.#call('svg', picture);
  }

  /**
   * @param {Picture | readonly Picture[]} [picture]
   * @returns {{ text: string, warnings: string[] }} A `tikzpicture` for each, and what to know before running TeX.
   */
  tikz(picture) {
    return this.#call('tikz', picture);
  }

  /**
   * Returns a picture with the flat pixels of its sites' dots, for a page that has to know at once what a finger is on.
   * @param {Picture} [picture]
   * @returns {Drawing}
   */
  draw(picture) {
    return this.#call('draw', picture);
  }

  /**
   * @param {Picture} [picture]
   * @returns {string[]} Its own layers, or else those that suit its data.
   */
  layersFor(picture) {
    return this.#call('layersFor', picture);
  }

  /**
   * Says what is under a pixel of a picture.
   * @param {Pixel} pixel
   * @param {Picture} [picture]
   * @param {[]} none
   * @returns {Pick}
   */
  pick(pixel, picture, ...none) {
    return this.#call('pick', pixel, picture, ...none);
  }

  /**
   * Returns where a site is drawn, or null if it is out of sight.
   * @param {number} id
   * @param {Picture} [picture]
   * @param {[]} none
   * @returns {Pixel | null}
   */
  pixel(id, picture, ...none) {
    return this.#call('pixel', id, picture, ...none);
  }

  /**
   * Returns the part of a picture that depends on a site, or null if it may be all.
   * @param {number} id
   * @param {Picture} [picture]
   * @param {[]} none
   * @returns {number[] | null}
   */
  footprint(id, picture, ...none) {
    return this.#call('footprint', id, picture, ...none);
  }

  /**
   * Returns the camera after a gesture on a picture.
   * @param {Gesture} gesture
   * @param {Picture} [picture]
   * @returns {Camera}
   */
  travel(gesture, picture) {
    return this.#call('travel', gesture, picture);
  }

  /** Releases the memory. Later calls throw `freed`; freeing again does nothing. */
  free() {
    forget(this, this.#send);
  }
}
