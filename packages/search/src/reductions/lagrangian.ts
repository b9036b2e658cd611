// Without connectivity, and with a multiplier on the capacity, every red can be judged by itself. These rules keep a
// selection that maximises covered − multiplier · usage, which need not be within the capacity.
// docs/mathematics.md#the-elimination-bound says why each is safe.
import { fitFloats, type Steps, type WorkMeter } from "@conrbds/core";
import { IN, Kernel, LONGEST_SCAN, OUT } from "../kernel/kernel";
import { KernelBuilder } from "../kernel/restrict";
import { ImpliedBlues } from "./implied-blues";

/** A chain may give up one link in each round. More rounds follow it further. */
const MOST_ROUNDS = 30;

export class LagrangianReducer {
  private readonly builder = new KernelBuilder();
  private readonly impliedBlues = new ImpliedBlues();
  private readonly kernels = [new Kernel(), new Kernel()];
  /** The weight that each red shares with the one being judged. All 0 in between. */
  private shared: Float64Array = new Float64Array(0);
  private work = 0;

  /** What is left of an unmarked kernel without arcs, with the reds that pay as chosen. It lasts until the next call. */
  *reduce(whole: Kernel, multiplier: number, meter: WorkMeter): Steps<Kernel> {
    const noLimit = { k: whole.chosenCount + whole.redCount, limit: Infinity };
    this.shared = fitFloats(this.shared, whole.redCount);
    for (let round = 0, parent = whole; ; round++) {
      const kernel = this.kernels[round % 2];
      yield* this.builder.restrict(parent, kernel, noLimit, meter);
      if (round === MOST_ROUNDS) return kernel;
      let changes = 0;
      for (let red = 0; red < kernel.redCount; red++) {
        this.work = 4;
        if (kernel.own[red] >= multiplier * kernel.usages[red]) kernel.marks[red] = IN;
        else if (this.isNeedless(kernel, red, multiplier)) kernel.marks[red] = OUT;
        changes += kernel.marks[red];
        if (meter.spend(this.work)) yield;
      }
      changes += yield* this.impliedBlues.apply(kernel, (blue) => paysToCover(kernel, blue, multiplier), meter);
      if (changes === 0) return kernel;
      parent = kernel;
    }
  }

  /**
   * A red goes if it cannot earn its multiplier. It also goes if, beside some other red, it does not pay, and that other in
   * its place would do as well by its own weight alone.
   */
  private isNeedless(kernel: Kernel, red: number, multiplier: number): boolean {
    const { coverOffsets, coverBlues, covererOffsets, coverers, weights, own, marks, usages } = kernel;
    const { shared } = this;
    const charge = multiplier * usages[red];
    const total = kernel.weightOf(red);
    if (total <= charge) return true;
    const others: number[] = [];
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      const blue = coverBlues[i];
      if (covererOffsets[blue + 1] - covererOffsets[blue] > LONGEST_SCAN) continue;
      for (let j = covererOffsets[blue]; j < covererOffsets[blue + 1]; j++, this.work += 3) {
        if (shared[coverers[j]] === 0) others.push(coverers[j]);
        shared[coverers[j]] += weights[blue];
      }
    }
    const isDominated = others.some(
      (other) =>
        other !== red &&
        marks[other] !== OUT &&
        total - shared[other] <= Math.min(charge, own[other] + multiplier * (usages[red] - usages[other])),
    );
    for (const other of others) shared[other] = 0;
    return isDominated;
  }
}

/** Whether a selection that misses the blue loses nothing by adding one of its coverers. */
function paysToCover(
  { covererOffsets, coverers, weights, own, marks, usages }: Kernel,
  blue: number,
  multiplier: number,
): boolean {
  for (let i = covererOffsets[blue]; i < covererOffsets[blue + 1]; i++) {
    if (marks[coverers[i]] !== OUT && weights[blue] + own[coverers[i]] >= multiplier * usages[coverers[i]]) return true;
  }
  return false;
}
