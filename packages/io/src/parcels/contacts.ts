// Which parcels touch. Surveyed borders seldom share their vertices and never quite coincide, so exact predicates miss
// them. Instead an R-tree pairs the sides that lie close, and two parcels share a border if their sides run together,
// within a tolerance, for more than twice that tolerance. A shorter run is what noise makes of a corner.
import type Flatbush from "flatbush";
import { areaOf, boxOf, type Plane, type Point, type Polygon, signedArea } from "./shapes";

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

/** x and y of both ends of every side, whose it is, and two sides of each outline. A side has its parcel on the left. */
function listSides({ shapes, seam }: Plane): { ends: number[]; owners: number[]; starts: number[] } {
  const ends: number[] = [];
  const owners: number[] = [];
  const starts: number[] = [];
  const addRing = (given: Point[], parcel: number, isHole: boolean): void => {
    const ring = signedArea(given) < 0 === isHole ? given : given.toReversed();
    for (let i = 1; i < ring.length; i++) {
      const [[x1, y1], [x2, y2]] = [ring[i - 1], ring[i]];
      if (x1 === x2 && y1 === y2) continue;
      for (const sign of x1 === seam && x2 === seam ? [1, -1] : [1]) {
        ends.push(sign * x1, y1, sign * x2, y2);
        owners.push(parcel);
      }
    }
  };
  shapes.forEach((polygons, parcel) => {
    for (const [outline, ...holes] of polygons) {
      const first = owners.length;
      addRing(outline, parcel, false);
      if (owners.length > first) starts.push(first, (first + owners.length) >> 1);
      for (const hole of holes) addRing(hole, parcel, true);
    }
  });
  return { ends, owners, starts };
}

/** How a side lies against a longer one. */
class Encounter {
  /** The length that they have abreast, and the most that they are apart there. */
  run = 0;
  width = 0;
  distance = 0;
  /** If they cross: the least that an end lies off the other side's line. */
  crossing = 0;
  isSlanted = false;
  /** They have the same two ends, which no noise brings about. */
  isShared = false;
  /** Then both parcels lie on one side. */
  isSameWay = false;

  constructor(private readonly ends: number[]) {}

  measure(first: number, second: number): void {
    const { ends } = this;
    const isLonger = this.lengthOf(first) >= this.lengthOf(second);
    const a = 4 * (isLonger ? first : second);
    const b = 4 * (isLonger ? second : first);
    const length = this.lengthOf(a / 4);
    const dx = (ends[a + 2] - ends[a]) / length;
    const dy = (ends[a + 3] - ends[a + 1]) / length;
    // The shorter side's ends, along the longer one and off it.
    const along1 = (ends[b] - ends[a]) * dx + (ends[b + 1] - ends[a + 1]) * dy;
    const off1 = (ends[b + 1] - ends[a + 1]) * dx - (ends[b] - ends[a]) * dy;
    const along2 = (ends[b + 2] - ends[a]) * dx + (ends[b + 3] - ends[a + 1]) * dy;
    const off2 = (ends[b + 3] - ends[a + 1]) * dx - (ends[b + 2] - ends[a]) * dy;
    const from = Math.max(0, Math.min(along1, along2));
    const to = Math.min(length, Math.max(along1, along2));
    const slope = (off2 - off1) / (along2 - along1);
    this.isSlanted = dx !== 0 && dy !== 0;
    this.isShared =
      ends[a] === ends[b + 2] && ends[a + 1] === ends[b + 3] && ends[a + 2] === ends[b] && ends[a + 3] === ends[b + 1];
    this.isSameWay = along2 > along1;
    this.run = to > from && Math.abs(slope) < 1 ? to - from : 0;
    this.width = Math.max(Math.abs(off1 + slope * (from - along1)), Math.abs(off1 + slope * (to - along1)));
    // And the longer side's ends, against the shorter one.
    const short = this.lengthOf(b / 4);
    const ex = (along2 - along1) / short;
    const ey = (off2 - off1) / short;
    const back1 = along1 * ey - off1 * ex;
    const back2 = back1 - length * ey;
    const crosses = off1 * off2 < 0 && back1 * back2 < 0;
    this.crossing = crosses ? Math.min(Math.abs(off1), Math.abs(off2), Math.abs(back1), Math.abs(back2)) : 0;
    this.distance = crosses
      ? 0
      : Math.min(
          distanceTo(length, along1, off1),
          distanceTo(length, along2, off2),
          distanceTo(short, -along1 * ex - off1 * ey, back1),
          distanceTo(short, (length - along1) * ex - off1 * ey, back2),
        );
  }

  lengthOf(side: number): number {
    const { ends } = this;
    return Math.sqrt((ends[4 * side + 2] - ends[4 * side]) ** 2 + (ends[4 * side + 3] - ends[4 * side + 1]) ** 2);
  }
}

function distanceTo(length: number, along: number, off: number): number {
  return Math.sqrt(Math.max(0, -along, along - length) ** 2 + off * off);
}

/** What is known of two parcels. Runs are counted in their tolerance. */
interface Pair {
  run: number;
  /** At the tolerance that was asked for. A wider one must not turn a short border into a corner. */
  askedRun: number;
  gapRun: number;
  width: number;
  touches: boolean;
  overlaps: boolean;
  /** The first few that lie close to the other parcel. */
  sides: number[];
}

const SIDES_KEPT = 16;

export interface Meeting {
  first: number;
  second: number;
  contact: Contact;
  /** The widest that a gap is. */
  width: number;
  /** A gap may close at a corner. */
  touches: boolean;
}

function pairSides(
  Index: typeof Flatbush,
  ends: number[],
  owners: number[],
  usual: Tolerances,
  asked: number | undefined,
  pairOf: (a: number, b: number) => Pair,
): void {
  const gap = Math.max(usual.gap, 2 * (asked ?? 0));
  const index = new Index(owners.length);
  const withBox = <T>(
    side: number,
    margin: number,
    use: (left: number, bottom: number, right: number, top: number) => T,
  ): T => {
    const i = 4 * side;
    return use(
      Math.min(ends[i], ends[i + 2]) - margin,
      Math.min(ends[i + 1], ends[i + 3]) - margin,
      Math.max(ends[i], ends[i + 2]) + margin,
      Math.max(ends[i + 1], ends[i + 3]) + margin,
    );
  };
  const [add, search] = [index.add.bind(index), index.search.bind(index)];
  for (let side = 0; side < owners.length; side++) withBox(side, 0, add);
  index.finish();
  const met = new Encounter(ends);
  for (let side = 0; side < owners.length; side++)
    for (const other of withBox(side, gap, search)) {
      if (owners[other] <= owners[side]) continue;
      met.measure(side, other);
      if (met.distance > gap) continue;
      const pair = pairOf(owners[side], owners[other]);
      const own = Math.min(met.isSlanted ? usual.rounding : usual.noise, asked ?? Infinity) || usual.noise / 1e6;
      const widest = Math.max(own, asked ?? 0);
      if (met.isShared) pair.run = Infinity;
      else if (met.width <= own) pair.run += met.run / own;
      if (met.width <= widest) pair.askedRun += met.run / widest;
      if (met.width <= gap && met.run > 0) {
        pair.gapRun += met.run / gap;
        pair.width = Math.max(pair.width, met.width);
      }
      pair.touches ||= met.distance <= widest;
      pair.overlaps ||= met.crossing > Math.max(widest, usual.rounding);
      pair.overlaps ||= met.isSameWay && met.width <= own && met.run > 2 * gap;
      if (pair.sides.length < SIDES_KEPT) pair.sides.push(side, other);
    }
}

/** Every two parcels that meet. `asked` is a tolerance in place of the usual ones. */
export async function findContacts(plane: Plane, usual: Tolerances, asked?: number): Promise<Meeting[]> {
  // The libraries are ES modules, which the CommonJS build can load only in this way.
  const [{ default: Index }, { default: isInside }] = await Promise.all([
    import("flatbush"),
    import("point-in-polygon-hao"),
  ]);
  const { shapes } = plane;
  const { ends, owners, starts } = listSides(plane);
  if (owners.length === 0) return [];
  const pairs = new Map<number, Pair>();
  const pairOf = (a: number, b: number): Pair => {
    const key = Math.min(a, b) * shapes.length + Math.max(a, b);
    const pair = pairs.get(key) ?? {
      run: 0,
      askedRun: 0,
      gapRun: 0,
      width: 0,
      touches: false,
      overlaps: false,
      sides: [],
    };
    pairs.set(key, pair);
    return pair;
  };
  pairSides(Index, ends, owners, usual, asked, pairOf);

  // One parcel may lie on another with no sides that cross. A point just within a side then lies in both.
  const holds = (parcel: number, point: Point): boolean =>
    shapes[parcel].some((polygon: Polygon) => isInside(point, polygon) === true);
  const depth = 2 * Math.max(usual.rounding, asked ?? 0);
  const pointWithin = (side: number): Point | undefined => {
    const [x1, y1, x2, y2] = ends.slice(4 * side, 4 * side + 4);
    const step = depth / Math.hypot(x2 - x1, y2 - y1);
    const point: Point = [(x1 + x2) / 2 - step * (y2 - y1), (y1 + y2) / 2 + step * (x2 - x1)];
    return holds(owners[side], point) ? point : undefined;
  };
  const isBorder = ({ run, askedRun }: Pair): boolean => Math.max(run, askedRun) > 2;
  const parcels = new Index(shapes.length);
  for (const polygons of shapes)
    parcels.add(...(polygons.length > 0 ? boxOf(polygons.flat()) : boxOf([[[ends[0], ends[1]]]])));
  parcels.finish();
  const probe = (side: number): void => {
    const point = pointWithin(side);
    if (!point) return;
    for (const other of parcels.search(...point, ...point))
      if (other !== owners[side] && holds(other, point)) pairOf(owners[side], other).overlaps = true;
  };
  const probed = new Set([...pairs.values()].flatMap((pair) => (isBorder(pair) ? [] : pair.sides)));
  for (const side of starts) probed.add(side);
  for (const side of probed) probe(side);

  return [...pairs].flatMap(([key, pair]) => {
    const near = pair.gapRun > 2 ? "gap" : pair.touches && "corner";
    const contact = pair.overlaps ? "overlap" : isBorder(pair) ? "border" : near;
    return contact
      ? {
          first: Math.floor(key / shapes.length),
          second: key % shapes.length,
          contact,
          width: pair.width,
          touches: pair.touches,
        }
      : [];
  });
}
