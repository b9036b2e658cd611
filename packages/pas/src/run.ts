// The parts of Theorem 2 that its printed form and our default have in common. It is rebuilt from section 2 of the
// paper, and the constants are ours. The EPAS at ε = 1/(2k) leaves a selection just short of t. Either one more red
// completes it, or the solution holds one of a few heavy reds. That red must be cheap to connect, so a seed of reds is
// guessed first, and only reds within distance r = ⌊εk⌋ of it are kept.

import { coveredWeight, leastReaching, type Steps, type WorkMeter } from "@conrbds/core";
import { epasSteps, type Listener } from "@conrbds/epas";
import {
  type Decision,
  type ExactOptions,
  exactSteps,
  type Finding,
  residualOf,
  residualTarget,
  shareOfChance,
} from "@conrbds/exact";
import type { PasEvent } from "./events";
import type { PasOptions } from "./options";
import { extraReds, reachFrom } from "./seeds";
import { topUp } from "./top-up";

/**
 * What answered: "epas" is one call of it, and perhaps a top-up; "branching" is on heavy reds, without seeds; "seeds"
 * is the paper's search; "small-t" is Theorem 4.
 */
export type PasRoute = "epas" | "branching" | "seeds" | "small-t";

export interface PasCounts {
  seeds: number;
  epasCalls: number;
  /** Times that it branched on heavy reds. */
  branchings: number;
  /** Times that Theorem 4 took what was left of t. */
  smallRemainders: number;
  /** Reds on the path that completed the selection. */
  topUp: number;
  /** As printed: the d that was used. */
  d?: number;
}

/** `undefined` means that this part of the search holds no solution, and that the search goes on. */
export type Ending = Finding | undefined;

export const STOPPED: Finding = { status: "stopped", selection: null };

export function byDegree(degrees: Float64Array, wanted: (red: number) => boolean): number[] {
  return [...degrees.keys()].filter(wanted).sort((a, b) => degrees[b] - degrees[a]);
}

/** One call. A `node` is the question with more reds required and forbidden. */
export class Run {
  readonly counts: PasCounts = { seeds: 0, epasCalls: 0, branchings: 0, smallRemainders: 0, topUp: 0 };
  readonly radius: number;
  private readonly excluded: Uint8Array;
  private isProven = true;
  private isAnsweredByTheorem4 = false;

  constructor(
    readonly decision: Decision,
    readonly meter: WorkMeter,
    readonly options: PasOptions,
    readonly listener?: Listener<PasEvent>,
  ) {
    this.radius = extraReds(decision.k, options.epsilon);
    this.excluded = residualOf(decision).excluded;
  }

  /** The finding of the whole search. `route` is how far that came. */
  finish(ending: Ending, route: PasRoute): Finding & PasCounts & { route: PasRoute } {
    const finding = ending ?? { status: this.isProven ? "none" : "probably-none", selection: null };
    return { ...finding, ...this.counts, route: this.isAnsweredByTheorem4 ? "small-t" : route };
  }

  /** Keeps the reds near the required ones, among which is the seed. */
  aroundSeed(node: Decision, seed: number[]): Decision {
    const { excluded } = residualOf(node);
    const near = reachFrom(node.instance.graph, node.required, this.radius, excluded);
    this.counts.seeds++;
    this.listener?.(() => ({ step: "seed", seed, kept: [...near.keys()] }));
    return { ...node, forbidden: [...excluded.keys()].filter((red) => !near.has(red)) };
  }

  /** The EPAS and a top-up. "short" leaves the question open. */
  *approximate(node: Decision, withinSeed: boolean): Steps<Ending | "short"> {
    const { meter, options, excluded } = this;
    const { instance, k, t } = node;
    const chance = shareOfChance(options, ++this.counts.epasCalls);
    const epsilon = 1 / (2 * Math.max(1, k));
    const { status, selection } = yield* epasSteps(node, meter, { ...options, ...chance, epsilon });
    if (status === "stopped") return STOPPED;
    if (status === "probably-none") this.isProven = false;
    this.listener?.(() => describeCall(node, withinSeed, selection));
    if (!selection) return undefined;
    const length = options.asPrinted ? this.radius : k + this.radius - selection.length;
    const path = yield* topUp({ instance, selection, least: leastReaching(instance, t), length, excluded }, meter);
    const completed = [...selection, ...(path ?? [])];
    this.listener?.(() => ({ step: "top-up", selection, path, covered: coveredWeight(instance, completed) }));
    if (!path) return meter.exhausted() ? STOPPED : "short";
    this.counts.topUp = path.length;
    return { status: "found", selection: completed };
  }

  /**
   * The ways to go on after "short". By averaging, every solution holds a red that adds an equal share of what is
   * left of t. Each is required in turn, and then forbidden.
   */
  *branch(node: Decision): Generator<Decision> {
    const { k, required, forbidden } = node;
    const residual = residualOf(node);
    const { degrees } = residual;
    // Rounded down, the safe side.
    const threshold = (residualTarget(node, residual) / (k - required.length)) * (1 - 1e-12);
    const heavy = byDegree(degrees, (red) => degrees[red] > 0 && degrees[red] >= threshold);
    this.counts.branchings++;
    this.listener?.(() => ({ step: "branch", fixedIn: [...required], threshold, heavy }));
    for (const [place, red] of heavy.entries()) {
      yield { ...node, required: [...required, red], forbidden: forbidden.concat(heavy.slice(0, place)) };
    }
  }

  /** Theorem 4 for a small remainder, where any number of reds may be heavy. `options` must make a "no" certain. */
  *solveExactly(node: Decision, withinSeed: boolean, options: ExactOptions): Steps<Ending> {
    const { status, selection, colorings } = yield* exactSteps(node, this.meter, options);
    if (status === "stopped") return STOPPED;
    if (colorings > 0) this.counts.smallRemainders++;
    if (colorings > 0 && (selection || node === this.decision)) this.isAnsweredByTheorem4 = true;
    this.listener?.(() => ({ ...describeCall(node, withinSeed, selection), exact: true }));
    return selection ? { status: "found", selection } : undefined;
  }
}

function describeCall({ instance, required }: Decision, withinSeed: boolean, selection: number[] | null) {
  const covered = coveredWeight(instance, selection ?? []);
  return { step: "epas", fixedIn: [...required], withinSeed, selection, covered } satisfies PasEvent;
}
