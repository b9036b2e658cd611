import type { Coordinates, ParcelMap } from "@conrbds/report";
import { geoAzimuthalEqualArea, geoCentroid, geoCircle } from "d3-geo";
import type { Dataset } from "../model/dataset";

export type Point = [x: number, y: number];

/** Places in any unit, with y growing downwards. */
export interface Layout {
  positions: Map<number, Point>;
  corners: [Point, Point];
  /** Only for data with coordinates or parcels. */
  map?: Pick<Projected, "reds" | "blues" | "borders"> & { discs: Point[][]; shapes?: Path2D[] };
}

interface Projected {
  project(point: Point): Point;
  reds: Point[];
  blues: Point[];
  borders: Point[][];
  corners: [Point, Point];
}

const KM_PER_DEGREE = 111.195;
const CORNERS_OF_A_DISC = 60;

function pointsOf(flat: ArrayLike<number>): Point[] {
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

export function cornersOf(points: Iterable<Point>): [Point, Point] {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return left <= right
    ? [
        [left, top],
        [right, bottom],
      ]
    : [
        [0, 0],
        [0, 0],
      ];
}

function projectAll({ geographic, ...places }: Coordinates, lines: number[][]): Projected {
  const sites = pointsOf(places.reds);
  let project = ([x, y]: Point): Point => [x, -y];
  if (geographic) {
    const [longitude, latitude] = geoCentroid({ type: "MultiPoint", coordinates: sites });
    project = geoAzimuthalEqualArea().rotate([-longitude || 0, -latitude || 0]) as (point: Point) => Point;
  }
  const reds = sites.map(project);
  const blues = pointsOf(places.blues).map(project);
  const borders = lines.map((line) => pointsOf(line).map(project));
  return { project, reds, blues, borders, corners: cornersOf(reds.concat(blues)) };
}

function discAround(centre: Point, radius: number, geographic: boolean): Point[] {
  if (geographic) {
    return geoCircle()
      .center(centre)
      .radius(Math.min(179, radius / KM_PER_DEGREE))().coordinates[0] as Point[];
  }
  return Array.from({ length: CORNERS_OF_A_DISC + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / CORNERS_OF_A_DISC;
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  });
}

const projections = new WeakMap<Coordinates, Projected>();

const outlines = new WeakMap<ParcelMap, Path2D[]>();

/** A red without a polygon has no position. */
export function layOutParcels(parcels: ParcelMap, drawn: readonly number[]): Layout {
  const { paths, centres, width, height } = parcels;
  const shapes = outlines.get(parcels) ?? paths.map((path) => new Path2D(path));
  outlines.set(parcels, shapes);
  return {
    positions: new Map(drawn.filter((red) => paths[red]).map((red) => [red, centres[red]])),
    corners: [
      [0, 0],
      [width, height],
    ],
    map: { reds: centres, blues: [], borders: [], discs: [], shapes },
  };
}

export function layOutMap(
  { borders = [], coverRadius }: Dataset,
  coordinates: Coordinates,
  drawn: readonly number[],
  chosen: readonly number[],
): Layout {
  const projected = projections.get(coordinates) ?? projectAll(coordinates, borders);
  projections.set(coordinates, projected);
  const { reds, geographic } = coordinates;
  const discs = coverRadius
    ? chosen.map((red) =>
        discAround([reds[2 * red], reds[2 * red + 1]], coverRadius, geographic).map(projected.project),
      )
    : [];
  return {
    positions: new Map(drawn.map((red) => [red, projected.reds[red]])),
    corners: projected.corners,
    map: { ...projected, discs },
  };
}
