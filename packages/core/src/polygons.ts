// GeoJSON's polygons, checked and laid flat.
import { InputError, type SourceLocation } from "./errors";
import type { Parcels } from "./located";
import { quoteName } from "./names";

export type Point = [x: number, y: number];
/** An outline and then its holes. Each ends where it starts. */
export type Polygon = Point[][];

const METRES_IN_A_DEGREE = 111_195;

function isRing(ring: unknown): ring is Point[] {
  return (
    Array.isArray(ring) && ring.every((at) => Array.isArray(at) && Number.isFinite(at[0]) && Number.isFinite(at[1]))
  );
}

/** A feature without a geometry has none. `what` starts an error. */
export function polygonsOf(geometry: unknown, what = "A parcel", place: SourceLocation = {}): Polygon[] {
  if (geometry === null || geometry === undefined) return [];
  const { type, coordinates, geometries } = geometry as Record<string, unknown>;
  if (type === "GeometryCollection" && Array.isArray(geometries))
    // Clipping leaves stray points and lines beside the polygons.
    return geometries.flatMap((part) => (/Point|Line/.test(part?.type) ? [] : polygonsOf(part, what, place)));
  if (type !== "Polygon" && type !== "MultiPolygon") {
    const remedy = /Point/.test(String(type))
      ? "Remove it, or give a file of points with --points."
      : "Remove it, or make it one.";
    throw new InputError(
      `${what} is ${typeof type === "string" ? `a ${quoteName(type)}, not a` : "no"} polygon. ${remedy}`,
      place,
    );
  }
  const polygons = type === "Polygon" ? [coordinates] : coordinates;
  if (!Array.isArray(polygons) || !polygons.every((rings) => Array.isArray(rings) && rings.every(isRing)))
    throw new InputError(`${what} has coordinates that do not fit a ${type}. Export the file again.`, place);
  const closed = (ring: Point[]): Point[] => {
    const [first, last] = [ring[0], ring[ring.length - 1]];
    return first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
  };
  return (polygons as Polygon[])
    .filter(([outline = []]) => outline.length > 2)
    .map((rings) => rings.filter(({ length }) => length > 2).map(closed));
}

export type Box = [left: number, bottom: number, right: number, top: number];

export function boxOf(rings: Point[][], across = (x: number): number => x): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings)
    for (const point of ring) {
      const x = across(point[0]);
      if (x < left) left = x;
      if (x > right) right = x;
      if (point[1] < bottom) bottom = point[1];
      if (point[1] > top) top = point[1];
    }
  return [left, bottom, right, top];
}

/** Negative if the ring runs clockwise. */
export function signedArea(ring: Point[]): number {
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++)
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  return twice / 2;
}

export function areaOf(ring: Point[]): number {
  return Math.abs(signedArea(ring));
}

export interface Plane {
  /** The polygons of each parcel. */
  shapes: Polygon[][];
  /** What one unit of y in the file is here. */
  scale: number;
  /** For a map of the whole world: the x of 180° west, and minus that of 180° east. */
  seam?: number;
}

/** Degrees become metres at the middle latitude, which keeps straight borders straight. Land on both sides of 180° is joined. */
export function flatten({ features, geographic }: Parcels): Plane {
  const shapes = features.map(({ geometry }) => polygonsOf(geometry));
  if (!geographic) return { shapes, scale: 1 };
  const rings = shapes.flat(2);
  const eastward = (x: number): number => (x < 0 ? x + 360 : x);
  const [left, bottom, right, top] = boxOf(rings);
  const [west, , east] = boxOf(rings, eastward);
  const isShifted = right - left > 180 && east - west < 180;
  const wide = METRES_IN_A_DEGREE * Math.max(0.01, Math.cos(((bottom + top) / 360) * Math.PI));
  const place = ([x, y]: Point): Point => [(isShifted ? eastward(x) : x) * wide, y * METRES_IN_A_DEGREE];
  return {
    shapes: shapes.map((polygons) => polygons.map((polygon) => polygon.map((ring) => ring.map(place)))),
    scale: METRES_IN_A_DEGREE,
    seam: isShifted ? undefined : -180 * wide,
  };
}

/** The box around points that are listed as x and y in turn. */
export function extentOf(...lists: Float64Array[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const positions of lists)
    positions.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], value);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], value);
    });
  return box;
}
