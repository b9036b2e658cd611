// A worker shows that it is there by listening on a channel, which leaves no key behind if it dies. A frozen or cut-off
// worker keeps its connection, so the channel's name holds an expiry time, and the worker moves to a new one with
// each heartbeat. Times are the server's: the machines' clocks need not agree.
import type { Server } from "./connection";
import { channels, newId, VERSION } from "./protocol";

export const BEATS_UNTIL_SILENT = 3;
const KNOWS_COSTS = "costs";

export interface Census {
  /** The jobs that the answering workers of this version can run at once. */
  threads: number;
  hasSilentWorkers: boolean;
  hasOtherVersions: boolean;
  /** Whether some were passed over because they have no heartbeat, or cannot take the costs. */
  hasOlderWorkers: boolean;
}

async function millisecondsAt({ commands }: Server): Promise<number> {
  const [seconds, microseconds] = await commands.time();
  return Number(seconds) * 1000 + Number(microseconds) / 1000;
}

export class Presence {
  private readonly id = newId();
  private channel?: string;

  constructor(
    private readonly server: Server,
    private readonly threads: number,
  ) {}

  async renew(): Promise<void> {
    const { server, channel: earlier } = this;
    const expiry = Math.ceil(await millisecondsAt(server)) + server.beats(BEATS_UNTIL_SILENT);
    const channel = channels.presence(server, [VERSION, this.threads, this.id, expiry, KNOWS_COSTS].join(":"));
    await server.subscriber.subscribe(channel);
    this.channel = channel;
    if (earlier && earlier !== channel) await server.subscriber.unsubscribe(earlier);
  }
}

export async function takeCensus(server: Server, needsCosts = false): Promise<Census> {
  const [now, names] = await Promise.all([
    millisecondsAt(server),
    server.commands.pubsub("CHANNELS", channels.presence(server, "*")) as Promise<string[]>,
  ]);
  const census = { threads: 0, hasSilentWorkers: false, hasOtherVersions: false, hasOlderWorkers: false };
  // A worker that is changing channels is on two.
  const counted = new Set<string>();
  for (const [version, threads, id, expiry, ...abilities] of names.map((name) => name.split(":").slice(3))) {
    if (version !== VERSION) census.hasOtherVersions = true;
    else if (!expiry || (needsCosts && !abilities.includes(KNOWS_COSTS))) census.hasOlderWorkers = true;
    else if (!(Number(expiry) >= now)) census.hasSilentWorkers = true;
    else if (!counted.has(id)) {
      counted.add(id);
      census.threads += Number.parseInt(threads, 10) || 0;
    }
  }
  return census;
}

export function describeAbsence({ address }: Server, census: Census): string {
  const { hasSilentWorkers, hasOtherVersions, hasOlderWorkers } = census;
  if (hasSilentWorkers) return `No worker answers, of those connected to Redis at ${address}`;
  if (hasOlderWorkers)
    return `The workers at ${address} are too old for this run, and need the same conrbds as this machine`;
  return `No worker${hasOtherVersions ? ` of version ${VERSION}` : ""} is connected to Redis at ${address}`;
}
