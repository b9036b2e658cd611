// The straight pieces of the parcels' outlines, and how two of them lie against each other.
import { type Plane, type Point, signedArea } from "@conrbds/core/internal";

/** Each side has its parcel on the left. */
export interface Sides {
  /** x and y of both ends of each side in turn. */
  ends: number[];
  owners: number[];
  /** Where the sides of each parcel start, and those of the last end. */
  starts: number[];
  /** Two sides of each outline. */
  samples: number[];
}

export function listSides({ shapes, seam }: Plane): Sides {
  const ends: number[] = [];
  const owners: number[] = [];
  const starts = [0];
  const samples: number[] = [];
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
      if (owners.length > first) samples.push(first, (first + owners.length) >> 1);
      for (const hole of holes) addRing(hole, parcel, true);
    }
    starts.push(owners.length);
  });
  return { ends, owners, starts, samples };
}

/** How a side lies against a longer one. */
export class Encounter {
  /** The length that they have abreast, and the most that they are apart there. */
  run = 0;
  width = 0;
  distance = 0;
  /** If they cross: the least that an end lies off the other side's line. */
  crossing = 0;
  /** Either runs along neither axis. */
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
    this.isSlanted = (dx !== 0 && dy !== 0) || (ends[b] !== ends[b + 2] && ends[b + 1] !== ends[b + 3]);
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

  private lengthOf(side: number): number {
    const { ends } = this;
    return Math.sqrt((ends[4 * side + 2] - ends[4 * side]) ** 2 + (ends[4 * side + 3] - ends[4 * side + 1]) ** 2);
  }
}

function distanceTo(length: number, along: number, off: number): number {
  return Math.sqrt(Math.max(0, -along, along - length) ** 2 + off * off);
}
