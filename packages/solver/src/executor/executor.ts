import type { Instance } from "@conrbds/core";

/** What the jobs of one run have in common. */
export interface Task {
  /** The name of a kind of job, such as "search". It ends in "-with-costs" if the instance has costs. */
  kind: string;
  instance: Instance;
  /** Plain data that survives JSON. */
  setup: unknown;
}

/** The jobs of one task. Jobs and results are plain data that survives JSON. */
export interface Batch {
  /** How many jobs can run at once. It decides which jobs are given out, so it never changes. */
  readonly workers: number;
  /**
   * What `JobHost.run` returns for this job, wherever and however often it ran. If `isCallerBusy`, the calling thread
   * has work of its own meanwhile.
   */
  run(job: unknown, isCallerBusy?: boolean): Promise<unknown>;
  /** Abandons the jobs that are still out. A run is `resumable` if it was cut off, so that it may be started again. */
  close(ending: { resumable: boolean }): Promise<void>;
}

/** Somewhere to run jobs. One executor serves any number of tasks; whoever made it closes it. */
export interface Executor {
  open(task: Task): Promise<Batch>;
  close(): Promise<void>;
}

/** The instance that a worker makes of the arrays it was sent. Every red and blue is called "". */
export function withoutNames({ graph, cover, weights, costs }: Omit<Instance, "reds" | "blues">): Instance {
  const blanks = (count: number): string[] => new Array(count).fill("");
  const names = { reds: blanks(cover.offsets.length - 1), blues: blanks(weights.length) };
  return { ...names, graph, cover, weights, ...(costs && { costs }) };
}
