import { pasSteps } from "@conrbds/pas";
import type { Answer, MethodContext } from "../answer";
import { DEFAULT_EPSILON } from "../options";
import { inquire } from "./paper/inquiry";
import { noteRoute, separationOf, tally } from "./paper/procedure";

export function runPas(context: MethodContext): Promise<Answer> {
  const { epsilon = DEFAULT_EPSILON, shortcuts, asPrinted, d } = context.options;
  const separation = separationOf(context.options);
  const details = { separation, ...(asPrinted && { asPrinted }), topUp: 0 };
  return inquire(context, {
    relaxation: { relaxes: "size", epsilon },
    details,
    *decide(decision, settings) {
      const finding = yield* pasSteps(decision, context.meter, { ...settings, separation, shortcuts, asPrinted, d });
      const { seeds, epasCalls, branchings, smallRemainders } = finding;
      tally(details, { seeds, epasCalls, branchings });
      if (smallRemainders > 0) tally(details, { smallRemainders });
      noteRoute(details, decision, finding);
      if (finding.selection) details.topUp = finding.topUp;
      return finding;
    },
  });
}
