import { someOf } from "@conrbds/core/internal";
import type { Advice } from "@conrbds/tables/file";
import { findMixture, webMercatorToDegrees } from "../places/crs";
import type { PlaceOptions } from "../places/places";
import type { Points } from "./read-points";

export interface CommonSystem {
  geographic: boolean;
  /** The positions of the two sets of points. */
  first: Float64Array;
  second: Float64Array;
  /** What a radius is to be multiplied by. */
  scale: number;
  /** Of a radius, in words. */
  unit: string;
}

/** Brings two sets of points into a system in which distances are true, or refuses. They may be the same set. */
export function commonSystem(one: Points, other: Points): CommonSystem {
  const { file } = other.attributes.table;
  const [first, second, { geographic }] = [one.positions, other.positions, one];
  const asPlanar: Advice<PlaceOptions> = [{ coordinates: "planar" }, "if they are the same"];
  if (other.geographic !== geographic)
    throw file.refusal("One file has latitude and longitude, the other x and y. Use one kind.", asPlanar);
  if (geographic) return { geographic, first, second, scale: 1, unit: "km" };
  const systems = file.options.coordinates ? [] : [one, other].flatMap(({ crs }) => crs ?? []);
  const names = [...new Set(systems.map(({ name }) => name))];
  if (names.length > 1) throw file.refusal(`The files are in ${someOf(names)}. Put both in one system.`, asPlanar);
  if (systems[0]?.isWebMercator) {
    file.note("Web Mercator, whose stretch is undone, so that radii are metres on the ground");
    const [onEarth, otherOnEarth] = [first, second].map(webMercatorToDegrees);
    return { geographic: true, first: onEarth, second: otherOnEarth, scale: 1e-3, unit: "metres" };
  }
  if (one !== other && findMixture(Float64Array.from([...first, ...second])))
    file.warn("Two systems seem to be mixed: one file has degrees, and the other metres. Put both in one.");
  return { geographic, first, second, scale: 1, unit: "the unit of x and y" };
}
