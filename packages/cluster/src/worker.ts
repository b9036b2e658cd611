import { checkCount, type Instance } from "@conrbds/core";
import { type Executor, ExecutorError, inProcessExecutor } from "@conrbds/solver";
import * as v from "valibot";
import { checkServerOptions, Server, type ServerOptions } from "./connection";
import { withDeadline } from "./deadline";
import { unpackInstance } from "./encoding";
import { Presence } from "./presence";
import { channels, idSchema, keys, storedLeaseSchema } from "./protocol";
import { findQueues, removeIfAbandoned, renewQueueExpiry } from "./queues";
import { ServedBatch, type Workplace } from "./served-batch";

const BEATS_TO_FINISH_JOBS = 2;
const BEATS_UNTIL_LOST = 3;
const MILLISECONDS_TO_CLEAN_UP = 1000;

export interface WorkerOptions extends ServerOptions {
  /** Where this machine runs its jobs; the caller closes it. Default: the calling thread. */
  executor?: Executor;
  /** How many jobs it takes at once: the executor's threads. Default 1. */
  concurrency?: number;
  /** Told of each run, failed job and lost connection, and of a server's unsafe settings. */
  onNotice?: (message: string) => void;
}

export interface ClusterWorker {
  /** Host and port of the server, safe to print. */
  readonly address: string;
  /** Gives the jobs in hand two heartbeats, leaves the rest to other workers, and disconnects. */
  close(): Promise<void>;
}

/** Follows the coordinators' leases, and serves each queue while its lease lasts. */
class LeaseFollower implements ClusterWorker {
  readonly address: string;
  private readonly served = new Map<string, ServedBatch>();
  private readonly workplace: Workplace;
  private readonly timer: NodeJS.Timeout;
  /** Queues that were there at the start, whose coordinators may be dead. */
  private readonly found = new Set<string>();
  /** Successive batches mostly share their instance. */
  private latest?: { hash: string; instance: Instance };
  private wasConnected = true;
  private beatsUnanswered = 0;
  private closing?: Promise<void>;

  constructor(
    private readonly server: Server,
    private readonly presence: Presence,
    { executor = inProcessExecutor(), concurrency = 1, onNotice = () => {} }: WorkerOptions,
  ) {
    this.address = server.address;
    this.workplace = { server, executor, concurrency, notify: onNotice, loadInstance: (hash) => this.load(hash) };
    server.subscriber.on("message", (_channel, id) => v.is(idSchema, id) && this.follow(id).catch(() => {}));
    this.timer = setInterval(() => this.beat(), server.beats(1));
    this.findLeftovers().catch(() => {});
  }

  private async findLeftovers(): Promise<void> {
    for await (const id of findQueues(this.server)) if (v.is(idSchema, id)) this.found.add(id);
    await this.removeLeftovers();
  }

  private async removeLeftovers(): Promise<void> {
    for (const id of this.found) if (await removeIfAbandoned(this.server, id)) this.found.delete(id);
  }

  private async load(hash: string): Promise<Instance> {
    if (this.latest?.hash === hash) return this.latest.instance;
    const bytes = await this.server.commands.getBuffer(keys.instance(hash));
    if (!bytes) throw new ExecutorError("The instance is not in Redis. Set its maxmemory-policy to noeviction.");
    this.latest = { hash, instance: unpackInstance({ hash, bytes }) };
    return this.latest.instance;
  }

  private beat(): void {
    const { address } = this.server;
    const isConnected = this.server.isConnected && this.beatsUnanswered < BEATS_UNTIL_LOST;
    if (isConnected !== this.wasConnected) {
      this.workplace.notify(isConnected ? `Redis at ${address} is back.` : `Lost Redis at ${address}. Reconnecting.`);
    }
    this.wasConnected = isConnected;
    if (this.beatsUnanswered++ > 0) return;
    void this.presence
      .renew()
      .catch(() => {})
      .then(() => {
        this.beatsUnanswered = 0;
      });
    for (const id of this.served.keys()) this.follow(id).catch(() => {});
    this.removeLeftovers().catch(() => {});
  }

  private async follow(id: string): Promise<void> {
    const { server, workplace } = this;
    const lease = v.safeParse(storedLeaseSchema, await server.commands.get(keys.lease(id)));
    const batch = this.served.get(id);
    if (this.closing) return;
    if (lease.success && !batch) {
      this.served.set(id, new ServedBatch(id, lease.output, workplace));
      workplace.notify(`Joined run ${id.slice(0, 8)}.`);
    } else if (!lease.success && batch) {
      this.served.delete(id);
      await batch.stop();
      // The coordinator may be dead, and a queue's keys come back with any command that was still on its way.
      await removeIfAbandoned(server, id);
      workplace.notify(`Left run ${id.slice(0, 8)}. Jobs done: ${batch.jobCount}.`);
    }
  }

  close(): Promise<void> {
    this.closing ??= this.leave();
    return this.closing;
  }

  private async leave(): Promise<void> {
    clearInterval(this.timer);
    const { server, served } = this;
    const grace = server.beats(BEATS_TO_FINISH_JOBS);
    const leaving = [...served].map(async ([id, batch]) => {
      await batch.stop(grace);
      // The coordinator may be dead, and this the last worker.
      if (!(await removeIfAbandoned(server, id))) await renewQueueExpiry(server, id);
    });
    await withDeadline(Promise.allSettled(leaving), grace + (server.isConnected ? MILLISECONDS_TO_CLEAN_UP : 0));
    server.disconnect();
  }
}

/** Runs the jobs of every coordinator on this server until it is closed. It rejects if the server cannot be reached. */
export async function startWorker(options: WorkerOptions): Promise<ClusterWorker> {
  checkServerOptions(options, ["concurrency", "executor"]);
  const { concurrency = 1 } = options;
  checkCount("The concurrency", concurrency, 1);
  const server = new Server(options);
  const presence = new Presence(server, concurrency);
  const join = (): Promise<void> => server.subscriber.subscribe(channels.batches(server)).then(() => presence.renew());
  await server.connect(join, options.onNotice);
  return new LeaseFollower(server, presence, options);
}
