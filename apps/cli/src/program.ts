import { Command } from "commander";
import { version } from "../package.json";
import { declareConvert } from "./commands/convert";
import { declareCurve } from "./commands/curve";
import { declareInspect } from "./commands/inspect";
import { declareKTree } from "./commands/ktree";
import { declareSignificance } from "./commands/significance";
import { declareSolve } from "./commands/solve";
import { declareSteiner } from "./commands/steiner";
import { declareVerify } from "./commands/verify";
import { declareWeb } from "./commands/web";
import { declareWorker } from "./commands/worker";
import { examples } from "./shared/flags";
import { shortenHelp } from "./shared/help";
import { printableLines, withoutPasswords } from "./shared/terminal";

/** Actions are imported lazily, so that `--help` loads no solver or parser. */
function declareCommands(program: Command): void {
  declareSolve(program).action(async (_instance, flags) =>
    flags.top === undefined
      ? (await import("./commands/solve-action")).runSolve(flags)
      : (await import("./commands/top-action")).runTop(flags, flags.top),
  );
  declareCurve(program).action(async (_instance, flags) => (await import("./commands/curve-action")).runCurve(flags));
  declareSignificance(program).action(async (_instance, flags) =>
    (await import("./commands/significance-action")).runSignificance(flags),
  );
  declareVerify(program).action(async (_instance, flags) =>
    (await import("./commands/verify-action")).runVerify(flags),
  );
  declareInspect(program).action(async (_instance, flags) =>
    (await import("./commands/inspect-action")).runInspect(flags),
  );
  declareConvert(program).action(async (_instance, flags) =>
    (await import("./commands/convert-action")).runConvert(flags),
  );
  declareKTree(program).action(async (path, flags) => (await import("./commands/ktree-action")).runKTree(path, flags));
  declareSteiner(program).action(async (path, flags) =>
    (await import("./commands/steiner-action")).runSteiner(path, flags),
  );
  declareWeb(program).action(async (flags) => (await import("./commands/web-action")).runWeb(flags));
  declareWorker(program).action(async (flags) => (await import("./commands/worker-action")).runWorker(flags));
}

export function createProgram(): Command {
  const program = new Command("conrbds")
    .description("Connected maximum coverage: choose connected reds that cover the most blues, with proof.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(printableLines(withoutPasswords(message))) })
    .addHelpText(
      "after",
      examples(
        "solve --graph network.tsv --cover mutations.tsv -k 10",
        "solve --graph network.tsv --problem dominating-set -t 90%",
        "solve --help",
      ),
    );
  declareCommands(program);
  for (const command of program.commands) shortenHelp(command);
  return program;
}
