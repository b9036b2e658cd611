import type { Random } from "@conrbds/core";
import type { Kernel } from "../kernel/kernel";

/** Smaller fractions are the noise of an unfinished iteration, and would crowd the favourites. */
const LEAST_FRACTION = 0.01;

/** How much the fractional answers have used each red of the instance. */
export class RelaxationHistory {
  /** The reds that the last answer took at least half of. */
  latest: number[] = [];
  private readonly sums = new Map<number, number>();

  get count(): number {
    return this.sums.size;
  }

  record({ redCount, origins }: Kernel, fractions: Float64Array): void {
    this.latest = [];
    for (let red = 0; red < redCount; red++) {
      if (fractions[red] >= 0.5) this.latest.push(origins[red]);
      if (fractions[red] > LEAST_FRACTION)
        this.sums.set(origins[red], (this.sums.get(origins[red]) ?? 0) + fractions[red]);
    }
  }

  /** `count` reds, the much-used ones more often. */
  draw(count: number, random: Random): number[] {
    const keyed = Array.from(this.sums, ([red, sum]) => ({ red, key: sum * random.float() }));
    return keyed
      .sort((a, b) => b.key - a.key)
      .slice(0, count)
      .map(({ red }) => red);
  }
}
