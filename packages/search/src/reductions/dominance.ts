// A red is dominated when another costs no more, covers all its blues and touches all its other neighbours. In any
// selection the other can take its place, or makes it needless, so it can go.

import { fitInts, type Steps, type WorkMeter } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import { inChunks } from "../kernel/chunks";
import { FREE, type Kernel, LONGEST_SCAN, OUT } from "../kernel/kernel";

export class Dominance {
  /** One bit for each blue of a red, modulo 32: most candidates fail on this alone. */
  private signatures: Int32Array = new Int32Array(0);

  /** Marks dominated reds OUT and returns how many. */
  *apply(kernel: Kernel, meter: WorkMeter): Steps<number> {
    this.sign(kernel);
    let deleted = 0;
    yield* inChunks(kernel.redCount, 3 * kernel.size, meter, (from, to) => {
      deleted += this.deleteAmong(kernel, from, to);
    });
    return deleted;
  }

  private sign({ redCount, coverOffsets, coverBlues }: Kernel): void {
    this.signatures = fitInts(this.signatures, redCount);
    for (let red = 0; red < redCount; red++) {
      let signature = 0;
      for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) signature |= 1 << coverBlues[i];
      this.signatures[red] = signature;
    }
  }

  private deleteAmong(kernel: Kernel, from: number, to: number): number {
    let deleted = 0;
    for (let red = from; red < to; red++) {
      if (kernel.marks[red] !== FREE || kernel.own[red] > 0 || !this.isDominated(kernel, red)) continue;
      kernel.marks[red] = OUT;
      deleted++;
    }
    return deleted;
  }

  /** A dominating red is among the coverers of each blue, and in the closed neighbourhood of each neighbour. */
  private isDominated(kernel: Kernel, red: number): boolean {
    const { offsets, targets, coverOffsets, coverBlues, covererOffsets, coverers, marks, touchesRoot } = kernel;
    const { signatures } = this;
    // The other red may be one of the neighbours, and needs no edge to those that touch the root.
    let leastDegree = -1;
    let list = coverers;
    let start = 0;
    let length = Infinity;
    let centre = -1;
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      const blue = coverBlues[i];
      if (covererOffsets[blue + 1] - covererOffsets[blue] >= length) continue;
      start = covererOffsets[blue];
      length = covererOffsets[blue + 1] - start;
    }
    for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
      const next = targets[arc];
      if (marks[next] & OUT) continue;
      leastDegree += 1 - touchesRoot[next];
      if (offsets[next + 1] - offsets[next] >= length) continue;
      list = targets;
      centre = next;
      start = offsets[next];
      length = offsets[next + 1] - start;
    }
    if (length === Infinity) return true;
    if (centre >= 0 && this.dominates(kernel, centre, red)) return true;
    const signature = signatures[red];
    for (let i = start, end = start + Math.min(length, LONGEST_SCAN); i < end; i++) {
      const other = list[i];
      if (other === red || signature & ~signatures[other] || offsets[other + 1] - offsets[other] < leastDegree)
        continue;
      if (this.dominates(kernel, other, red)) return true;
    }
    return false;
  }

  private dominates(kernel: Kernel, other: number, red: number): boolean {
    const { offsets, targets, coverOffsets, coverBlues, marks, touchesRoot, costs } = kernel;
    if (this.signatures[red] & ~this.signatures[other]) return false;
    if (marks[other] & OUT || touchesRoot[red] > touchesRoot[other]) return false;
    if (costs[other] > costs[red] && marks[other] === FREE) return false;
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      if (placeIn(coverBlues, coverOffsets[other], coverOffsets[other + 1], coverBlues[i]) < 0) return false;
    }
    for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
      const next = targets[arc];
      if (next === other || marks[next] & OUT || touchesRoot[next] & touchesRoot[other]) continue;
      if (placeIn(targets, offsets[other], offsets[other + 1], next) < 0) return false;
    }
    return true;
  }
}
