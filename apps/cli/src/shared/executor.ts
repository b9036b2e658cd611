import { availableParallelism } from "node:os";
import type { ClusterOptions } from "@conrbds/cluster";
import type { Executor } from "@conrbds/solver";
import type { ExecutorFlags } from "./flags";
import { notify } from "./terminal";

export function redisServer(url: string): Pick<ClusterOptions, "url" | "password" | "heartbeat"> {
  // The variable keeps the password out of the shell's history and the list of processes.
  const { CONRBDS_REDIS_PASSWORD: password, CONRBDS_REDIS_HEARTBEAT: heartbeat } = process.env;
  return { url, password: password || undefined, heartbeat: heartbeat ? Number(heartbeat) : undefined };
}

async function openExecutor({ threads, redis }: ExecutorFlags): Promise<Executor | undefined> {
  if (redis !== undefined) {
    const { clusterExecutor } = await import("@conrbds/cluster");
    return clusterExecutor({ ...redisServer(redis), workers: threads, onNotice: notify });
  }
  if ((threads ?? availableParallelism()) === 1) return undefined;
  return (await import("@conrbds/workers")).threadExecutor({ threads });
}

/** Runs `work` with the executor that --threads and --redis ask for, none for one thread, and then closes it. */
export async function withExecutor<Value>(
  flags: ExecutorFlags,
  work: (executor: Executor | undefined) => Promise<Value>,
): Promise<Value> {
  const executor = await openExecutor(flags);
  try {
    return await work(executor);
  } finally {
    await executor?.close();
  }
}
