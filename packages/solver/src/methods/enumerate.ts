import { leastReaching, runStepsAsync } from "@conrbds/core";
import { degreeBound, enumerateSteps, startEnumeration } from "@conrbds/exact";
import type { Answer, MethodContext } from "../answer";
import { inquire } from "./paper/inquiry";

/** One pass finds the most coverage. */
async function findMost({ problem, meter, report }: MethodContext, k: number): Promise<Answer> {
  const state = startEnumeration();
  const ceiling = degreeBound(problem, k);
  const answer = (): Answer => ({
    selection: state.selection,
    bound: state.complete ? state.covered : ceiling,
    finished: state.complete,
    details: { sets: state.sets },
  });
  await runStepsAsync(enumerateSteps(problem, meter, state), () => report(answer));
  return answer();
}

export function runEnumerate(context: MethodContext): Promise<Answer> {
  const { problem, meter } = context;
  if (problem.k !== undefined && problem.t === undefined) return findMost(context, problem.k);
  const details = { sets: 0 };
  return inquire(context, {
    details,
    *decide(decision) {
      const least = leastReaching(decision.instance, decision.t);
      if (degreeBound(decision, decision.k) < least) return { status: "none", selection: null };
      const { selection, covered, sets, complete } = yield* enumerateSteps(decision, meter);
      details.sets += sets;
      if (selection && covered >= least) return { status: "found", selection };
      return { status: complete ? "none" : "stopped", selection: null };
    },
  });
}
