// Runs the heuristics in turns beside the proof. Each has a head start, a steady share of the work, and more after a success.

import type { Steps } from "@conrbds/core";
import type { Technique } from "./bounds/technique";
import { BaseKernel } from "./branching/base-kernel";
import { Neighbourhoods } from "./branching/neighbourhoods";
import { FLOAT_ZERO } from "./float-zero";
import { IteratedSearch, needsNearlyAll } from "./heuristics/iterated-search";
import { LARGE_SELECTION, LargeSearch } from "./heuristics/large-search";
import type { RelaxationHistory } from "./heuristics/relaxation-history";
import { Kernel } from "./kernel/kernel";
import type { Estimate } from "./kernel/node";
import { KernelBuilder } from "./kernel/restrict";
import type { SearchState } from "./search-state";

/** Steady shares of the proof's work. More finds the optimum sooner, and delays the proof once it is found. */
const LOCAL_SHARE = 0.05;
const NEIGHBOURHOOD_SHARE = 0.2;
/** A search that ends within this work has no use for reshaping, or for more local search. */
const EARLY_WORK = 3e7;
/** Of all work so far: one gain tends to be followed by others. */
const SHARE_AFTER_SUCCESS = 0.1;
/** Of the work up to the root's bound: the neighbourhoods' first credit. A gain earns more, and a short proof wants less. */
const FIRST_SHARE = 0.05;
/** Local search before the first bound, in passes over the kernel. More helps deletion, and delays that bound. */
const HEAD_START_PASSES = 10;
const MOST_HEAD_START = 3e7;
/** Beyond this gap a proof is far off, and a better selection is what the time can buy. */
const WIDE_GAP = 0.1;
/** The extra share for a wide gap fades once the work is this many times that at the last success. */
const PATIENCE = 4;
/** While the gap is worth this many reds, branching will not close it, and a large selection keeps its full share. */
const HOPELESS_GAP_IN_REDS = 3;
/** That full share of the proof's work, and what is left of it when the gap is narrow and gains have stopped. */
const RESHAPING_SHARE = 1.5;
const LEAST_RESHAPING_SHARE = 0.1;
/** At large k the neighbourhoods get up to this share more, to merge annealed selections; half of it after this work. */
const MERGING_WORK = 1e9;
const MERGING_SHARE = 1.5;
/** What is left of that beside side jobs, so that the proof gains from them as much as the heuristics do. */
const HELPED_SHARE = 0.4;
/** A gap this wide at the root means that no bound has finished, which on a huge instance takes most of the time. */
const UNBOUNDED_GAP = 0.5;
/** Gains at large k come after long coolings, so this share fades later. */
const RESHAPING_PATIENCE = 8;
/** Within this many steps of the bound, the best selection is likely the optimum, and the proof needs the time. */
const NARROW_GAP = 5;
/** With a narrow gap the share starts small, since a proof may be near. This is the work at which it is half. */
const LONG_WORK = 2e8;

interface Turn {
  steps: Steps<void>;
  credit: number;
}

export class HeuristicScheduler {
  /** The selection is large, and branching will not close its gap. */
  isFarFromProof = false;
  /** Side jobs are running, and do all the reshaping. */
  isHelped = false;
  /** The work at the last better selection, whoever found it. */
  lastGain = FLOAT_ZERO;
  private iterated?: IteratedSearch;
  private largeSearch?: LargeSearch;
  private instanceSize = 0;
  private base?: BaseKernel;
  private technique: Technique = "separator";
  private lastSuccess = FLOAT_ZERO;
  private seenImprovements = 0;
  private isNearlyClosed = false;
  private local?: Turn;
  private reshaping?: Turn;
  private neighbourhoods?: Turn;
  private merger?: Neighbourhoods;

  constructor(
    private readonly state: SearchState,
    private readonly relaxations: RelaxationHistory,
  ) {}

  get isDue(): boolean {
    return this.dueTurn !== undefined;
  }

  /** It holds every better selection. There is none without heuristics, or before they start. */
  get kernel(): Kernel | undefined {
    return this.iterated?.kernel;
  }

  /** Whether what is left to choose is a large selection. */
  get isLarge(): boolean {
    return (this.kernel?.expectedReds(this.state.goal) ?? 0) >= LARGE_SELECTION;
  }

  private get dueTurn(): Turn | undefined {
    if (this.local && this.local.credit > 0) return this.local;
    if (this.reshaping && this.reshaping.credit > 0) return this.reshaping;
    return this.neighbourhoods && this.neighbourhoods.credit > 0 ? this.neighbourhoods : undefined;
  }

  *start(base: BaseKernel): Steps<void> {
    if (!this.state.settings.heuristic || base.kernel.redCount === 0) return;
    this.instanceSize = base.instanceSize;
    this.iterated = new IteratedSearch(this.state, base.clone().kernel);
    yield* this.iterated.first();
    this.largeSearch = new LargeSearch(this.state, this.iterated.kernel);
    this.largeSearch.onVisit = (reds) => this.remember(reds);
    this.reshaping = { steps: this.largeSearch.run(), credit: 0 };
    this.local = {
      steps: this.iterated.run(),
      credit: Math.min(MOST_HEAD_START, HEAD_START_PASSES * base.kernel.size),
    };
  }

  /** Confines the heuristics to a kernel that holds every better selection, and starts the neighbourhoods. */
  *narrowTo(kernel: Kernel, technique: Technique): Steps<void> {
    if (!this.iterated || !this.largeSearch) return;
    const { goal, meter } = this.state;
    const copy = new Kernel();
    if (!(yield* new KernelBuilder().restrict(kernel, copy, goal, meter)) || copy.redCount === 0) return;
    this.iterated.kernel = this.largeSearch.kernel = copy;
    this.largeSearch.suggestion = this.relaxations.latest;
    this.technique = technique;
    this.base = new BaseKernel(copy, this.instanceSize).clone();
    this.neighbourhoods ??= { steps: this.searchNeighbourhoods(), credit: FIRST_SHARE * meter.work };
  }

  private *searchNeighbourhoods(): Steps<void> {
    const neighbourhoods = new Neighbourhoods(this.state, this.relaxations);
    this.merger = neighbourhoods;
    while (this.base) {
      yield* neighbourhoods.searchOne(this.base, this.technique);
      this.state.meter.spend(1000);
      yield;
    }
  }

  /** An annealed selection, for the next merger. */
  remember(reds: number[]): void {
    this.merger?.remember(reds);
  }

  earn(proofWork: number, open?: Estimate): void {
    const { goal, meter } = this.state;
    const gap = !open
      ? 0
      : goal.question === "cheapest"
        ? 1 - open.leastSize / goal.limit
        : 1 - goal.needed / open.bound;
    const isLate = meter.work > EARLY_WORK;
    if (goal.improvements > this.seenImprovements) this.lastGain = meter.work;
    this.seenImprovements = goal.improvements;
    const { isLarge } = this;
    const isFarOff = gap > WIDE_GAP && goal.question !== "decide" && isLate;
    if (open) this.isFarFromProof = isLarge && (gap * goal.limit) / goal.typicalCost > HOPELESS_GAP_IN_REDS;
    if (this.local) this.local.credit += (LOCAL_SHARE + (isFarOff ? this.extraLocalShare : 0)) * proofWork;
    // Without connectivity the bound is so tight that the last step is usually the selection's.
    const mayBeNear = goal.noise === 0 && goal.question === "most" && (this.kernel?.arcCount ?? 0) > 0;
    if (open) this.isNearlyClosed = mayBeNear && open.bound < goal.needed + NARROW_GAP;
    if (this.reshaping && isLate && isLarge && !this.isHelped) {
      const awaitsBound = !this.base && (!open || gap > UNBOUNDED_GAP);
      this.reshaping.credit += (awaitsBound ? LEAST_RESHAPING_SHARE : this.reshapingShare) * proofWork;
    }
    if (this.neighbourhoods) this.neighbourhoods.credit += this.neighbourhoodShare * proofWork;
  }

  private get neighbourhoodShare(): number {
    const { work } = this.state.meter;
    if (!this.isLarge || this.isNearlyClosed) return NEIGHBOURHOOD_SHARE;
    const extra = (MERGING_SHARE * work) / (MERGING_WORK + work);
    return NEIGHBOURHOOD_SHARE + (this.isHelped ? HELPED_SHARE : 1) * extra;
  }

  private get extraLocalShare(): number {
    const { goal, meter } = this.state;
    const { kernel } = this;
    // At large k only the weighted swaps keep up with annealing, on the dense full covers that leave a wide gap.
    if (kernel && this.isLarge) return needsNearlyAll(kernel, goal) ? 1 : 0;
    return Math.min(1, (PATIENCE * this.lastSuccess) / meter.work) ** 2;
  }

  private get reshapingShare(): number {
    const { work } = this.state.meter;
    if (this.base && this.isFarFromProof) return RESHAPING_SHARE;
    const patience = this.isNearlyClosed ? 1 : RESHAPING_PATIENCE;
    const hope = Math.min(1, (patience * this.lastGain) / work);
    return Math.max(LEAST_RESHAPING_SHARE, (RESHAPING_SHARE * hope * work) / (LONG_WORK + work));
  }

  step(): void {
    const { goal, meter } = this.state;
    const { improvements } = goal;
    const { work } = meter;
    const turn = this.dueTurn;
    if (!turn) return;
    turn.steps.next();
    turn.credit -= meter.work - work;
    if (goal.improvements === improvements) return;
    if (turn === this.local) this.lastSuccess = meter.work;
    turn.credit = Math.max(turn.credit, SHARE_AFTER_SUCCESS * meter.work);
  }
}
