import { type Input, type InputFiles, readInput, type Vocabulary, vocabularyOf } from "@conrbds/io";
import { type Constraints, loadConstraints } from "./constraints";
import { loadFile } from "./files";
import type { InputFlags } from "./options";
import { printReading } from "./report";

const FILE_ROLES = ["instance", "graph", "cover", "weights", "costs", "points", "demand", "aliases"] as const;

export type LoadedInput = Input & Constraints & { words: Vocabulary };

/** Reads what INPUT names, and says on standard error what was read. */
export async function loadInput(flags: InputFlags): Promise<LoadedInput> {
  const files: InputFiles = {};
  for (const role of FILE_ROLES) {
    const path = flags[role];
    if (path !== undefined) files[role] = await loadFile(path);
  }
  const input = await readInput(files, flags);
  printReading(input);
  return {
    ...input,
    words: vocabularyOf(input),
    ...(await loadConstraints(flags, input.instance.reds, input.instance.graph)),
  };
}
