import type { Parcels } from "@conrbds/core";
import { areaOf, boxOf, flatten, type Point } from "@conrbds/core/internal";

export interface ParcelMap {
  /** For each feature, the `d` of an SVG path, to be filled by the even-odd rule. Empty if it has no polygon. */
  paths: string[];
  /** The middle of the box round each feature's largest polygon. */
  centres: [x: number, y: number][];
  /** What the map takes of the room that it was given. */
  width: number;
  height: number;
}

/** Fits the parcels into a box whose corner is at 0, 0, with north up. */
export function mapParcels(parcels: Parcels, width: number, height: number): ParcelMap {
  const { shapes } = flatten(parcels);
  const [left, bottom, right, top] = boxOf(shapes.flat(2));
  const fit = Math.min(width / (right - left), height / (top - bottom));
  const scale = Number.isFinite(fit) ? fit : 1;
  const place = ([x, y]: Point): Point => [
    Math.round((x - left) * scale * 100) / 100,
    Math.round((top - y) * scale * 100) / 100,
  ];
  const trace = (ring: Point[]): string => {
    const stops = ring.slice(1).map((point) => place(point).join(" "));
    return `M${stops.filter((stop, i) => stop !== stops[i - 1]).join(" ")}z`;
  };
  const centres = shapes.map((polygons): Point => {
    const [largest] = polygons.map(([outline]) => outline).sort((a, b) => areaOf(b) - areaOf(a));
    const [x1, y1, x2, y2] = largest ? boxOf([largest]) : [left, top, left, top];
    return place([(x1 + x2) / 2, (y1 + y2) / 2]);
  });
  const paths = shapes.map((polygons) => polygons.flat().map(trace).join(""));
  return { paths, centres, width: Math.max(0, right - left) * scale, height: Math.max(0, top - bottom) * scale };
}
