// Subtrees are stored in indices of the instance. Each is reopened by marking this one kernel and restricting it.
import type { Problem, Steps } from "@conrbds/core";
import { allowedMultiplier, firstMultiplier } from "../bounds/surrogate";
import { type Goal, limitsOf } from "../goal";
import { IN, Kernel, OUT } from "../kernel/kernel";
import { KernelBuilder } from "../kernel/restrict";
import { Dominance } from "../reductions/dominance";
import type { SearchState } from "../search-state";
import { loadStates, markSubtree, type Subtree } from "../subtree";

/** The kernel of the whole problem. It does not depend on the incumbent, so every thread builds the same one. */
export class BaseKernel {
  /** Where each red of the instance is in the kernel, or −1. */
  private readonly places: Int32Array;
  private readonly required: number[] = [];
  /** A kernel taken from a bounded node has its own multipliers and cuts to start from. */
  private readonly keepsMultipliers: boolean;
  private readonly surrogateMultiplier: number;

  constructor(
    readonly kernel: Kernel,
    readonly instanceSize: number,
  ) {
    this.keepsMultipliers = kernel.inheritance.isWarm;
    this.surrogateMultiplier = kernel.surrogateMultiplier;
    this.places = new Int32Array(instanceSize).fill(-1);
    for (let red = 0; red < kernel.redCount; red++) {
      this.places[kernel.origins[red]] = red;
      if (kernel.marks[red] === IN) this.required.push(red);
    }
  }

  /** `undefined` if the required reds cannot be joined. */
  static *build(problem: Problem, { meter, settings, goal }: SearchState): Steps<BaseKernel | undefined> {
    const { instance } = problem;
    const limits = limitsOf(problem);
    const whole = Kernel.viewing(instance);
    for (const red of problem.required) whole.marks[red] |= IN;
    for (const red of problem.forbidden) whole.marks[red] |= OUT;
    if (goal.hasTwoLimits) whole.setSurrogateMultiplier(firstMultiplier(limits));
    const builder = new KernelBuilder();
    let kernel = new Kernel();
    if (!(yield* builder.restrict(whole, kernel, limits, meter))) return undefined;
    if (settings.reductions && (yield* new Dominance().apply(kernel, meter)) > 0) {
      const parent = kernel;
      kernel = new Kernel();
      if (!(yield* builder.restrict(parent, kernel, limits, meter))) return undefined;
    }
    return new BaseKernel(kernel, instance.reds.length);
  }

  /** The kernel, marked so that restricting it gives the subtree. */
  marked(subtree: Subtree, goal: Goal): Kernel {
    if (goal.hasTwoLimits)
      this.kernel.setSurrogateMultiplier(allowedMultiplier(subtree.toll ?? this.surrogateMultiplier, goal));
    if (!this.keepsMultipliers) loadStates(subtree, this.kernel, this.places);
    markSubtree(subtree, this.kernel, this.places);
    for (const red of this.required) this.kernel.marks[red] = IN;
    return this.kernel;
  }

  /** The same lists, with marks and multipliers of its own. */
  clone(): BaseKernel {
    const { kernel } = this;
    const marks = new Uint8Array(kernel.redCount);
    for (const red of this.required) marks[red] = IN;
    const inheritance = kernel.inheritance.clone(kernel);
    return new BaseKernel(Object.assign(new Kernel(), kernel, { marks, inheritance }), this.instanceSize);
  }
}
