import { type Command, InvalidArgumentError } from "commander";
import { addInputOptions } from "../input/options";
import { addExecutorFlags, addRunFlags, examples, parseCount, parseNonNegative, parseShare } from "../shared/flags";
import type { AnalysisFlags } from "./analysis";

/** "A..B", or B alone. */
export interface Range {
  from?: number;
  to: number;
}

export interface CurveFlags extends AnalysisFlags {
  k?: Range;
  budget?: Range;
  step?: number;
  gap?: number;
}

function rangeParser(parse: (text: string) => number, example: string): (text: string) => Range {
  return (text) => {
    // In "1...5", either end could have the third dot.
    const ends = text.includes("...") ? [] : text.split("..");
    const refusal = new InvalidArgumentError(`Give a rising range of ${example}.`);
    if (ends.length < 1 || ends.length > 2 || ends.includes("")) throw refusal;
    const [from, to] = ends.map(parse);
    if (from > to) throw refusal;
    return to === undefined ? { to: from } : { from, to };
  };
}

const NOTES = `
With both -k and --budget, the one written as A..B is the range, and the other holds at every point.
The limits hold for the whole curve. Ctrl-C prints it as it stands.`;

export function declareCurve(program: Command): Command {
  const command = program
    .command("curve")
    .description("find the most coverage for each k or budget of a range")
    .usage("INPUT (-k A..B | --budget A..B) [options]")
    .optionsGroup("Question:")
    .option(
      "-k <range>",
      "the sizes, such as 5..30; 30 alone means 1..30",
      rangeParser(parseCount, "sizes, such as 1..30"),
    )
    .option(
      "--budget <range>",
      "the budgets, such as 20..100; 100 alone starts at one step",
      rangeParser(parseNonNegative, "budgets, such as 20..100"),
    )
    .option("--step <n>", "between points (default: 1, or a tenth of the budgets' range)", parseNonNegative);
  addRunFlags(command)
    .option("--output <file>", "also write the curve: .json, .csv or .svg")
    .option("--gap <share>", "leave each point once within this share of its bound, such as 1%", parseShare);
  addInputOptions(addExecutorFlags(command))
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "curve --graph network.tsv --cover mutations.tsv -k 1..30 --output curve.svg",
        "curve --graph network.tsv --cover mutations.tsv --costs costs.tsv --budget 20..100 --step 20",
      ),
    );
  return command;
}
