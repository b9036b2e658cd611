import type { Command } from "commander";
import { addInputOptions, type InputFlags } from "../input/options";
import { addQuestionFlags, examples, type QuestionFlags } from "../shared/flags";

export interface ConvertFlags extends InputFlags, QuestionFlags {
  output: string;
}

export function declareConvert(program: Command): Command {
  const command = program
    .command("convert")
    .description("write the input as a JSON instance, a network file or an LP model")
    .usage("INPUT --output FILE [options]")
    .requiredOption("--output <file>", ".json, .graphml, .gexf or .geojson; .lp with -k, --budget or -t");
  addInputOptions(addQuestionFlags(command)).addHelpText(
    "after",
    examples(
      "convert --graph network.sif --cover cohort.maf.gz --output instance.json",
      "convert instance.json -k 10 --output model.lp",
    ),
  );
  return command;
}
