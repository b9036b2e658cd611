import { type Instance, runStepsAsync, type Steps, VerificationError, type WorkMeter } from "@conrbds/core";
import type { Batch, Executor } from "./executor";
import { type JobKind, MalformedDataError, parseData, taskOf } from "./job-kind";

/** Results are taken in order, so the workers need jobs in reserve while a slow one holds up the line. */
const JOBS_PER_WORKER = 3;
const MILLISECONDS_BETWEEN_TICKS = 40;

export interface JobPlan<Setup, Job, JobResult> {
  kind: JobKind<Setup, Job, JobResult>;
  instance: Instance;
  setup: Setup;
  /** The run ends when it is exhausted. `take` charges it with the work of the jobs. */
  meter: WorkMeter;
  /** The next job, if there is one now; asked again after every result. `room` more would fill the line. */
  next(room: number, workers: number): Job | undefined;
  /** Gets each result once, checked against the schema, in the order that the jobs were given out. */
  take(job: Job, result: JobResult, workers: number): Steps<void> | undefined;
  /** The calling thread's own work while the job runs, if it has any. Called once for each job, as it goes out. */
  beside?(job: Job, workers: number): Steps<void> | undefined;
  /** True once the jobs that are still out no longer matter. */
  isSettled?(): boolean;
  /** Called about 25 times a second and after every result. */
  onTick?(): void;
}

type Waiting = Pick<JobPlan<unknown, unknown, unknown>, "meter" | "onTick">;

/** Resolves with `undefined` if the meter runs out first. */
async function withinBudget<Value>(promise: Promise<Value>, waiting: Waiting): Promise<{ value: Value } | undefined> {
  let timer: ReturnType<typeof setInterval> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      promise.then((value) => resolve({ value }), reject);
      timer = setInterval(() => {
        try {
          if (waiting.meter.exhausted()) resolve(undefined);
          else waiting.onTick?.();
        } catch (error) {
          reject(error);
        }
      }, MILLISECONDS_BETWEEN_TICKS);
    });
  } finally {
    clearInterval(timer);
  }
}

async function runBatch<Job, JobResult>(batch: Batch, plan: JobPlan<unknown, Job, JobResult>): Promise<boolean> {
  const { kind, instance, meter } = plan;
  const length = JOBS_PER_WORKER * batch.workers;
  const line: { job: Job; result: Promise<unknown>; beside?: Steps<void> }[] = [];
  while (!plan.isSettled?.()) {
    while (line.length < length && !meter.exhausted()) {
      const job = plan.next(length - line.length, batch.workers);
      if (job === undefined) break;
      const beside = plan.beside?.(job, batch.workers);
      const result = batch.run(job, beside !== undefined);
      // A failure is raised when its turn comes.
      result.catch(() => {});
      line.push({ job, result, beside });
    }
    if (meter.stoppedBy) return false;
    const first = line.shift();
    if (!first) break;
    if (first.beside) {
      await runStepsAsync(first.beside, plan.onTick);
      if (plan.isSettled?.()) break;
      if (meter.stoppedBy) return false;
    }
    const arrived = await withinBudget(first.result, plan);
    if (!arrived) return false;
    const result = parseData(`${kind.name} result`, kind.resultSchema(instance, first.job), arrived.value);
    const taking = plan.take(first.job, result, batch.workers);
    if (taking) await runStepsAsync(taking, plan.onTick);
    plan.onTick?.();
  }
  return true;
}

/**
 * Runs jobs until none is left (true) or the meter is exhausted (false). The calls of `next` and `take` depend only
 * on the number of workers, never on their speed: so a run repeats exactly, and can resume from stored results.
 */
export async function runJobs<Setup, Job, JobResult>(
  executor: Executor,
  plan: JobPlan<Setup, Job, JobResult>,
): Promise<boolean> {
  const opening = executor.open(taskOf(plan.kind, plan.instance, plan.setup));
  let batch: Batch | undefined;
  let resumable = true;
  try {
    batch = (await withinBudget(opening, plan))?.value;
    const finished = batch !== undefined && (await runBatch(batch, plan));
    resumable = !finished && plan.meter.stoppedBy === "aborted";
    return finished;
  } catch (error) {
    // A stored result that fails its check would stop every later run as well.
    resumable = !(error instanceof MalformedDataError || error instanceof VerificationError);
    throw error;
  } finally {
    if (batch) await batch.close({ resumable });
    else opening.then((late) => late.close({ resumable })).catch(() => {});
  }
}
