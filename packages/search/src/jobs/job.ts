// Subtrees as jobs for other threads or machines. A job's result depends only on the problem, the options and the job,
// so a coordinator that takes results in the order it gave out the jobs repeats exactly, whoever ran them.

import { type Problem, Random, type Steps, WorkMeter } from "@conrbds/core";
import { inSteps } from "@conrbds/core/internal";
import { BaseKernel } from "../branching/base-kernel";
import { DepthFirstSearch } from "../branching/depth-first";
import { OpenSubtrees } from "../branching/open-subtrees";
import { DIVES_PER_JOB } from "../effort";
import { Goal } from "../goal";
import { type SearchOptions, settingsFor } from "../options";
import type { SearchState } from "../search-state";
import type { Subtree } from "../subtree";
import { searchAside } from "./side-job";

/** Plain data that survives JSON. */
export interface SearchJob {
  /** Counts from 1 within one search. */
  id: number;
  subtree: Subtree;
  /** The selection to beat. */
  incumbent: number[] | null;
  /** After this much work, the job hands back what is still open. */
  allowance: number;
  /** What branching on each red has achieved so far. It only saves time. */
  history: number[][];
  /** Makes it a side job, which only looks for a better selection, from `start` or else from the incumbent. */
  aside?: { start?: number[] };
}

/** Plain data that survives JSON. */
export interface SearchJobResult {
  /** A selection that beats the incumbent. */
  selection: number[] | null;
  /** The parts of the subtree that are not settled. */
  open: Subtree[];
  nodes: number;
  work: number;
  /** The job's history, with what it learned. */
  history: number[][];
  /** From a side job: good selections for the coordinator to merge. They prove nothing. */
  annealed?: number[][];
}

/** Runs jobs of one search, one at a time. Keep it between jobs: it holds the reduced instance and the buffers. */
export class SearchJobRunner {
  private readonly problem: Problem;
  private readonly state: SearchState;
  private readonly depthFirst: DepthFirstSearch;
  private base?: BaseKernel;

  /** The problem and the options must be the coordinator's. */
  constructor(problem: Problem, options: SearchOptions = {}) {
    this.problem = inSteps(problem);
    const settings = settingsFor(problem, options);
    this.state = { settings, goal: new Goal(this.problem, settings), meter: new WorkMeter(), random: new Random() };
    this.depthFirst = new DepthFirstSearch(this.state);
  }

  /** If the meter runs out, the result still accounts for the whole subtree. */
  *run(job: SearchJob, meter: WorkMeter): Steps<SearchJobResult> {
    const { state, depthFirst, problem } = this;
    const goal = new Goal(problem, state.settings);
    if (job.incumbent) goal.offerUnchecked(job.incumbent);
    Object.assign(state, { goal, meter: new WorkMeter(), random: new Random(state.settings.seed, job.id) });
    this.base ??= yield* BaseKernel.build(problem, state);
    if (!this.base) return { selection: null, open: [], nodes: 0, work: 0, history: job.history };
    state.meter = meter;
    depthFirst.startAfresh(job.history);
    const { improvements } = goal;
    const { nodes } = depthFirst;
    const { work } = meter;
    const annealed: number[][] = [];
    const open = new OpenSubtrees(job.aside ? [] : [job.subtree]);
    const steps = job.aside
      ? searchAside(job, this.base, state, annealed)
      : this.explore(open, this.base, job.allowance);
    while (!steps.next().done && !meter.exhausted()) yield;
    const selection = goal.improvements > improvements ? goal.best : null;
    return {
      selection,
      open: [...open.list, ...depthFirst.takeOpen()],
      nodes: depthFirst.nodes - nodes,
      work: meter.work - work,
      history: depthFirst.pseudoCosts.save(),
      ...(job.aside && { annealed }),
    };
  }

  private *explore(open: OpenSubtrees, base: BaseKernel, allowance: number): Steps<void> {
    const { goal, meter } = this.state;
    const lastWork = meter.work + allowance;
    const leastDive = allowance / DIVES_PER_JOB;
    while (yield* this.depthFirst.exploreWeakest(open, base, lastWork - meter.work, leastDive)) {
      if (goal.met || meter.work >= lastWork) return;
    }
  }
}
