// Theorem 2 as it runs unless `asPrinted`. Quick routes come first, and each hands over to the paper's: branching
// without seeds to the seeds, and branching on a small remainder to Theorem 4.

import type { Steps } from "@conrbds/core";
import { type Decision, estimateExact, residualOf, residualTarget } from "@conrbds/exact";
import { handOver } from "@conrbds/exact/internal";
import { KTreeSolver } from "@conrbds/ktree";
import { byDegree, type Ending, type PasRoute, type Run, STOPPED } from "./run";
import { seedSize } from "./seeds";

export class Search {
  private readonly shortcuts: boolean;
  private usesSeeds = false;
  private mostCalls = Infinity;

  constructor(private readonly run: Run) {
    this.shortcuts = run.options.shortcuts ?? true;
  }

  get route(): PasRoute {
    if (this.usesSeeds) return "seeds";
    return this.run.counts.branchings > 0 ? "branching" : "epas";
  }

  *start(): Steps<Ending> {
    const { decision, radius, meter } = this.run;
    const isTrivial = residualTarget(decision, residualOf(decision)) <= 0;
    // Seeds only make a top-up cheap. With no red to add, or no graph to cross, they have nothing to do.
    if (radius === 0 || !decision.instance.graph || isTrivial) return yield* this.extend(decision, false);
    if (this.shortcuts) {
      // Branching is correct without seeds; only its width is then unbounded. It gets one call for each possible seed red.
      this.mostCalls = decision.instance.reds.length;
      const ending = yield* this.extend(decision, false);
      if (ending !== STOPPED || meter.exhausted()) return ending;
      this.mostCalls = Infinity;
    }
    this.usesSeeds = true;
    return yield* this.guessSeeds(decision, [], new Set());
  }

  private *approximate(node: Decision, withinSeed: boolean): Steps<Ending | "short"> {
    return this.run.counts.epasCalls < this.mostCalls ? yield* this.run.approximate(node, withinSeed) : STOPPED;
  }

  private *extend(node: Decision, withinSeed: boolean): Steps<Ending> {
    const attempt = yield* this.approximate(node, withinSeed);
    if (attempt !== "short") return attempt;
    // The heavy reds are few only while 4kd is left to cover. Below that Theorem 4 is cheap, so d need not be known.
    const exact = { coloring: "deterministic", shortcuts: this.shortcuts } as const;
    return yield* handOver(this.run.meter, {
      quick: this.branch(node, withinSeed),
      predict: () => estimateExact(node, exact),
      bounded: () => this.run.solveExactly(node, withinSeed, exact),
    });
  }

  private *branch(node: Decision, withinSeed: boolean): Steps<Ending> {
    let place = 0;
    for (const child of this.run.branch(node)) {
      // One call often rules out all the remaining reds together. It is tried after 1, 2, 4, … of them.
      const isDue = this.shortcuts && place > 0 && (place & (place - 1)) === 0;
      const rest = isDue ? yield* this.approximate({ ...node, forbidden: child.forbidden }, withinSeed) : "short";
      if (rest !== "short") return rest;
      const ending = yield* this.extend(child, withinSeed);
      if (ending) return ending;
      yield;
      if (this.run.meter.exhausted()) return STOPPED;
      place++;
    }
    return undefined;
  }

  private *withoutLightReds(node: Decision): Steps<Decision> {
    const residual = residualOf(node);
    const { degrees: weights, excluded } = residual;
    const query = { weights, k: node.k, required: node.required, excluded, atLeast: residualTarget(node, residual) };
    const candidates = yield* new KTreeSolver(node.instance.graph).candidates(query, this.run.meter);
    const reds = [...excluded.keys()].filter((red) => !excluded[red] && !candidates[red]);
    this.run.listener?.(() => ({ step: "discard", reds }));
    return { ...node, forbidden: node.forbidden.concat(reds) };
  }

  /** Tries `seed`, which `given` requires, and each larger seed that adds none of the reds `tried` before. */
  private *guessSeeds(given: Decision, seed: number[], tried: ReadonlySet<number>): Steps<Ending> {
    const { run } = this;
    const canGrow = seed.length < seedSize(given.k, run.radius) && given.required.length < given.k;
    let node = given;
    if (this.shortcuts && (canGrow || seed.length === 0)) {
      const attempt = yield* this.approximate(node, false);
      if (attempt !== "short") return attempt;
      node = yield* this.withoutLightReds(node);
    }
    const ending = node.required.length > 0 ? yield* this.extend(run.aroundSeed(node, seed), true) : undefined;
    if (ending || !canGrow) return ending;
    const { degrees, excluded } = residualOf(node);
    const done = new Set(tried);
    for (const red of byDegree(degrees, (red) => !excluded[red] && !done.has(red) && !node.required.includes(red))) {
      const ending = yield* this.guessSeeds({ ...node, required: [...node.required, red] }, [...seed, red], done);
      if (ending) return ending;
      yield;
      if (run.meter.exhausted()) return STOPPED;
      done.add(red);
    }
    return undefined;
  }
}
