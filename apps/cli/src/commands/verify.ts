import type { Command } from "commander";
import { addInputOptions, type InputFlags } from "../input/options";
import { addJsonFlag, addQuestionFlags, examples, type JsonFlag, type QuestionFlags } from "../shared/flags";

export interface VerifyFlags extends InputFlags, QuestionFlags, JsonFlag {
  solution: string;
}

const RULES = `
A stored result brings its own k, budget, t, required and forbidden reds; a flag replaces the one it names.
Optimality is not checked. Exit codes: 0 valid, 1 not valid, 2 bad input.`;

export function declareVerify(program: Command): Command {
  const command = program
    .command("verify")
    .description("check a selection against the input and the constraints")
    .usage("INPUT --solution FILE [-k N] [--budget B] [-t N] [options]");
  addJsonFlag(addQuestionFlags(command)).requiredOption(
    "--solution <file>",
    "any file that solve writes, or a list of names",
  );
  addInputOptions(command)
    .addHelpText("after", RULES)
    .addHelpText(
      "after",
      examples(
        "verify --graph network.tsv --cover mutations.tsv --solution result.json",
        "verify --graph network.tsv --problem dominating-set --solution names.txt -k 10 -t 90%",
      ),
    );
  return command;
}
