// Which parcels touch. Surveyed borders seldom share their vertices and never quite coincide, so exact predicates miss
// them. Instead an R-tree pairs the sides that lie close, and two parcels share a border if their sides run together,
// within a tolerance, for more than twice that tolerance. A shorter run is what noise makes of a corner.
import { areaOf, type Plane, type Point } from "@conrbds/core/internal";
import { SideIndex } from "./side-index";
import { Encounter, listSides, type Sides } from "./sides";

/** A "gap" is a border but for a strip that is a little too wide. */
export type Contact = "border" | "corner" | "overlap" | "gap";

export interface Tolerances {
  /** Sides this close coincide. */
  noise: number;
  /** The same for a slanted side, off which rounding moves a vertex that lay on it. */
  rounding: number;
  /** Sides this close are reported. */
  gap: number;
}

/** `step` is what the coordinates were rounded to. */
export function tolerancesFor({ shapes }: Plane, step: number): Tolerances {
  const sizes = Float64Array.from(
    shapes.flatMap((parts) =>
      parts.length > 0 ? Math.sqrt(parts.reduce((sum, [outline]) => sum + areaOf(outline), 0)) : [],
    ),
  ).sort();
  const small = sizes.find((size, i) => size > 0 && i >= Math.floor(sizes.length / 10)) ?? 1;
  // A thousandth of a small parcel, but for large ones no more than a survey's error, lest it bridge a road.
  const noise = Math.min(small / 1000, Math.max(0.25, small / 10_000));
  const rounding = Math.max(noise, Math.min(1.5 * step, small / 50));
  return { noise, rounding, gap: Math.min(40 * rounding, small / 20) };
}

export interface Meeting {
  first: number;
  second: number;
  contact: Contact;
  /** The widest that a gap is. */
  width: number;
  /** A gap may close at a corner. */
  touches: boolean;
}

const SIDES_KEPT = 16;

/** What is known of two parcels. Runs are counted in their tolerance. */
class Pair {
  width = 0;
  touches = false;
  overlaps = false;
  /** The first few that lie close to the other parcel. */
  readonly sides: number[] = [];
  private run = 0;
  /** At the tolerance that was asked for. Kept apart, so that a wide one cannot turn a short border into a corner. */
  private askedRun = 0;
  private gapRun = 0;
  /** With both parcels on one side, less that with one on each, since a spike has both. */
  private oneSidedRun = 0;

  constructor(
    readonly first: number,
    readonly second: number,
  ) {}

  get contact(): Contact | undefined {
    if (this.overlaps || this.oneSidedRun > 2) return "overlap";
    if (Math.max(this.run, this.askedRun) > 2) return "border";
    if (this.gapRun > 2) return "gap";
    return this.touches ? "corner" : undefined;
  }

  see(met: Encounter, { noise, rounding, gap }: Tolerances, asked: number | undefined): void {
    const { run, width } = met;
    // Even a tolerance of 0 allows for the error of arithmetic.
    const own = Math.min(met.isSlanted ? rounding : noise, asked ?? Infinity) || noise / 1e6;
    const widest = Math.max(own, asked ?? 0);
    if (met.isShared) this.run = Infinity;
    if (width <= own) {
      this.run += run / own;
      this.oneSidedRun += (met.isSameWay ? run : -run) / gap;
    }
    if (width <= widest) this.askedRun += run / widest;
    if (width <= gap && run > 0) {
      this.gapRun += run / gap;
      this.width = Math.max(this.width, width);
    }
    this.touches ||= met.distance <= widest;
    this.overlaps ||= met.crossing > Math.max(widest, rounding);
  }
}

/** The point at this depth behind the middle of a side. */
function pointBehind({ ends }: Sides, side: number, depth: number): Point {
  const [x1, y1, x2, y2] = ends.slice(4 * side, 4 * side + 4);
  const step = depth / Math.hypot(x2 - x1, y2 - y1);
  return [(x1 + x2) / 2 - step * (y2 - y1), (y1 + y2) / 2 + step * (x2 - x1)];
}

/** Every two parcels that meet. `asked` is a tolerance in place of the usual ones. */
export async function findContacts(plane: Plane, usual: Tolerances, asked?: number): Promise<Meeting[]> {
  // The library is an ES module alone, which the CommonJS build can load only in this way.
  const { default: Tree } = await import("flatbush");
  const sides = listSides(plane);
  const { owners } = sides;
  const index = new SideIndex(Tree, sides, plane);
  const pairs = new Map<number, Pair>();
  const pairOf = (one: number, other: number): Pair => {
    const [first, second] = [Math.min(one, other), Math.max(one, other)];
    const key = first * plane.shapes.length + second;
    if (!pairs.has(key)) pairs.set(key, new Pair(first, second));
    return pairs.get(key) as Pair;
  };
  const within = { ...usual, gap: Math.max(usual.gap, 2 * (asked ?? 0)) };
  const met = new Encounter(sides.ends);
  for (let side = 0; side < owners.length; side++)
    for (const other of index.near(side, within.gap)) {
      met.measure(side, other);
      if (met.distance > within.gap) continue;
      const pair = pairOf(owners[side], owners[other]);
      pair.see(met, within, asked);
      if (pair.sides.length < SIDES_KEPT) pair.sides.push(side, other);
    }

  // One parcel may lie on another with no sides that cross. A point just behind a side then lies in both.
  const doubtful = [...pairs.values()].flatMap((pair) => (pair.contact === "border" ? [] : pair.sides));
  for (const side of new Set(doubtful.concat(sides.samples))) {
    const holders = index.holding(pointBehind(sides, side, 2 * Math.max(usual.rounding, asked ?? 0)));
    for (const other of holders.includes(owners[side]) ? holders : [])
      if (other !== owners[side]) pairOf(owners[side], other).overlaps = true;
  }
  return [...pairs.values()].filter((pair): pair is Pair & Meeting => pair.contact !== undefined);
}
