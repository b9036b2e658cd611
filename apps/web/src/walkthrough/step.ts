import type { Adjacency } from "@conrbds/core";
import { listOf } from "../model/words";
import { instance } from "./small-instance";

/** One stop of the walkthrough: what to say, and what to draw. */
export interface Step {
  title: string;
  text: string;
  conflicts?: [number, number][];
  purple?: number[];
  /** Reds that are still in play; the others fade. */
  kept?: number[];
  /** The blues that each red kept, and so its weight. */
  sparsified?: { cover: Adjacency; weights: [red: number, weight: number][] };
  chosen?: number[];
  seed?: number[];
  path?: number[];
  /** Amounts to compare, as bars. */
  tally?: [label: string, amount: number][];
}

export function namesOf(reds: readonly number[]): string {
  return listOf(reds.map((red) => instance.reds[red]).sort());
}
