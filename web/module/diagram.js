// A diagram in Go's memory, seen from JavaScript.
import { refusal } from './runtime.js';
import { toCsv, toJson } from './tables.js';

/** @import { Call } from './runtime.js' */
/** @import { Camera, Complex, Gesture, Location, Pick, Picture, Pixel, Row, Rows, Space, SpaceOptions, Stop, Sweep, Voronoi } from './types.js' */

/** @param {ArrayBufferView} array */
export const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** @param {unknown} id */
function checkId(id) {
  if (typeof id === 'number' && id === id >>> 0) return id;
  throw refusal({ code: 'unknown-site', message: `${String(id)} is not a site id. Use one that insert returned.` });
}

/**
 * @param {readonly Row[]} rows
 * @param {number} width
 */
function flatten(rows, width) {
  const flat = new Float64Array(rows.length * width);
  for (let row = 0; row < rows.length; row++) {
    const point = rows[row];
    if (typeof point !== 'object' || point?.length !== width) {
      throw refusal({ code: 'shape', row, message: `Row ${row}: a point here is an array of ${width} numbers.` });
    }
    for (let k = 0; k < width; k++) {
      if (typeof point[k] !== 'number') {
        throw refusal({ code: 'not-finite', row, message: `Row ${row}: a coordinate is not a number. Convert it first.` });
      }
      flat[row * width + k] = point[k];
    }
  }
  return flat;
}

/**
 * Made outside the class, so that it cannot keep its diagram alive.
 * @param {Call} call
 * @param {number} handle
 * @returns {(name: string, ...args: unknown[]) => any}
 */
function bind(call, handle) {
  return (name, ...args) => call(name, handle, ...args);
}

/** Releases the diagrams that were forgotten. */
const forgotten = new FinalizationRegistry((/** @type {ReturnType<typeof bind>} */ call) => call('free'));

export class Diagram {
  #call;

  /**
   * Use `ec.diagram(space, options)`.
   * @param {Call} call
   * @param {Space} space
   * @param {SpaceOptions} [options]
   */
  constructor(call, space, options) {
    const made = call('diagram', 0, String(space), options);
    this.#call = bind(call, made.handle);
    forgotten.register(this, this.#call, this);
    /** @readonly */
    this.space = space;
    const known = { sphere: ['method'], lonlat: ['method'], planes: ['angle', 'gap'] }[String(space)] ?? [];
    const given = Object.entries(options ?? {}).filter(([name, value]) => known.includes(name) && value !== undefined && value !== null);
    /** @type {SpaceOptions} */
    this.options = space === 'ball' ? { dimension: made.width } : Object.fromEntries(given);
    /** The number of coordinates in a row. @readonly @type {number} */
    this.width = made.width;
    /** The views of `svg`, the default first. @readonly @type {string[]} */
    this.views = made.views;
    /** @readonly @type {string[]} */
    this.layers = made.layers;
    /** @readonly @type {string[]} */
    this.defaultLayers = made.defaultLayers;
  }

  /** @param {Rows} points */
  #rows(points) {
    if (Array.isArray(points)) return bytesOf(flatten(points, this.width));
    // The tag, unlike instanceof, also knows arrays from another frame.
    const tag = ArrayBuffer.isView(points) && points[Symbol.toStringTag];
    if (tag === 'Float64Array') return bytesOf(/** @type {Float64Array} */ (points));
    if (tag === 'Float32Array') return bytesOf(new Float64Array(/** @type {Float32Array} */ (points)));
    throw refusal({ code: 'shape', message: 'Give the points as an array of rows, or as a flat Float64Array.' });
  }

  /** @param {Row} point */
  #row(point) {
    return this.#rows([point]);
  }

  /**
   * Adds points and returns the id of each. A row at the place of a site gets that site's id.
   * @param {Rows} points
   * @param {{ labels?: readonly string[] }} [options]
   * @returns {Uint32Array}
   */
  insert(points, options) {
    const rows = Array.isArray(points) ? points.length : Math.floor((points?.length ?? 0) / this.width);
    if (rows > 1) this.#call('checkRoom', rows);
    const labels = options?.labels?.length ? options.labels : undefined;
    if (labels && labels.length !== rows) {
      throw refusal({ code: 'shape', message: `There are ${rows} rows and ${labels.length} labels. Give one for each row.` });
    }
    return this.#call('insert', this.#rows(points), labels?.map((text) => String(text ?? '').replaceAll('\0', '')).join('\0'));
  }

  /** @param {number} id */
  remove(id) {
    this.#call('remove', checkId(id));
  }

  /**
   * Puts a site somewhere else. It keeps its id.
   * @param {number} id
   * @param {Row} point
   */
  move(id, point) {
    this.#call('move', checkId(id), this.#row(point));
  }

  /**
   * @param {number} id
   * @returns {string} The site's label, or ''.
   */
  label(id) {
    return this.#call('label', checkId(id));
  }

  /** @returns {string[]} The label of each site, in the order of ids. */
  labels() {
    return this.#call('labels');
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
    return this.#call('point', checkId(id));
  }

  /**
   * @param {ArrayLike<number>} pairs Flat ids, such as edges.
   * @returns {Float64Array} The distance between each two.
   */
  lengths(pairs) {
    return this.#call('lengths', bytesOf(Uint32Array.from(pairs)));
  }

  /** @returns {number[]} The numbers of sites, edges, triangles and so on. */
  counts() {
    return this.#call('counts');
  }

  /** @returns {{ sites: Uint32Array, points: Float64Array }} The ids, ascending, and their flat rows. */
  points() {
    return this.#call('points');
  }

  /**
   * @param {Row} point
   * @returns {Location}
   */
  locate(point) {
    return this.#call('locate', this.#row(point));
  }

  /**
   * @param {Rows} points
   * @returns {{ sites: Uint32Array, distances: Float64Array }}
   */
  nearest(points) {
    return this.#call('nearest', this.#rows(points));
  }

  /**
   * @param {{ only?: keyof Complex }} [options]
   * @returns {Complex}
   */
  extract(options) {
    return this.#call('extract', options);
  }

  /** @returns {Voronoi} */
  voronoi() {
    return this.#call('voronoi');
  }

  /**
   * Runs the sweep circle in a hyperbolic plane, to the end if no stop is given.
   * @param {Stop} [stop]
   * @returns {Sweep}
   */
  sweep(stop) {
    return this.#call('sweep', stop);
  }

  /** @returns {{ edges: Uint32Array, lengths: Float64Array }} */
  spanningTree() {
    return this.#call('spanningTree');
  }

  /**
   * Yields the tetrahedra between two planes in flat chunks, so that any number can be used without being stored.
   * @param {{ chunk?: number }} [options] The most in a chunk.
   * @returns {Generator<Uint32Array, void, void>}
   */
  *tetrahedra(options) {
    const stream = this.#call('startTetrahedra');
    const next = () => this.#call('nextTetrahedra', stream, options?.chunk ?? 65_536);
    try {
      for (let chunk = next(); chunk.length > 0; chunk = next()) yield chunk;
    } finally {
      this.#call('endTetrahedra', stream);
    }
  }

  /**
   * Changes the angle or the gap between two planes, which changes no tetrahedron.
   * @param {{ angle?: number, gap?: number }} options
   */
  reshape(options) {
    this.#call('reshape', options);
    this.options = options.gap === undefined ? { angle: options.angle } : { gap: options.gap };
  }

  /**
   * Lists the steps of inserting a point into a hyperbolic plane or, with none, of digging out the complex. It changes nothing.
   * @param {Row} [point]
   * @returns {{ kinds: Uint32Array, triangles: Uint32Array }}
   */
  explain(point) {
    return this.#call('explain', point && this.#row(point));
  }

  /**
   * @param {'sites' | 'edges' | 'triangles' | 'tetrahedra' | '4-simplices' | '5-simplices' | '6-simplices'} [what]
   * @returns {string}
   */
  csv(what = 'sites') {
    return toCsv(this, what);
  }

  /** @returns {string} The sites, the edges with their lengths, and the other simplices. */
  json() {
    return toJson(this);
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
    this.#call('setCoast', bytesOf(Float64Array.from(lines)));
  }

  /** @returns {{ expansion: number, big: number }} How many evaluations went to each exact stage. */
  stages() {
    return this.#call('stages');
  }

  /**
   * @param {Picture} [picture]
   * @returns {string} A standalone SVG document.
   */
  svg(picture) {
    return this.#call('svg', picture);
  }

  /**
   * Says what is under a pixel of a picture.
   * @param {Pixel} pixel
   * @param {Picture} [picture]
   * @returns {Pick}
   */
  pick(pixel, picture) {
    return this.#call('pick', pixel, picture);
  }

  /**
   * Returns where a site is drawn, or null if it is out of sight.
   * @param {number} id
   * @param {Picture} [picture]
   * @returns {Pixel | null}
   */
  pixel(id, picture) {
    return this.#call('pixel', checkId(id), picture);
  }

  /**
   * Returns the part of a picture that depends on a site, or null if it may be all.
   * @param {number} id
   * @param {Picture} [picture]
   * @returns {number[] | null}
   */
  footprint(id, picture) {
    return this.#call('footprint', checkId(id), picture);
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
    if (forgotten.unregister(this)) this.#call('free');
  }
}
