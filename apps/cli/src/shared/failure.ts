import { CommanderError } from "commander";
import { EXIT_BAD_INPUT, EXIT_BUG } from "./exit-codes";
import { printableLines, withoutPasswords } from "./terminal";

/** Writes one message for whatever a command threw, and returns the exit code. */
export async function reportFailure(error: unknown): Promise<number> {
  // Commander has already spoken.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  const { ConrbdsError, VerificationError } = await import("@conrbds/core");
  const message = printableLines(withoutPasswords(error instanceof Error ? error.message : String(error)));
  const isSystemError = error instanceof Error && "syscall" in error;
  if (isSystemError || (error instanceof ConrbdsError && !(error instanceof VerificationError))) {
    process.stderr.write(`error: ${message}\n`);
    return EXIT_BAD_INPUT;
  }
  const trace = process.env.CONRBDS_DEBUG && error instanceof Error ? error.stack : undefined;
  const advice = "This is a fault in conrbds. Please report it, with the trace that CONRBDS_DEBUG=1 prints.";
  process.stderr.write(`internal error: ${message}\n${printableLines(withoutPasswords(trace ?? advice))}\n`);
  return EXIT_BUG;
}
