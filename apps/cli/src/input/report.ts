import type { Reading } from "@conrbds/io";
import { printable, warn } from "../shared/terminal";

/** One line on standard error. */
export function note(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function printReading({ sources, warnings, notes }: Reading & { notes: string[] }): void {
  for (const { file, format, summary } of sources) note(`Read ${file} (${format}): ${summary}.`);
  for (const warning of warnings) warn(warning);
  for (const line of notes) note(line);
}
