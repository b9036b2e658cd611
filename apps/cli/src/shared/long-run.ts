import type { Limits } from "@conrbds/core";
import { EXIT_INTERRUPTED } from "./exit-codes";
import type { RunFlags } from "./flags";
import { ProgressLine } from "./progress-line";

/** Under `npm start` one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const MILLISECONDS_OF_ECHO = 500;
const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export interface LongRun {
  /** Ready to spread into a solver's options. */
  limits: Limits & { signal: AbortSignal; seed: number };
  progress: ProgressLine;
}

/** Runs `work` with a progress line. The first Ctrl-C aborts `limits.signal`; a later one ends the process. */
export async function longRun<Value>(
  { timeLimit, workLimit, seed }: RunFlags,
  work: (run: LongRun) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const progress = new ProgressLine();
  let interruptedAt: number | undefined;
  const interrupt = (): void => {
    interruptedAt ??= performance.now();
    if (performance.now() - interruptedAt > MILLISECONDS_OF_ECHO) process.exit(EXIT_INTERRUPTED);
    controller.abort();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  try {
    return await work({ limits: { timeLimit, workLimit, seed, signal: controller.signal }, progress });
  } finally {
    progress.clear();
    // After an interrupt the handlers stay, so that its echo cannot cut the result short.
    if (!controller.signal.aborted) for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  }
}
