import type { Command } from "commander";
import { addInputOptions, type InputFlags } from "../input/options";
import {
  addJsonFlag,
  addQuestionFlags,
  examples,
  type JsonFlag,
  parseShare,
  type QuestionFlags,
} from "../shared/flags";

export interface InspectFlags extends InputFlags, QuestionFlags, JsonFlag {
  epsilon?: number;
}

export function declareInspect(program: Command): Command {
  const command = program
    .command("inspect")
    .description("show what was read and, with -k or -t, what each method would cost")
    .usage("INPUT [-k N] [-t N] [options]");
  addJsonFlag(addQuestionFlags(command)).option("--epsilon <share>", "for the predictions (default: 0.1)", parseShare);
  addInputOptions(command).addHelpText(
    "after",
    examples(
      "inspect --graph network.sif --cover cohort.maf.gz",
      "inspect --graph roads.gr --problem dominating-set --json",
    ),
  );
  return command;
}
