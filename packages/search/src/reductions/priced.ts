// With a price on load in place of its limit, and no connectivity, every red can be judged by itself. These rules keep a
// selection whose coverage less its price is greatest, which need not be within the limit.
import { fitFloats, type Steps, type WorkMeter } from "@conrbds/core";
import { IN, Kernel, OUT } from "../kernel/kernel";
import { KernelBuilder } from "../kernel/restrict";
import { ImpliedBlues } from "./implied-blues";

/** A blue with more coverers does not count as shared between two of them, which keeps a pass linear. */
const MOST_COVERERS = 48;
/** A chain may give up one link in each round. More rounds follow it further. */
const MOST_ROUNDS = 30;

export class PricedReducer {
  private readonly builder = new KernelBuilder();
  private readonly impliedBlues = new ImpliedBlues();
  private readonly kernels = [new Kernel(), new Kernel()];
  /** The weight that each red shares with the one being judged. All 0 in between. */
  private shared: Float64Array = new Float64Array(0);
  private work = 0;

  /** What is left of an unmarked kernel without arcs, with the reds that pay as chosen. It lasts until the next call. */
  *reduce(whole: Kernel, price: number, meter: WorkMeter): Steps<Kernel> {
    const noLimit = { k: whole.chosenCount + whole.redCount, limit: Infinity };
    this.shared = fitFloats(this.shared, whole.redCount);
    for (let round = 0, parent = whole; ; round++) {
      const kernel = this.kernels[round % 2];
      yield* this.builder.restrict(parent, kernel, noLimit, meter);
      if (round === MOST_ROUNDS) return kernel;
      let changes = 0;
      for (let red = 0; red < kernel.redCount; red++) {
        this.work = 4;
        if (kernel.own[red] >= price * kernel.loads[red]) kernel.marks[red] = IN;
        else if (this.isNeedless(kernel, red, price)) kernel.marks[red] = OUT;
        changes += kernel.marks[red];
        if (meter.spend(this.work)) yield;
      }
      changes += yield* this.impliedBlues.apply(kernel, (blue) => paysToCover(kernel, blue, price), meter);
      if (changes === 0) return kernel;
      parent = kernel;
    }
  }

  /**
   * A red goes if it cannot earn its price. It also goes if, beside some other red, it does not pay, and that other in
   * its place would do as well by its own weight alone.
   */
  private isNeedless(kernel: Kernel, red: number, price: number): boolean {
    const { coverOffsets, coverBlues, covererOffsets, coverers, weights, own, marks, loads } = kernel;
    const { shared } = this;
    const charge = price * loads[red];
    const total = kernel.weightOf(red);
    if (total <= charge) return true;
    const others: number[] = [];
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      const blue = coverBlues[i];
      if (covererOffsets[blue + 1] - covererOffsets[blue] > MOST_COVERERS) continue;
      for (let j = covererOffsets[blue]; j < covererOffsets[blue + 1]; j++, this.work += 3) {
        if (shared[coverers[j]] === 0) others.push(coverers[j]);
        shared[coverers[j]] += weights[blue];
      }
    }
    const isDominated = others.some(
      (other) =>
        other !== red &&
        marks[other] !== OUT &&
        total - shared[other] <= Math.min(charge, own[other] + price * (loads[red] - loads[other])),
    );
    for (const other of others) shared[other] = 0;
    return isDominated;
  }
}

/** Whether a selection that misses the blue loses nothing by adding one of its coverers. */
function paysToCover(
  { covererOffsets, coverers, weights, own, marks, loads }: Kernel,
  blue: number,
  price: number,
): boolean {
  for (let i = covererOffsets[blue]; i < covererOffsets[blue + 1]; i++) {
    if (marks[coverers[i]] !== OUT && weights[blue] + own[coverers[i]] >= price * loads[coverers[i]]) return true;
  }
  return false;
}
