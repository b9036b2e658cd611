import type { NullModel } from "@conrbds/solver";
import { type Command, Option } from "commander";
import { addInputOptions } from "../input/options";
import {
  addExecutorFlags,
  addLimitFlags,
  addRunFlags,
  examples,
  parseCount,
  parsePositiveCount,
} from "../shared/flags";
import type { AnalysisFlags } from "./analysis";

export interface SignificanceFlags extends AnalysisFlags {
  k?: number;
  budget?: number;
  permutations: number;
  null?: NullModel;
  binSize?: number;
  replicateWork?: number;
}

const NULLS = `
Null models:
  shuffle    deals the cover sets, each with its cost, out again among reds of similar degree (default)
  curveball  rewires the cover, keeping the costs and the degrees of both sides (default without a graph)

A limit or Ctrl-C gives p for the permutations that are done.`;

export function declareSignificance(program: Command): Command {
  const command = program
    .command("significance")
    .description("test whether the best coverage could be chance")
    .usage("INPUT (-k N | --budget B) [--permutations N] [options]");
  addLimitFlags(command)
    .option("--permutations <n>", "how many random replicates to try", parsePositiveCount, 1000)
    .addOption(new Option("--null <model>", "how to randomise").choices(["shuffle", "curveball"]))
    .option("--bin-size <reds>", "the fewest reds that shuffle among themselves (default: 20)", parseCount);
  addRunFlags(command, Infinity)
    .option("--replicate-work <steps>", "leave a replicate undecided after this much (default: 1e9)", parseCount)
    .option("--output <file>", "also write the test: .json, .csv or .svg");
  addInputOptions(addExecutorFlags(command))
    .addHelpText("after", NULLS)
    .addHelpText("after", examples("significance --graph network.tsv --cover mutations.tsv -k 10 --permutations 1000"));
  return command;
}
