import { type Adjacency, InputError, PairList } from "@conrbds/core";
import { LIMITS } from "@conrbds/tables/file";
import type KDBush from "kdbush";

/** The mean radius of the Earth. */
const EARTH_KM = 6371.0088;
const RADIANS = Math.PI / 180;
/** A micrometre, so that a distance equal to the radius counts whichever way it was rounded. */
const SLACK_KM = 1e-9;
const PROBES = 100;

type Search = (x: number, y: number) => number[];

async function indexOf(positions: Float64Array, place: (x: number) => number): Promise<KDBush> {
  // The library is an ES module alone, which the CommonJS build can load only in this way.
  const { default: Index } = await import("kdbush");
  const index = new Index(positions.length / 2);
  for (let i = 0; i < positions.length; i += 2) index.add(place(positions[i]), positions[i + 1]);
  return index.finish();
}

async function planarSearch(targets: Float64Array, radius: number): Promise<Search> {
  const index = await indexOf(targets, (x) => x);
  // Decimal coordinates are rounded in proportion to their size: 0.4 − 0.1 computes as more than 0.3.
  return (x, y) => index.within(x, y, radius + 4 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + radius));
}

function greatCircleKm(x1: number, y1: number, x2: number, y2: number): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const share = haversine(y2 - y1) + Math.cos(y1 * RADIANS) * Math.cos(y2 * RADIANS) * haversine(x2 - x1);
  return 2 * EARTH_KM * Math.asin(Math.min(1, Math.sqrt(share)));
}

/** Searches the box around the circle, which may cross the date line or hold a pole. */
async function geographicSearch(targets: Float64Array, radius: number): Promise<Search> {
  const wrap = (longitude: number): number => (longitude + 360) % 360;
  const index = await indexOf(targets, wrap);
  const height = radius / EARTH_KM / RADIANS + 1e-6;
  return (x, y) => {
    const holdsPole = Math.abs(y) + height >= 90;
    const width = holdsPole
      ? 360
      : Math.asin(Math.min(1, Math.sin(height * RADIANS) / Math.cos(y * RADIANS))) / RADIANS;
    return (holdsPole ? [0] : [-360, 0, 360])
      .flatMap((turn) => index.range(wrap(x) + turn - width, y - height, wrap(x) + turn + width, y + height))
      .filter((i) => greatCircleKm(x, y, targets[2 * i], targets[2 * i + 1]) <= radius + SLACK_KM);
  };
}

/** For each source, the targets no farther than `radius`. With `links` both are one set, and the result a graph. */
export async function withinRadius(
  sources: Float64Array,
  targets: Float64Array,
  radius: number,
  { geographic, links }: { geographic: boolean; links: boolean },
): Promise<Adjacency> {
  const search = await (geographic ? geographicSearch : planarSearch)(targets, radius);
  const count = sources.length / 2;
  const checkSize = (pairs: number): void => {
    if (pairs <= LIMITS.pairs) return;

    throw new InputError(
      `The ${links ? "link" : "cover"} radius joins more than ${LIMITS.pairs / 1e6} million pairs, which is the limit. Give a smaller radius or fewer points.`,
    );
  };
  // A few probes refuse a radius that is far too large before any memory is spent on it.
  const step = Math.ceil(count / PROBES);
  for (let i = 0, estimate = 0; step > 1 && i < count; i += step) {
    estimate += search(sources[2 * i], sources[2 * i + 1]).length * step;
    checkSize(estimate / (links ? 2 : 1));
  }
  const pairs = new PairList();
  for (let i = 0; i < count; i++) {
    for (const target of search(sources[2 * i], sources[2 * i + 1])) if (!links || target > i) pairs.add(i, target);
    checkSize(pairs.length);
  }
  return links ? pairs.toGraph(count) : pairs.toRows(count);
}
