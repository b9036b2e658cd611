import { checkCount, checkSpelling, runStepsAsync, WorkMeter } from "@conrbds/core";
import type { Executor } from "./executor";
import { JobHost } from "./job-host";

/** Runs jobs on the calling thread, one after another. It gives the same answers as `workers` threads would. */
export function inProcessExecutor(options: { workers?: number } = {}): Executor {
  checkSpelling(options, ["workers"]);
  const workers = options?.workers ?? 1;
  checkCount("The number of workers", workers, 1);
  return {
    async open(task) {
      const host = new JobHost(task);
      const closing = new AbortController();
      const { signal } = closing;
      let last: Promise<unknown> = Promise.resolve();
      return {
        workers,
        run(job) {
          last = last.then(() =>
            signal.aborted ? undefined : runStepsAsync(host.run(job, new WorkMeter({ signal }))),
          );
          return last;
        },
        close: async () => closing.abort(),
      };
    },
    close: async () => {},
  };
}
