import { estimateExact, exactSteps, refuseIfOutOfReach } from "@conrbds/exact";
import type { Answer, MethodContext } from "../answer";
import { greedyCoverage } from "./paper/greedy";
import { inquire } from "./paper/inquiry";
import { tally } from "./paper/procedure";

export function runExact(context: MethodContext): Promise<Answer> {
  const { problem, options, meter } = context;
  const { coloring = "random", shortcuts, asPrinted } = options;
  if (problem.k !== undefined && problem.t === undefined) {
    const t = greedyCoverage(problem, problem.k);
    refuseIfOutOfReach(
      estimateExact({ ...problem, t }, options) ?? 0,
      `The exact method, which must count up to t = ${t} at least,`,
      "Use the method search, which is also exact.",
    );
  }
  const details = { coloring, ...(asPrinted && { asPrinted }), colorings: 0 };
  return inquire(context, {
    details,
    *decide(decision, chance) {
      const finding = yield* exactSteps(decision, meter, { ...chance, coloring, shortcuts, asPrinted });
      tally(details, { colorings: finding.colorings });
      return finding;
    },
  });
}
