// Reads GeoJSON as GIS programs do, with straight sides, through JSTS.
import SimplePointInAreaLocator from 'jsts/org/locationtech/jts/algorithm/locate/SimplePointInAreaLocator.js';
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import Location from 'jsts/org/locationtech/jts/geom/Location.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';

export const RADIAN = Math.PI / 180;
const reader = new GeoJSONReader(new GeometryFactory());

export const shapeOf = (geometry) => reader.read(geometry);
export const ringsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates).map(([ring]) => ring);

/** Says why a shape is not valid, or nothing. */
export const flawOf = (shape) => new IsValidOp(shape).getValidationError()?.toString();

export function whereIn(shape, [lon, lat]) {
  const found = SimplePointInAreaLocator.locate(new Coordinate(lon, lat), shape);
  return { [Location.INTERIOR]: 'inside', [Location.BOUNDARY]: 'on', [Location.EXTERIOR]: 'outside' }[found];
}

/** The area of the sphere inside rings whose sides are straight in longitude and latitude. */
export function areaOf(geometry) {
  let area = 0;
  for (const ring of ringsOf(geometry)) {
    // Measured from one of its own parallels, a small ring keeps its digits.
    const base = ring[0][1];
    for (let i = 1; i < ring.length; i++) {
      const [[west, from], [east, to]] = [ring[i - 1], ring[i]];
      const [rise, half] = [((from - base + (to - base)) / 2) * RADIAN, ((to - from) / 2) * RADIAN];
      const sag = Math.abs(half) < 1e-3 ? (half * half) / 6 : 1 - Math.sin(half) / half;
      const height = 2 * Math.cos(base * RADIAN + rise / 2) * Math.sin(rise / 2) - sag * Math.sin(base * RADIAN + rise);
      area += (west - east) * RADIAN * height;
    }
  }
  return area;
}
