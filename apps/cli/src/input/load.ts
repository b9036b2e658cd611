import { type Input, type InputFiles, readInput } from "@conrbds/io";
import { type Vocabulary, vocabularyOf } from "@conrbds/report";
import { type Constraints, loadConstraints } from "./constraints";
import { loadFile } from "./files";
import type { InputFlags } from "./options";
import { printReading } from "./report";

const FILE_ROLES = [
  "instance",
  "graph",
  "cover",
  "weights",
  "costs",
  "benefits",
  "points",
  "demand",
  "parcels",
  "aliases",
] as const;

export type LoadedInput = Input & Constraints & { words: Vocabulary };

/** Reads what INPUT names, and says on standard error what was read. */
export async function loadInput(flags: InputFlags & { budget?: unknown }): Promise<LoadedInput> {
  const files: InputFiles = {};
  for (const role of FILE_ROLES) {
    const path = flags[role];
    if (path !== undefined) files[role] = await loadFile(path);
  }
  // A budget asks for the costs that the input has.
  const { costColumn = flags.budget === undefined ? undefined : "auto" } = flags;
  const input = await readInput(files, { ...flags, costColumn });
  printReading(input);
  return {
    ...input,
    words: vocabularyOf(input),
    ...(await loadConstraints(flags, input.instance.reds, input.instance.graph, input.locks)),
  };
}
