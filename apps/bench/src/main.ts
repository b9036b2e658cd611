import { accessSync, mkdirSync } from "node:fs";
import { ConrbdsError, InputError } from "@conrbds/core";
import { readCases } from "./cases";
import { nativeVersion } from "./highs/native-build";
import { describeValue } from "./markdown";
import { parseArguments } from "./options";
import type { CaseResult, SolverName } from "./outcome";
import { runCase } from "./run-case";
import { writeReports } from "./write-reports";

const isOurs = (solver: SolverName): boolean => solver === "conrbds";

function describeCase({ name, runs, faults }: CaseResult): string {
  const parts = runs.map((run) => `${run.solver} ${describeValue(run)}, ${run.seconds.toFixed(2)} s`);
  return `${name}: ${[...parts, ...faults.map((fault) => `WRONG: ${fault}`)].join("; ")}`;
}

async function main(): Promise<number> {
  const { dataDirectory, tables, options } = parseArguments();
  const { only, out, wasm, ...rest } = options;
  const settings = { ...rest, nativeHighs: wasm || rest.solvers.every(isOurs) ? undefined : nativeVersion() };
  const listed = await Promise.all(tables.map((table) => readCases(table, dataDirectory)));
  const cases = listed.flat().filter(({ name }) => only?.test(name) ?? true);
  if (cases.length === 0) throw new InputError("There is no case to run. Check the tables and --only.");
  for (const path of cases.flatMap(({ graph, cover, weights, costs }) => [graph, cover, weights, costs]))
    if (path) accessSync(path);
  mkdirSync(out, { recursive: true });

  const results: CaseResult[] = [];
  let report = "";
  const runAll = async (solvers: SolverName[], jobs: number): Promise<void> => {
    const waiting = cases.entries();
    const work = async (): Promise<void> => {
      for (const [place, subject] of waiting) {
        results[place] = await runCase(subject, { ...settings, solvers }, results[place]);
        console.error(`[${place + 1}/${cases.length}] ${describeCase(results[place])}`);
        // After every case, so that an interrupted run keeps what it has.
        report = writeReports(results.filter(Boolean), settings, out);
      }
    };
    if (solvers.length > 0) await Promise.all(Array.from({ length: jobs }, work));
  };
  // Our runs are short, so a neighbour that takes the core of V8's compiler would distort them.
  await runAll(settings.solvers.filter(isOurs), 1);
  await runAll(
    settings.solvers.filter((solver) => !isOurs(solver)),
    settings.jobs,
  );
  process.stdout.write(report);
  return results.some(({ faults }) => faults.length > 0) ? 1 : 0;
}

// Leaving through `exit` ends the children too.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));
try {
  process.exitCode = await main();
} catch (error) {
  const isExpected = error instanceof ConrbdsError || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? `error: ${error.message}` : error);
  process.exit(2);
}
