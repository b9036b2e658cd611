import { type Problem, runStepsAsync, type Steps, type WorkMeter } from "@conrbds/core";
import type { Search, SearchOptions } from "@conrbds/search";
import type { Executor } from "./executor";
import { parseData } from "./job-kind";
import { searchKind } from "./kinds/search";
import { runJobs } from "./run-jobs";

/** About a second. A search that ends sooner never opens the executor. */
const WORK_BEFORE_JOBS = 2e8;
/** For a large selection, this share of that work will do. Any sooner, and a worker takes the core that V8 compiles on. */
const LARGE_SHARE = 0.6;
/** Of all work so far, for a slice beside side jobs. Shorter ones hand over to subtree jobs sooner, and restart more. */
const SLICE_SHARE = 0.2;
/** More work beside the first job, before which a worker must start and warm up. */
const WARM_UP_WORK = 5e7;
/** With more workers, jobs grow in proportion, so that results reach the coordinator no faster. */
const WORKERS_AT_SHORTEST_JOBS = 10;

/** The calling thread counts as a worker. Each other has one job at a time, which so starts from the last one's gain. */
const sideJobsFor = (workers: number): number => Math.max(1, workers - 1);

export interface SearchRun {
  /** The problem and the options that the search was made with. */
  problem: Problem;
  options: SearchOptions;
  meter: WorkMeter;
  executor?: Executor;
  onTick?: () => void;
  /** Work on the calling thread before jobs are given out. */
  localWork?: number;
}

/** The part of a search that the calling thread does alone: its start, and all for as long as side jobs are wanted. */
class LocalRun {
  private slice?: Steps<void>;

  constructor(
    private readonly search: Search,
    private readonly meter: WorkMeter,
    private readonly leastSlice: number,
  ) {
    this.slice = search.run(meter, meter.work + leastSlice);
  }

  /** From then on, the open subtrees are for jobs. */
  get hasEnded(): boolean {
    return !this.slice;
  }

  *until(isDue: () => boolean): Steps<void> {
    const { search, meter } = this;
    while (this.slice && !meter.exhausted() && !isDue()) {
      if (!this.slice.next().done) yield;
      // The root is never a job: its bound would be out of sight until it branched, which a limit may not wait for.
      else if (!search.isOpen || !(search.sideJobReason || search.outcome().nodes === 0)) this.slice = undefined;
      else this.slice = search.run(meter, meter.work + Math.max(this.leastSlice, SLICE_SHARE * meter.work));
    }
  }

  *spend(work: number): Steps<void> {
    const lastWork = this.meter.work + work;
    yield* this.until(() => this.meter.work >= lastWork);
  }
}

/** Runs a search to its end or to a limit, on the executor if there is one. Read `search.outcome()` afterwards. */
export async function completeSearch(search: Search, run: SearchRun): Promise<void> {
  const { meter, executor, onTick, localWork = WORK_BEFORE_JOBS } = run;
  if (!executor) return runStepsAsync(search.run(meter), onTick);
  const isSettled = (): boolean => !search.isOpen;
  const local = new LocalRun(search, meter, localWork);
  const started = meter.work;
  const wantsSideJobs = (): boolean => {
    const reason = search.sideJobReason;
    return reason !== undefined && meter.work - started >= (reason === "root" ? 1 : LARGE_SHARE) * localWork;
  };
  await runStepsAsync(local.until(wantsSideJobs), onTick);
  if (isSettled() || meter.exhausted()) return;
  let warmUp = WARM_UP_WORK;
  const { instance, ...question } = run.problem;
  await runJobs(executor, {
    kind: searchKind,
    instance,
    // The schema leaves out what only the coordinator needs, such as hints.
    setup: parseData("search task", searchKind.setupSchema(instance), { question, options: run.options }),
    meter,
    next(room, workers) {
      const job = local.hasEnded ? search.takeJob(room) : search.takeSideJob(sideJobsFor(workers));
      return job && { ...job, allowance: job.allowance * Math.max(1, workers / WORKERS_AT_SHORTEST_JOBS) };
    },
    beside(job, workers) {
      if (!job.aside) return undefined;
      // A job's units take less time than these, so it is mostly the worker that waits, and not the proof.
      const work = warmUp + job.allowance / sideJobsFor(workers);
      warmUp = 0;
      return local.spend(work);
    },
    take: (job, result, workers) => search.finishJob(job.id, result, workers),
    isSettled,
    onTick,
  });
}
