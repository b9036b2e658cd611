import type { SolveOptions } from "@conrbds/solver";
import { type Command, Option } from "commander";
import { parseNonNegative, parsePositiveCount, parseShare } from "../shared/flags";
import { PAPER_GROUP } from "../shared/help";
import { warn } from "../shared/terminal";

export type PaperFlags = Pick<
  SolveOptions,
  "epsilon" | "separation" | "coloring" | "error" | "shortcuts" | "asPrinted" | "d"
>;

/** The PAS may add more reds than k, so unlike a share this may pass 1. */
function parseEpsilon(text: string): number {
  return text.endsWith("%") ? parseNonNegative(text.slice(0, -1)) / 100 : parseNonNegative(text);
}

export function addPaperFlags(command: Command): Command {
  const separations = ["adaptive", "random", "universal"];
  return command
    .optionsGroup(PAPER_GROUP)
    .option("--epsilon <share>", "coverage that epas may lose, or reds that pas may add (default: 0.1)", parseEpsilon)
    .addOption(new Option("--separation <kind>", "for epas and pas; the first is the default").choices(separations))
    .addOption(
      new Option("--coloring <kind>", "for exact; the first is the default").choices(["random", "deterministic"]),
    )
    .option("--error <chance>", 'of a wrong "no" from random choices (default: 0.001)', parseShare)
    .option("--no-shortcuts", "skip the cheap exits, to study the algorithms")
    .option("--as-printed", "run the paper's algorithm with nothing of ours; for tiny instances")
    .option("-d <n>", "for --as-printed: no d reds share d blues (default: measured)", parsePositiveCount)
    .optionsGroup("Options:");
}

/** The flags as options of `solve`, with a warning for each that the method does not read. */
export function paperOptions(flags: PaperFlags & Pick<SolveOptions, "method">): PaperFlags {
  const { method = "auto", epsilon, separation, coloring, error, shortcuts, asPrinted, d } = flags;
  const readers: [string, boolean, string[]][] = [
    ["--epsilon", epsilon !== undefined, ["epas", "pas"]],
    ["--separation", separation !== undefined, ["epas", "pas"]],
    ["--coloring", coloring !== undefined, ["exact"]],
    ["--error", error !== undefined, ["exact", "epas", "pas"]],
    ["--no-shortcuts", shortcuts === false, ["exact", "epas", "pas"]],
    ["--as-printed", asPrinted === true, ["exact", "epas", "pas"]],
    ["-d", d !== undefined, ["epas", "pas"]],
  ];
  for (const [flag, isGiven, methods] of readers) {
    if (isGiven && !methods.includes(method)) warn(`${flag} is ignored: it needs --method ${methods.join(" or ")}.`);
  }
  if (d !== undefined && !asPrinted) warn("-d is ignored: it needs --as-printed.");
  return { epsilon, separation, coloring, error, shortcuts, asPrinted, d };
}
