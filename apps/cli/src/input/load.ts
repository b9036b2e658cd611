import type { InputFile } from "@conrbds/io";
import { type PosedInput, readPosedInput } from "@conrbds/io/internal";
import { type Vocabulary, vocabularyOf } from "@conrbds/report";
import { loadFile, loadFiles } from "./files";
import type { InputFlags } from "./options";
import { printReading } from "./report";

const FILE_ROLES = [
  "instance",
  "graph",
  "weights",
  "costs",
  "benefits",
  "points",
  "demand",
  "parcels",
  "aliases",
  "blues",
] as const;

export type LoadedInput = PosedInput & { words: Vocabulary };

/** Reads what INPUT names, and says on standard error what was read. */
export async function loadInput(flags: InputFlags & { budget?: unknown }, solution?: InputFile): Promise<LoadedInput> {
  const files = await loadFiles(flags, FILE_ROLES);
  const covers: InputFile[] = [];
  for (const path of flags.cover ?? []) covers.push(await loadFile(path));
  // A budget asks for the costs that the input has.
  const { nodeCostColumn = flags.costColumn ?? (flags.budget === undefined ? undefined : "auto") } = flags;
  const input = await readPosedInput(
    { ...files, cover: flags.cover && covers, solution },
    { ...flags, nodeCostColumn },
    { ...flags, load: loadFile },
  );
  printReading(input);
  return { ...input, words: vocabularyOf(input) };
}
