import { dropDeadWeight, type Problem } from "@conrbds/core";
import type { Scale } from "./scale";

/** A selection without dead weight. */
export interface Candidate {
  reds: number[];
  score: number;
}

/** Every selection met so far, and those among them that have been given a rank. */
export class Pool {
  readonly ranked: Candidate[] = [];
  /** Those that differ enough from every ranked one, best first. */
  waiting: Candidate[] = [];
  private readonly met = new Map<string, Candidate>();
  private readonly required: Set<number>;

  constructor(
    private readonly problem: Problem,
    private readonly scale: Scale,
    private readonly minDifference: number,
  ) {
    this.required = new Set(problem.required);
  }

  /** How many reds of `earlier` a later selection must leave out. */
  mustLeaveOut(earlier: Candidate): number {
    return Math.max(1, Math.min(this.minDifference, earlier.reds.length - this.required.size));
  }

  /** The first of `earlier` that rules the candidate out. */
  findTooClose({ reds }: Candidate, earlier: readonly Candidate[] = this.ranked): Candidate | undefined {
    const held = new Set(reds);
    const leftOut = (other: Candidate): number => other.reds.reduce((count, red) => count + Number(!held.has(red)), 0);
    return earlier.find((other) => leftOut(other) < this.mustLeaveOut(other));
  }

  /** Takes a valid selection, and returns it without its dead weight. */
  add(selection: readonly number[]): Candidate {
    const { instance, required } = this.problem;
    const reds = dropDeadWeight(instance, selection, required).toSorted((a, b) => a - b);
    const key = reds.join();
    const known = this.met.get(key);
    if (known) return known;
    const candidate = { reds, score: this.scale.scoreOf(reds) };
    this.met.set(key, candidate);
    if (!this.findTooClose(candidate)) {
      const place = this.waiting.findLastIndex(({ score }) => score >= candidate.score) + 1;
      this.waiting.splice(place, 0, candidate);
    }
    return candidate;
  }

  rankNext(): Candidate {
    const [best] = this.waiting;
    this.ranked.push(best);
    this.waiting = this.waiting.filter((candidate) => !this.findTooClose(candidate, [best]));
    return best;
  }

  /** The next `count` ranks, or fewer, if nothing better were to turn up. */
  forecast(count: number): Candidate[] {
    return this.minDifference === 1 ? this.waiting.slice(0, count) : this.extend([], this.waiting, count);
  }

  /** The first `kept` ranks, and then the best of all that were met, up to `count` in all. */
  finish(kept: number, count: number): Candidate[] {
    const everything = [...new Set([...this.ranked, ...this.met.values()])].sort((a, b) => b.score - a.score);
    return this.extend(this.ranked.slice(0, kept), everything, count);
  }

  private extend(list: Candidate[], bestFirst: readonly Candidate[], count: number): Candidate[] {
    for (const candidate of bestFirst) {
      if (list.length >= count) break;
      if (!this.findTooClose(candidate, list)) list.push(candidate);
    }
    return list;
  }
}
