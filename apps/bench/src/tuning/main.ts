// Retests the search's tuning by counted work. apps/bench/README.md gives the method.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { loadProblem, readCases } from "../cases";
import { table } from "../markdown";
import { parseCount, parsePattern } from "../options";
import { contradictions, type Effect, effectsOf } from "./effects";
import { type Constants, type Engine, loadEngine } from "./engine";
import { generatedCases } from "./generated-cases";
import { measure, type Run, type TuningCase } from "./measure";
import { RULES } from "./rules";

const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

interface Options {
  off?: RegExp;
  set?: Constants;
  against?: string;
  data: string;
  only?: RegExp;
  seeds: number;
  work: number;
}

function parseConstant(text: string, earlier: Constants = {}): Constants {
  const [, name, value] = /^([\w/-]+:\w+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Give FILE:NAME=VALUE.");
  return { ...earlier, [name]: value };
}

async function casesOf(tables: string[], data: string): Promise<TuningCase[]> {
  if (tables.length === 0) return generatedCases;
  const cases = (await Promise.all(tables.map((file) => readCases(file, data)))).flat();
  return cases.map((each) => ({
    kind: each.set,
    name: `${each.set}/${each.name}`,
    problemFor: () => loadProblem(each),
  }));
}

async function changesOf({ off, set, against }: Options): Promise<Map<string, Engine>> {
  const changes = new Map<string, Engine>();
  for (const [name, constants] of Object.entries(RULES)) {
    if (off?.test(name)) changes.set(`without ${name}`, await loadEngine(CHECKOUT, constants));
  }
  if (set) changes.set(Object.entries(set).flat().join(" "), await loadEngine(CHECKOUT, set));
  if (against) changes.set(against, await loadEngine(resolve(against)));
  return changes;
}

async function runAll(engine: Engine, cases: TuningCase[], { seeds, work }: Options): Promise<Run[]> {
  const runs: Run[] = [];
  for (const { kind, name, problemFor } of cases) {
    for (let seed = 1; seed <= seeds; seed++) {
      runs.push({ kind, name, ...measure(engine, await problemFor(seed), seed, work) });
    }
  }
  return runs;
}

function cellsOf({ kind, mean, spread }: Effect): string[] {
  const verdict = mean > spread ? "worse" : mean < -spread ? "better" : "";
  return [kind, Math.exp(mean).toFixed(2), Math.exp(spread).toFixed(2), verdict];
}

const command: Command = new Command("npm run bench:tuning --")
  .argument("[tables...]", "tab-separated tables of cases, in place of the generated ones")
  .option("--off <pattern>", "switch off in turn each rule whose name matches", parsePattern)
  .option("--set <file:name=value>", "replace a constant; may be repeated", parseConstant)
  .option("--against <checkout>", "compare with the search of another checkout")
  .option("--data <directory>", "what the paths in the tables are relative to", ".")
  .option("--only <pattern>", "only the cases whose name matches", parsePattern)
  .option("--seeds <n>", "runs of each case", parseCount, 3)
  .option("--work <steps>", "the limit for each run", (text) => parseCount(String(Number(text))), 3e8)
  .parse();
const options = command.opts<Options>();
const cases = (await casesOf(command.args, options.data)).filter(({ name }) => options.only?.test(name) ?? true);
const changes = await changesOf(options).catch((error: Error) => command.error(error.message));
if (cases.length === 0) command.error("No case matches --only.");
if (changes.size === 0) command.error(`Give --set, --against, or --off with one of: ${Object.keys(RULES).join(", ")}.`);

const baseline = await runAll(await loadEngine(CHECKOUT), cases, options);
for (const [name, engine] of changes) {
  const runs = await runAll(engine, cases, options);
  const rows = effectsOf(runs, baseline).map(cellsOf);
  console.log(`## ${name}\n\n${table(["Kind", "Score ratio", "Spread", "Beyond the spread"], rows)}\n`);
  for (const run of contradictions(runs, baseline)) {
    console.log(`**Wrong**, ${run.name} with seed ${run.seed}: a selection beats a bound.\n`);
    process.exitCode = 1;
  }
}
