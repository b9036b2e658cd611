import { fitFloats } from "@conrbds/core";
import { ShortestPaths } from "@conrbds/core/internal";
import { IN, type Kernel, OUT } from "./kernel";

/** Cheapest paths from a kernel's root, with charges on the reds. */
export class Reach {
  private readonly paths = new ShortestPaths();
  private lengths: Float64Array = new Float64Array(0);
  private distances: Float64Array = new Float64Array(0);

  /**
   * The least charge of a path to each red, or `Infinity` if that is above `limit`. Only free reds are charged, and never
   * below 0. Without a root, paths start at the first red fixed in, or else anywhere.
   */
  find(kernel: Kernel, marks: Uint8Array, charges: Float64Array, limit: number): Float64Array {
    const { redCount, rooted, targets } = kernel;
    const first = rooted ? -1 : marks.subarray(0, redCount).indexOf(IN);
    this.lengths = fitFloats(this.lengths, redCount);
    this.distances = fitFloats(this.distances, redCount);
    this.start(kernel, marks, charges, limit);
    const distances = this.distances.subarray(0, redCount);
    if (!rooted) {
      if (first < 0) return distances;
      distances.fill(Infinity);
      distances[first] = 0;
    }
    return this.paths.run(kernel, distances, { lengths: this.lengths, places: targets, limit });
  }

  private start(
    { redCount, touchesRoot, rooted }: Kernel,
    marks: Uint8Array,
    charges: Float64Array,
    limit: number,
  ): void {
    const { lengths, distances } = this;
    for (let red = 0; red < redCount; red++) {
      const length = marks[red] & OUT ? Infinity : marks[red] !== IN && charges[red] > 0 ? charges[red] : 0;
      lengths[red] = length;
      distances[red] = (rooted && !touchesRoot[red]) || length > limit ? Infinity : length;
    }
  }
}
