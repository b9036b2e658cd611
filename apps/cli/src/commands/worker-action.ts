import { once } from "node:events";
import { availableParallelism } from "node:os";
import { startWorker } from "@conrbds/cluster";
import { threadExecutor } from "@conrbds/workers";
import { redisServer } from "../shared/executor";
import { longRun } from "../shared/long-run";
import { notify } from "../shared/terminal";
import type { WorkerFlags } from "./worker";

export async function runWorker({ redis, threads = availableParallelism() }: WorkerFlags): Promise<void> {
  // This thread stays free to keep the locks on the jobs.
  const executor = threadExecutor({ threads, useCallingThread: false });
  const worker = await startWorker({ ...redisServer(redis), executor, concurrency: threads, onNotice: notify });
  await longRun({ timeLimit: Infinity, seed: 0 }, async ({ limits }) => {
    notify(`Ready for jobs from Redis at ${worker.address}, ${threads} at a time.`);
    await once(limits.signal, "abort");
    await worker.close();
    await executor.close();
  });
}
