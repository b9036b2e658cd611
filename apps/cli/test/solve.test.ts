import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatShare } from "@conrbds/io";
import { expect, test } from "vitest";
import { describeProgress } from "../src/text/progress";
import { drawTree } from "../src/text/tree";
import { directoryWith, runCli, startCli } from "./run-cli";

const FILES = {
  "graph.tsv": "TP53\tHUB\nHUB\tEGFR\nHUB\tPTEN\n",
  "cover.tsv": "TP53\tp1\nTP53\tp2\nTP53\tp3\nEGFR\tp3\nEGFR\tp4\nEGFR\tp5\nPTEN\tp6\n",
  "weights.tsv": "p6\t10.5\n",
};
const INPUT = "--graph graph.tsv --cover cover.tsv";
const run = (args, files = {}) => runCli(args, { cwd: directoryWith({ ...FILES, ...files }) });

test("solve explains its answer to a person", () => {
  const { code, stdout } = run(`solve ${INPUT} -k 3 --require TP53`);
  expect(code).toBe(0);
  expect(stdout.replace(/[\d.]+ s\./, "… s.")).toBe(`Optimal: 3 reds cover 5 of 6 (83.3%).
Proven, with 1 required red: no selection of at most 3 reds covers more.

Adds  Total  Unique  Red
   3      3       2  TP53  (required)
   2      5       2  EGFR
   0      5       0  HUB  (connector)
A connector covers nothing that the others do not: it is there to join them.

Joined by:
TP53
└─ HUB
   └─ EGFR

Method: search, … s.
`);
});

test.each([
  ["-k 3 --threads 2 --seed 5 --method search", 0, { status: "optimal", covered: 5, total: 6, bound: 5, size: 3 }],
  ["-t 90%", 0, { status: "optimal", size: 4, bound: 4, question: { t: 6 } }],
  ["-k 3 -t 5", 0, { status: "feasible", covered: 5 }],
  ["-k 1 --weights weights.tsv", 0, { selected: ["PTEN"], covered: 10.5 }],
  ["-k 3 --forbid HUB,TP53", 0, { selected: ["EGFR"] }],
  ["-k 3 -t 6", 1, { status: "infeasible", selected: [] }],
  ["-t 6 --work-limit 0", 3, { status: "unknown", stoppedBy: "work-limit" }],
])("solve %s --json", (flags, code, fields) => {
  const result = run(`solve ${INPUT} ${flags} --json`);
  expect(result.json).toMatchObject(fields);
  expect(result.code).toBe(code);
});

test("infeasible says why", () => {
  expect(run(`solve ${INPUT} -t 7`).stdout).toMatch(/^Infeasible\. All the blues together weigh 6, less than t = 7\./);
});

test.each([
  [`solve ${INPUT}`, /Give -k/],
  [`solve ${INPUT} -k 2.5`, /whole number/],
  [`solve ${INPUT} -k 2 --require tp53`, /Did you mean "TP53"/],
  [`solve ${INPUT} -k 2 --method magic`, /Choose one of/],
  ["solve --graph absent.tsv --cover cover.tsv -k 2", /absent\.tsv: There is no such file/],
  [`verify ${INPUT}`, /--solution/],
])("%s is bad input", (args, message) => {
  const { code, stdout, stderr } = run(args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a name cannot steer the terminal, and survives JSON", () => {
  const name = "a\u009b2J\u202e";
  const files = { "graph.tsv": `${name}\tb\n`, "cover.tsv": `${name}\tp1\n` };
  expect(run(`solve ${INPUT} -k 1`, files).stdout).toContain("a\\u009b2J\\u202e");
  expect(run(`solve ${INPUT} -k 1 --json`, files).json.selected).toEqual([name]);
});

test("verify checks a stored result against its own question, or against the flags", () => {
  const cwd = directoryWith(FILES);
  writeFileSync(join(cwd, "result.json"), runCli(`solve ${INPUT} -k 3 --json`, { cwd }).stdout);
  const stored = runCli(`verify ${INPUT} --solution result.json`, { cwd });
  expect(stored.stdout).toMatch(/^Valid: 3 reds cover 5 of 6.*\nChecked: names, connectivity, k = 3\./);
  expect(stored.code).toBe(0);
  const stricter = runCli(`verify ${INPUT} --solution result.json -k 2 -t 100% --forbid HUB --json`, { cwd });
  expect(stricter.json.violations).toHaveLength(3);
  expect(stricter.code).toBe(1);
});

test("verify names the reds that are not joined", () => {
  const { code, stdout } = run(`verify ${INPUT} --solution names.txt`, { "names.txt": "TP53\nEGFR\n" });
  expect(stdout).toMatch(/^Not valid.*\n.*joins "TP53" to "EGFR"/);
  expect(code).toBe(1);
});

test.skipIf(process.platform === "win32")("Ctrl-C prints the best selection so far", async () => {
  const edges = Array.from({ length: 6000 }, (_, i) => `v${i % 2000}\tv${(i * i * 7 + i * 31 + 1) % 1999}\n`);
  // Standard error passes for a terminal, so the progress line tells when there is something to print.
  const cwd = directoryWith({ "graph.tsv": edges.join(""), "terminal.cjs": "process.stderr.isTTY = true;" });
  const env = { ...process.env, TERM: "xterm", NODE_OPTIONS: "--require ./terminal.cjs" };
  const args = "solve --graph graph.tsv --problem dominating-set -k 250 --time-limit none";
  const { child, finished } = startCli(args, { cwd, env });
  child.stderr.on("data", (text) => !child.killed && /best [1-9].* possible/.test(text) && child.kill("SIGINT"));
  const { code, stdout } = await finished;
  expect(stdout).toMatch(/^Feasible, not proven optimal: .*\nProven: .* than \d+\. The gap is .*\nStopped on request/);
  expect(code).toBe(0);
});

test("a tree is drawn, or listed when it is too deep", () => {
  expect(
    drawTree([
      ["a", "b"],
      ["a", "c"],
      ["b", "d"],
    ]),
  ).toEqual(["a", "├─ b", "│  └─ d", "└─ c"]);
  const path = Array.from({ length: 20_000 }, (_, i) => [`${i}`, `${i + 1}`]);
  expect(drawTree(path).at(-1)).toBe("19999 ─ 20000");
});

test("a share never rounds to all or nothing", () => {
  expect([0, 1e-5, 0.5, 0.99999, 1].map(formatShare)).toEqual(["0%", "under 0.1%", "50%", "over 99.9%", "100%"]);
});

test("progress words the bound for the question", () => {
  const state = { seconds: 1, best: null, bound: 4, work: 0 };
  expect(describeProgress(state, { t: 1 }, 9, {})).toContain("at least 4 needed");
  expect(describeProgress(state, { t: 1 }, 9, { hasCosts: true })).toContain("costs at least 4");
  for (const limit of [{ k: 2 }, { budget: 2 }])
    expect(describeProgress(state, limit, 9, {})).toContain("at most 4 possible");
});

test("a second file for one flag is refused, not dropped", () => {
  const { code, stderr } = run(`solve ${INPUT} --graph graph.tsv -k 1`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/Give this flag once/)]);
});

test("a tiny share is a share", () => {
  expect(run(`solve ${INPUT} -t 0.0000001% --json`).json).toMatchObject({ status: "optimal", size: 1 });
});

test("verify doubts a result from another input, and an empty file", () => {
  const files = { "result.json": run(`solve ${INPUT} -k 4 --json`).stdout, "empty.txt": "" };
  expect(run(`verify ${INPUT} --solution result.json`, files).stderr).not.toMatch(/warning/);
  expect(run(`verify ${INPUT} --weights weights.tsv --solution result.json`, files).stderr).toMatch(/covers 6\. Check/);
  expect(run(`verify ${INPUT} --solution empty.txt`, files).stderr).toMatch(/selects nothing/);
});
