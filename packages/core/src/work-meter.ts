import { InputError } from "./errors";
import { checkSpelling } from "./options";

export type StopReason = "time-limit" | "work-limit" | "aborted";

export const LIMIT_OPTIONS: readonly string[] = ["timeLimit", "workLimit", "signal"];

export interface Limits {
  /** Seconds. */
  timeLimit?: number;
  /** Elementary steps, each about one array access. Unlike the clock, it stops every run at the same point. */
  workLimit?: number;
  signal?: AbortSignal;
}

const WORK_BETWEEN_PAUSES = 200_000;

/**
 * Counts work against the limits. `Budget` is another name for it. The usual loop is
 *
 *     if (meter.spend(steps)) { yield; if (meter.exhausted()) return bestSoFar; }
 */
export class WorkMeter {
  work = 0;
  /** Set for good once `exhausted` has seen a limit. */
  stoppedBy?: StopReason;
  readonly timeLimit: number;
  readonly workLimit: number;
  readonly signal?: AbortSignal;
  private readonly started = performance.now();
  private nextPause = 0;

  constructor(limits: Limits = {}) {
    checkSpelling(limits, LIMIT_OPTIONS);
    const { timeLimit = Infinity, workLimit = Infinity, signal } = limits;
    for (const [name, limit] of Object.entries({ "time limit": timeLimit, "work limit": workLimit })) {
      if (typeof limit !== "number" || !(limit >= 0)) {
        throw new InputError(`The ${name} is ${String(limit)}. Give a number, 0 or more.`);
      }
    }
    this.timeLimit = timeLimit;
    this.workLimit = workLimit;
    this.signal = signal;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Records work. True when it is time to pause and ask `exhausted`, and always once a limit has been seen. */
  spend(work: number): boolean {
    this.work += Math.ceil(work);
    if (this.work < this.nextPause && !this.stoppedBy) return false;
    this.nextPause = Math.min(this.work + WORK_BETWEEN_PAUSES, this.workLimit);
    return true;
  }

  exhausted(): boolean {
    if (this.stoppedBy) return true;
    if (this.signal?.aborted) this.stoppedBy = "aborted";
    else if (this.work >= this.workLimit) this.stoppedBy = "work-limit";
    else if (this.seconds >= this.timeLimit) this.stoppedBy = "time-limit";
    return this.stoppedBy !== undefined;
  }
}
