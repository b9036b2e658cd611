// Runs the built benchmark, which `npm test` builds first.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { directoryWith } from "../../cli/test/run-cli";

function bench(rows, ...flags) {
  const cwd = directoryWith({
    "path.tsv": "a\tb\nb\tc\nc\td\nd\te\ne\tf\n",
    "sets.tsv": "a\tx\nb\ty\nc\tz\nc\tx\n",
    "weights.tsv": "x\t1\ny\t7\nz\t4\n",
    "costs.tsv": "a\t0.1\nb\t0.2\nc\t5\nd\t1\ne\t1\nf\t0\n",
    "cases.tsv": `name\tgraph\tcover\tk\tt\toptimum\tweights\tcosts\tbudget\trequired\n${rows.join("\n")}\n`,
  });
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const output = spawnSync(process.execPath, [main, ".", "cases.tsv", ...flags], { cwd, encoding: "utf8" });
  return { ...output, read: (name) => readFileSync(join(cwd, "bench-results", name), "utf8") };
}

test("runs every solver and writes the three reports", () => {
  const rows = ["most\tpath.tsv\tdominating-set\t2\t\t4", "fewest\tpath.tsv\tvertex-cover\t\t100%\t4"];
  const { status, stdout, read } = bench(rows, "--jobs", "2", "--wasm");
  expect(stdout).toMatch(/\| conrbds \| 2 of 2 \| 0 \| 2 \|.*\n\| HiGHS \| 2 of 2 \| 0 \| 2 \|/);
  expect(status).toBe(0);
  expect(read("cases.md")).toBe(stdout);
  expect(read("cases.svg")).toContain("HiGHS: 2");
  const runs = JSON.parse(read("cases.json")).cases.flatMap(({ runs }) => runs);
  expect(runs.filter(({ peakMegabytes, failure }) => peakMegabytes > 10 && !failure)).toHaveLength(6);
});

test("a case without a graph is not connected, and may have weights", () => {
  const { status, stdout } = bench(["apart\t\tsets.tsv\t2\t\t12\tweights.tsv"], "--wasm");
  expect(stdout).toMatch(/\| conrbds \| 1 of 1 \|.*\n\| HiGHS \| 1 of 1 \|/);
  expect(status).toBe(0);
});

test("a case may have costs, a budget and required reds", () => {
  const rows = [
    "most\tpath.tsv\tdominating-set\t\t\t3\t\tcosts.tsv\t0.3",
    "cheapest\tpath.tsv\tdominating-set\t\t0\t6.2\t\tcosts.tsv\t\tb,d",
  ];
  const { status, stdout } = bench(rows, "--wasm", "--solvers", "conrbds,highs-flow");
  expect(stdout).toMatch(/\| conrbds \| 2 of 2 \| 0 \| 2 \|.*\n\| HiGHS \| 2 of 2 \| 0 \| 2 \|/);
  expect(status).toBe(0);
});

test("a contradiction fails the run", () => {
  const { status, stdout } = bench(["most\tpath.tsv\tdominating-set\t2\t\t5"], "--solvers", "conrbds");
  expect(stdout).toContain("the table has 5, but conrbds has a bound of 4");
  expect(status).toBe(1);
});

test("a row that is no case is named", () => {
  const { status, stderr } = bench(["most\tpath.tsv\tdominating-set"]);
  expect(stderr).toMatch(/^error: cases\.tsv, line 2: This is not a case/);
  expect(status).toBe(2);
});
