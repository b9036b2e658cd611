import { type Question, type Verdict, verify } from "@conrbds/core";
import { sumNoise } from "@conrbds/core/internal";
import { readSolution, type Solution } from "@conrbds/io";
import { countReds, describeCoverage, describeTolerance, formatWeight } from "@conrbds/report";
import { type LoadedInput, loadFile, loadInput } from "../input";
import { exitCodeOf } from "../shared/exit-codes";
import { printJson, printLines, warn } from "../shared/terminal";
import type { VerifyFlags } from "./verify";

function describeVerdict(verdict: Verdict, { instance, words }: LoadedInput, question: Question): string[] {
  const { k, budget, t, required = [], forbidden = [] } = question;
  const checks = [
    "names",
    instance.graph && "connectivity",
    k !== undefined && `k = ${k}`,
    budget !== undefined && `budget = ${budget}`,
    t !== undefined && `t = ${t}`,
    required.length > 0 && countReds(required.length, "required", words),
    forbidden.length > 0 && countReds(forbidden.length, "forbidden", words),
  ];
  return [
    `${verdict.valid ? "Valid" : "Not valid"}: ${describeCoverage(verdict, words)}`,
    ...verdict.violations.map((violation) => `  ${violation}`),
    `Checked: ${checks.filter(Boolean).join(", ")}. Not checked: optimality.`,
    ...describeTolerance(verdict.tolerance),
    ...describeTolerance(verdict.costTolerance, "costs"),
  ];
}

/** The input's own locks hold whatever was stored. */
function withLocks(stored: Question["required"], locked: string[]): Question["required"] {
  return locked.length === 0 ? stored : [...new Set([...locked, ...(stored ?? [])])];
}

export async function runVerify(flags: VerifyFlags): Promise<void> {
  const file = await loadFile(flags.solution);
  // A budget makes the input read its column of costs, and a stored budget must do so too. A list of names has none,
  // and may not be readable until the names are known.
  const early = await readSolution(file, flags).catch(() => undefined);
  const budget = flags.budget ?? early?.question?.budget;
  const input = await loadInput({ ...flags, budget }, file);
  const { instance, required, forbidden } = input;
  const { selected, question: stored, covered, cost } = input.solution as Solution;
  const question: Question = {
    k: flags.k ?? stored?.k,
    budget,
    t: flags.t ?? stored?.t,
    required: flags.require ? required : withLocks(stored?.required, required),
    forbidden: flags.forbid || flags.maxDegree !== undefined ? forbidden : withLocks(stored?.forbidden, forbidden),
  };
  const verdict = verify(instance, selected, question);
  if (selected.length === 0) warn(`${file.name} selects nothing, so the empty selection was checked.`);
  if (covered !== undefined && Math.abs(covered - verdict.covered) > sumNoise(instance.weights.length) * covered) {
    warn(`${file.name} says that it covers ${formatWeight(covered)}. Check that this is the input it was solved on.`);
  }
  const actualCost = verdict.cost ?? verdict.size;
  if (cost !== undefined && Math.abs(cost - actualCost) > sumNoise(instance.reds.length) * cost) {
    warn(`${file.name} says that it costs ${formatWeight(cost)}. Check that these are the costs it was solved with.`);
  }
  if (flags.json) printJson({ ...verdict, question });
  else printLines(describeVerdict(verdict, input, question));
  process.exitCode = exitCodeOf(verdict.valid ? "feasible" : "infeasible");
}
