// Lawler's partition, for "leave out at least so many reds of this selection".
import type { Candidate } from "./pool";

/** The selections that hold `required` and avoid `forbidden`, on top of the user's own constraints. */
export interface Part {
  required: number[];
  forbidden: number[];
  /** Proven: none of them scores more. */
  bound: number;
  /** A selection that meets the bound, without its dead weight. */
  best?: Candidate;
}

/** Disjoint parts that together hold every selection of `part` which leaves out at least `count` of `reds`. */
export function split(part: Part, reds: readonly number[], count: number): Part[] {
  const { required, forbidden } = part;
  const free = reds.filter((red) => !required.includes(red) && !forbidden.includes(red));
  const missing = count - reds.filter((red) => forbidden.includes(red)).length;
  return free.slice(0, Math.max(0, free.length - missing + 1)).map((red, i) => ({
    ...part,
    best: undefined,
    required: [...required, ...free.slice(0, i)],
    forbidden: [...forbidden, ...(free.length - i === missing ? free.slice(i) : [red])],
  }));
}
