import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directoryWith, runCli } from "./run-cli";

const files = {
  "graph.tsv": "a\tb\t1\nb\tc\t0.5\nc\td\t1\n",
  "weights.tsv": "a\t5\nb\t-1\nc\t4.5\nalone\t6\n",
  "thirds.tsv": "a\t0.3333333333333333\nb\t-1\nc\t66.66666666666667\n",
  "costs.csv": "vertex,cost\na,0.1\nb,0.2\nc,4\nd,0\n",
  "typo.csv": "vertex,cost\na,1\nb,1O\nc,2\n",
  "negative.tsv": "a\t1\nb\t-2\n",
  "priced.json": JSON.stringify({
    nodes: ["a", "b", "c"].map((id, place) => ({ id, price: place + 1 })),
    links: [
      { source: "a", target: "b", length: 1 },
      { source: "b", target: "c", length: 1 },
    ],
  }),
  "other.tsv": "x\t1\n",
};
const ktree = (args, weights = "weights.tsv", graph = "graph.tsv") =>
  runCli(`ktree --graph ${graph} --weights ${weights} ${args}`, { cwd: directoryWith(files) });

test.each(["branch-and-bound", "color-coding", "tree-isomorphism"])("%s crosses a negative vertex", (method) => {
  const { code, json, stderr } = ktree(`-k 3 --method ${method} --json`);
  expect(json).toMatchObject({ status: "optimal", selected: ["a", "c", "b"], weight: 8.5, bound: 8.5 });
  expect(stderr).toContain('1 of the 4 names is not in the graph ("alone")');
  expect(code).toBe(0);
});

test("it honours required and forbidden vertices", () => {
  expect(ktree("-k 3 --forbid b").stdout).toMatch(/^Optimal: 1 vertex weighs 6\.\n\nWeight {2}Vertex\n {5}6 {2}alone/);
  expect(ktree("-k 3 --require a,d")).toMatchObject({ code: 1, stdout: expect.stringMatching(/^Infeasible/) });
});

test("it refuses what it cannot use", () => {
  expect(ktree("-k 3", "other.tsv")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/None of its names/),
  });
  expect(ktree("-k 3 --require e")).toMatchObject({ code: 2, stderr: expect.stringMatching(/not in the input/) });
  expect(ktree("-k 3 --coloring random").code).toBe(2);
});

test("it needs no k, and pays for edges only on request", () => {
  expect(ktree("--json").json).toMatchObject({ status: "optimal", weight: 8.5 });
  expect(ktree("--cost-column 3").stdout).toMatch(/^Optimal: 3 vertices weigh 7\.\nThat is after paying 1\.5/);
  expect(ktree("--edge-cost 2 --gap 1% --json").json).toMatchObject({ selected: ["alone"], weight: 6 });
});

test("it says when weights were rounded", () => {
  expect(ktree("-k 2", "thirds.tsv").stdout).toContain("holds to within");
});

test("it keeps within a budget, with or without k", () => {
  const within = (args) => ktree(`--costs costs.csv --default-cost 9 ${args}`);
  expect(within("--budget 4.3").stdout).toMatch(
    /^Optimal: 3 vertices weigh 8\.5, at a cost of 4\.3\.\n\nWeight {2}Cost {2}Vertex\n {5}5 {3}0\.1 {2}a\n/,
  );
  expect(within("--budget 4.3 -k 2 --json").json).toMatchObject({ selected: ["a"], weight: 5, cost: 0.1 });
  expect(within("--budget 4 --require a,c").stdout).toMatch(
    /^Infeasible\. No tree within a budget of 4 holds.*\nTheir cheapest connection costs 4\.3,/,
  );
  expect(within("--budget 4.3 -k 2 --require a,c").stdout).toMatch(/^Infeasible.*\n\nMethod/);
  expect(within("--budget 4 --require a,c --forbid b").stdout).toMatch(/^Infeasible.*\n\nMethod/);
});

test.each([
  ["csv", /edge_cost,node_cost\r?\na,5,scoring,,,0\.1\r?\n/],
  ["graphml", /<node id="a">.*<data key="node_cost">0\.1</],
])("a %s file has the vertices' costs", (format, pattern) => {
  const cwd = directoryWith(files);
  const input = "--graph graph.tsv --weights weights.tsv --costs costs.csv --default-cost 9";
  runCli(`ktree ${input} --budget 5 --output tree.${format}`, { cwd });
  expect(readFileSync(join(cwd, `tree.${format}`), "utf8")).toMatch(pattern);
});

test("costs come from a node attribute, beside those of the edges", () => {
  const priced = (args) => ktree(`--budget 6 ${args}`, "weights.tsv", "priced.json");
  const { json } = priced("--node-cost-column price --default-cost 7 --cost-column length --json");
  expect(json).toMatchObject({ selected: ["a", "c", "b"], weight: 6.5, cost: 6 });
  expect(priced("--node-cost-column price").stderr).toMatch(/"alone" is missing.*--default-cost/);
});

test.each([
  ["--budget 4", /needs the vertices' costs/],
  ["--budget 4 --costs costs.csv", /"alone" is missing.*--default-cost/],
  ["--budget 4 --costs negative.tsv --default-cost 1", /negative\.tsv.*2.*"b"/],
  ["--budget 4 --costs typo.csv --default-cost 1", /typo\.csv.*3.*1O/],
  ["--budget 4 --node-cost-column price", /--node-cost-column goes with.*--costs/],
])("%s is refused", (args, message) => {
  expect(ktree(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("warns of an answer that the graph lacks, and the advice leads to one that it has", () => {
  expect(ktree("-k 1").stderr).toContain(
    'The answer is "alone" alone, which the graph lacks. Add --missing-names drop',
  );
  expect(ktree("-k 1 --missing-names drop --json").json.selected).toEqual(["a"]);
});

test("warns of a hub, and the advice avoids it", () => {
  const spokes = Array.from({ length: 40 }, (_, i) => `hub g${i}\n`).join("");
  const cwd = directoryWith({ graph: `${spokes}g0 g1\n`, weights: "g0 1\ng1 1\ng2 5\ng3 4\n" });
  const run = (more = "") => runCli(`ktree --graph graph --weights weights -k 3 --json${more}`, { cwd });
  const flags = /Compare with (.*), or with (.*)\./.exec(run().stderr).slice(1);
  expect([run(), ...flags.map((flag) => run(` ${flag}`))].map(({ json }) => json.weight)).toEqual([9, 5, 5]);
});
