// The table of large inputs in docs/performance.md. Each case runs in a process of its own, for its peak memory.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Random } from "@conrbds/core";
import { solve } from "@conrbds/solver";
import { Command } from "commander";
import { dominationOf, geometric, powerLaw } from "../graphs";
import { table } from "../markdown";
import { plainGreedyCoverage } from "./greedy";

const families = { geometric, "power-law": powerLaw };
type Family = keyof typeof families;

const SIZES = [1e4, 1e5, 1e6];
const KS = [50, 200];
const HEADINGS = ["Graph", "Reds", "k", "First (s)", "Greedy", "Covered", "Bound", "Gap", "Seconds", "Peak MB"];

async function measure(family: Family, size: number, k: number, timeLimit: number): Promise<(string | number)[]> {
  const graph = families[family](size, new Random(1));
  const instance = dominationOf(graph);
  let first: number | undefined;
  const { covered, bound, gap, seconds } = await solve(instance, {
    k,
    timeLimit,
    onProgress: (progress) => {
      if (progress.best?.size) first ??= progress.seconds;
    },
  });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  const greedy = plainGreedyCoverage(instance, graph, k);
  const percent = `${(100 * (gap ?? 1)).toFixed(1)}%`;
  return [
    family,
    size,
    k,
    first?.toFixed(2) ?? "none",
    greedy,
    covered,
    bound ?? "none",
    percent,
    seconds.toFixed(1),
    megabytes,
  ];
}

const { only, timeLimit, child } = new Command("bench:large")
  .option("--only <regex>", "cases whose name, such as geometric/10000/50, matches", ".")
  .option("--time-limit <seconds>", "for each case", "29")
  .option("--child <name>", "run one case in this process")
  .parse()
  .opts<{ only: string; timeLimit: string; child?: string }>();

if (child) {
  const [family, size, k] = child.split("/");
  console.log(JSON.stringify(await measure(family as Family, Number(size), Number(k), Number(timeLimit))));
} else {
  const names = Object.keys(families).flatMap((family) =>
    SIZES.flatMap((size) => KS.map((k) => `${family}/${size}/${k}`)),
  );
  const run = (name: string): string =>
    execFileSync(process.execPath, [
      fileURLToPath(import.meta.url),
      "--child",
      name,
      "--time-limit",
      timeLimit,
    ]).toString();
  const rows = names.filter((name) => new RegExp(only).test(name)).map((name) => JSON.parse(run(name)));
  console.log(table(HEADINGS, rows));
}
