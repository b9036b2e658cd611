import type { Command } from "commander";
import { examples, parsePositiveCount } from "../shared/flags";

export interface WorkerFlags {
  redis: string;
  threads?: number;
}

export function declareWorker(program: Command): Command {
  return program
    .command("worker")
    .description("lend this machine to runs that are started with --redis")
    .requiredOption("--redis <url>", "the server: redis://host:6379, or rediss:// for TLS")
    .option("--threads <n>", "run this many jobs at once (default: every core)", parsePositiveCount)
    .addHelpText("after", "\nA password goes in the URL or in CONRBDS_REDIS_PASSWORD. Ctrl-C stops the worker.")
    .addHelpText("after", examples("worker --redis redis://localhost:6379"));
}
