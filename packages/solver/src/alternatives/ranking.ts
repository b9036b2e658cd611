// Every selection that could still be ranked lies in an open part. A candidate gets the next rank once no part can beat
// it. A part is split only when its best selection is too close to a ranked one, so nothing depends on which of several
// optima the search keeps. Within k or a budget, supersets of a proven rank cover no more than it does, hence carry dead
// weight: so "leaves out one red of each earlier rank" is the same as "distinct".

import {
  type Problem,
  runStepsAsync,
  type StopReason,
  selectionCost,
  VerificationError,
  verifyIndices,
  type WorkMeter,
} from "@conrbds/core";
import { isLimited, type Weighing, weighingOf } from "@conrbds/core/internal";
import type { HeadStart } from "@conrbds/search";
import { type Ration, searchFrom } from "../analysis/search-from";
import type { Answer, Method } from "../answer";
import { tighten } from "../bound";
import { rankContributions } from "../contributions";
import type { Executor } from "../executor/executor";
import { runInSteps } from "../methods/in-steps";
import { poolNeighbours } from "./neighbours";
import { type Part, split } from "./parts";
import { type Candidate, Pool } from "./pool";
import { type Scale, scaleOf } from "./scale";

/** The share of the limits that is held back to fill the list, should a proof take too long. */
const RESERVE = 0.25;
const MOST_HINTS = 20;

export interface RankingRun {
  top: number;
  minDifference: number;
  seed?: number;
  meter: WorkMeter;
  executor?: Executor;
  onTick(): void;
}

export class Ranking {
  readonly pool: Pool;
  readonly scale: Scale;
  /** How many of the first ranks are proven. */
  proven = 0;
  /** Nothing that could follow the proven ranks scores more. */
  bound = Infinity;
  searches = 0;
  nodes = 0;
  stoppedBy?: StopReason;
  private parts: Part[] = [{ required: [], forbidden: [], bound: Infinity }];
  private readonly weighing: Weighing;

  constructor(
    private readonly problem: Problem,
    private readonly run: RankingRun,
  ) {
    this.scale = scaleOf(problem);
    this.pool = new Pool(problem, this.scale, run.minDifference);
    this.weighing = weighingOf(problem.instance);
  }

  private get missing(): number {
    return this.run.top - this.pool.ranked.length;
  }

  async prove(): Promise<void> {
    const { meter, top, onTick } = this.run;
    while (this.missing > 0) {
      const part = this.parts.reduce<Part | undefined>((a, b) => (a && a.bound > b.bound ? a : b), undefined);
      const [next] = this.pool.waiting;
      this.bound = Math.max(part?.bound ?? -Infinity, next?.score ?? -Infinity);
      if (next && this.reaches(next.score, this.bound)) await this.rankNext();
      else if (!part || part.bound < this.scale.least) break;
      else if (this.stoppedBy || meter.exhausted()) break;
      else if (part.best) this.splitPart(part, part.best);
      else await this.searchPart(part, { reserve: top > 1 ? RESERVE : 0 });
      onTick();
    }
    this.proven = this.pool.ranked.length;
    this.stoppedBy ??= meter.stoppedBy;
  }

  /** Fills the ranks that `prove` left open, by searching without the weakest reds of those before. */
  async guess(): Promise<void> {
    const { pool } = this;
    const { meter } = this.run;
    while (this.missing > 0 && this.bound >= this.scale.least && !meter.exhausted()) {
      const forbidden = new Set<number>();
      for (const earlier of pool.ranked) {
        const reds = this.strongestFirst(earlier);
        const kept = reds.filter((red) => !forbidden.has(red));
        const lacking = pool.mustLeaveOut(earlier) - (reds.length - kept.length);
        if (lacking > 0) for (const red of kept.slice(-lacking)) forbidden.add(red);
      }
      const part = { required: [], forbidden: [...forbidden], bound: Infinity };
      await this.searchPart(part, { reserve: 1, waiting: this.missing });
      if (pool.waiting.length === 0) break;
      await this.rankNext();
    }
  }

  private reaches(score: number, bound: number): boolean {
    return score * (1 + (isLimited(this.problem) ? this.weighing.slack : 0)) >= bound;
  }

  private strongestFirst({ reds }: Candidate): number[] {
    return rankContributions(this.problem, reds).order.filter((red) => !this.problem.required.includes(red));
  }

  private async rankNext(): Promise<void> {
    const { pool } = this;
    const ranked = pool.rankNext();
    const { meter, minDifference, onTick } = this.run;
    if (!isLimited(this.problem) || minDifference > 1 || this.missing === 0 || meter.exhausted()) return;
    await runStepsAsync(poolNeighbours(this.problem, ranked, { pool, count: this.missing, meter }), onTick);
  }

  private splitPart(part: Part, best: Candidate): void {
    const rival = this.pool.findTooClose(best);
    if (!rival) throw new VerificationError("An alternative was lost on its way to a rank.");
    // In this order, a part either lacks a strong red or has many fixed: both are quick to settle.
    const pieces = split(part, this.strongestFirst(rival), this.pool.mustLeaveOut(rival));
    this.parts = this.parts.filter((other) => other !== part).concat(pieces);
  }

  private async search(problem: Problem, start: HeadStart & { floor?: number }, ration: Ration): Promise<Answer> {
    const { seed, meter, executor, onTick } = this.run;
    const found = await searchFrom(problem, { seed, ...start }, { ...ration, meter, executor, onTick });
    const { selection, bound, finished } = found;
    this.searches++;
    this.nodes += found.nodes;
    if (!finished) this.stoppedBy ??= found.stoppedBy;
    return { selection, bound, finished };
  }

  /** A part with nothing above the floor gets a bound below it, and is searched again if the ranks sink that far. */
  private get floor(): number | undefined {
    const { weighing } = this;
    const last = this.pool.forecast(this.missing).at(-1);
    if (!last) return this.problem.t;
    return weighing.slack > 0 ? last.score : weighing.toWeight(weighing.atLeast(last.score) + 1);
  }

  private async findCheapest(problem: Problem, hints: number[][], ration: Ration): Promise<Answer> {
    const method: Method = (stepped) => this.search(stepped.problem, { hints }, ration);
    const found = await runInSteps(method, { problem, options: {}, meter: this.run.meter, report: () => {} });
    // What is left between them is the rounding of costs that cannot be added exactly.
    return found.finished && found.selection
      ? { ...found, bound: selectionCost(problem.instance, found.selection) }
      : found;
  }

  private async searchPart(part: Part, ration: Ration): Promise<void> {
    const { problem, pool, scale } = this;
    const narrowed = {
      ...problem,
      t: isLimited(problem) ? undefined : problem.t,
      required: [...problem.required, ...part.required],
      forbidden: [...problem.forbidden, ...part.forbidden],
    };
    const fits = ({ reds }: Candidate): boolean =>
      part.required.every((red) => reds.includes(red)) && !part.forbidden.some((red) => reds.includes(red));
    const hints = pool.waiting
      .filter(fits)
      .slice(0, MOST_HINTS)
      .map(({ reds }) => reds);
    const { selection, bound } = await (isLimited(problem)
      ? this.search(narrowed, { floor: this.floor, hints, ceiling: part.bound }, ration)
      : this.findCheapest(narrowed, hints, ration));
    if (selection && !verifyIndices(narrowed, selection).valid) {
      throw new VerificationError("An alternative failed its check and was withheld.");
    }
    const best = selection && scale.scoreOf(selection) >= scale.least ? pool.add(selection) : undefined;
    part.bound = Math.min(part.bound, scale.convert(tighten(problem, bound)));
    if (best && this.reaches(best.score, part.bound)) part.best = best;
  }
}
