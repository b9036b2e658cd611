import { type Steps, WorkMeter } from "@conrbds/core";
import { JobHost, withoutNames } from "@conrbds/solver";
import type { SharedInstance } from "./shared-instance";

export interface JobRequest {
  /** Numbers the batches of one executor. */
  batch: number;
  /** Its one entry turns to 1 when the batch closes. A busy thread reads no messages, but it can read this. */
  closed: Int32Array;
  kind: string;
  instance: SharedInstance;
  setup: unknown;
  job: unknown;
}

export function isClosed({ closed }: Pick<JobRequest, "closed">): boolean {
  return Atomics.load(closed, 0) === 1;
}

class UntilClosed extends WorkMeter {
  constructor(private readonly request: JobRequest) {
    super();
  }

  override exhausted(): boolean {
    if (isClosed(this.request)) this.stoppedBy = "aborted";
    return this.stoppedBy !== undefined;
  }
}

/** What one thread keeps between jobs: a host for each open batch. */
export class JobHosts {
  private readonly hosts = new Map<number, { host: JobHost; closed: Int32Array }>();

  dropClosed(): void {
    for (const [batch, entry] of this.hosts) if (isClosed(entry)) this.hosts.delete(batch);
  }

  *run(request: JobRequest): Steps<unknown> {
    const { batch, closed, kind, instance, setup, job } = request;
    this.dropClosed();
    if (isClosed(request)) return undefined;
    const host = this.hosts.get(batch)?.host ?? new JobHost({ kind, instance: withoutNames(instance), setup });
    this.hosts.set(batch, { host, closed });
    return yield* host.run(job, new UntilClosed(request));
  }
}
