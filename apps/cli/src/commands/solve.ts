import type { SolveOptions } from "@conrbds/solver";
import type { Command } from "commander";
import { addInputOptions, type InputFlags } from "../input/options";
import {
  addExecutorFlags,
  addQuestionFlags,
  addRunFlags,
  type ExecutorFlags,
  examples,
  parsePositiveCount,
  parseShare,
  type QuestionFlags,
  type RunFlags,
} from "../shared/flags";
import { addPaperFlags, type PaperFlags } from "./paper-flags";

export interface SolveFlags
  extends InputFlags,
    QuestionFlags,
    RunFlags,
    ExecutorFlags,
    PaperFlags,
    Pick<SolveOptions, "method" | "gap"> {
  output?: string;
  top?: number;
  minDifference?: number;
}

const NOTES = `
-k, --budget or both find the most coverage, -t alone the fewest or cheapest reds, and -t with either a yes or no.
Exit codes: 0 a selection, 1 there is none, 2 bad input, 3 a limit came first.`;

export function declareSolve(program: Command): Command {
  const command = program
    .command("solve")
    .description("find the best connected selection, with a proven bound")
    .usage("INPUT (-k N | --budget B | -t N | -t P% | several) [options]");
  addRunFlags(addQuestionFlags(command))
    .option("--output <file>", "write .json, .csv, .graphml, .gexf, .geojson or .svg")
    .option("--top <n>", "list the n best distinct selections", parsePositiveCount)
    .option(
      "--min-difference <reds>",
      "with --top: each leaves out this many reds of every earlier one",
      parsePositiveCount,
    )
    .option("--gap <share>", "stop once within this share of the bound, such as 1%", parseShare)
    .option("--method <name>", "auto (default), search, exact, enumerate, epas, pas");
  addInputOptions(addPaperFlags(addExecutorFlags(command)))
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "solve --graph network.tsv --cover mutations.tsv -k 10 --forbid UBC",
        "solve --points sites.csv --cover-radius 12 --link-radius 20 -t 90%",
      ),
    );
  return command;
}
