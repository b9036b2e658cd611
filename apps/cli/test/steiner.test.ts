import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "@conrbds/core";
import { expect, it } from "vitest";
import { directoryWith, runCli } from "./run-cli";

const file = (graph, terminals) =>
  `SECTION Graph\nNodes 5\n${graph.join("\n")}\nEND\nSECTION Terminals\n${terminals.join("\n")}\nEND\nEOF\n`;
const star = file(["E 1 2 5", "E 2 3 5", "E 1 4 3", "E 2 4 3", "E 3 4 3"], ["T 1", "T 2", "T 3"]);

it("solves a gzipped file", () => {
  const { code, json } = runCli("steiner star.gr.gz --json", { cwd: directoryWith({ "star.gr.gz": gzipSync(star) }) });
  expect([code, json.status, json.cost, json.edges.join(" ")]).toEqual([0, "optimal", 9, "1,4 4,2 4,3"]);
});

it("gives a tree and a bound at a limit", () => {
  const { code, stdout } = runCli("steiner - --work-limit 0", { input: star });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^feasible: cost 10, and no tree costs less than \d \(work-limit\)\n1 2\n2 3\n$/);
});

it("follows arcs from the root", () => {
  const input = file(["A 1 2 4", "A 2 1 1", "A 2 3 1"], ["Root 1", "T 3"]);
  expect(runCli("steiner -", { input }).stdout).toBe("optimal: cost 5\n1 2\n2 3\n");
});

it("exits with 1 when there is no tree, and 2 on a bad file", () => {
  const apart = runCli("steiner - --json", { input: file(["E 1 2 1"], ["T 1", "T 5"]) });
  expect([apart.code, apart.json.status, apart.json.cost]).toEqual([1, "infeasible", null]);
  const bad = runCli("steiner -", { input: file(["E 1 6 1"], ["T 1"]) });
  expect([bad.code, bad.stderr]).toEqual([
    2,
    expect.stringContaining('line 3: Expected a number from 1 to 5 but found "6"'),
  ]);
});

it("collects prizes, also of a node without edges, unless the root is elsewhere", () => {
  const prizes = ["TP 1 4", "TP 2 3", "TP 3 1", "TP 5 9"];
  const solve = (lines) => runCli("steiner - --json", { input: file(["E 1 2 1", "E 2 3 2"], lines) }).json;
  expect(solve(prizes)).toMatchObject({ status: "optimal", nodes: ["5"], cost: 8, bound: 8 });
  expect(solve(["Terminals 5", "RootP 2", ...prizes])).toMatchObject({ edges: [["2", "1"]], cost: 11 });
});

it("gives a subgraph's weight, as ktree does", () => {
  const input = file(["E 1 2", "E 2 3", "E 3 4"], ["T 1 5", "T 2 -1", "T 3 4.5", "T 4 -3", "T 5 2"]);
  expect(runCli("steiner - --json", { input }).json).toMatchObject({ weight: 8.5, cost: 3 });
  expect(runCli("ktree - --json", { input }).json).toMatchObject({ weight: 8.5, selected: ["1", "3", "2"] });
});

const tables = {
  "roads.csv": "from,to,km\na,b,5\nb,c,5\na,hub,9\nhub,a,3\nb,hub,3\nc,hub,2\n",
  "towns.txt": "a\nb\nc\n",
  "prizes.csv": "town,prize\na,8\nb,8\nc,1\n",
};

it("joins listed terminals from a root, and writes the tree", () => {
  const cwd = directoryWith(tables);
  const { stdout } = runCli("steiner --graph roads.csv --terminals towns.txt --root c --output tree.csv", { cwd });
  expect(stdout).toMatch(/^Optimal\. A tree of 4 vertices costs 8\./);
  expect(readFileSync(join(cwd, "tree.csv"), "utf8").split("\n").sort()).toEqual([
    "",
    "a,0,terminal,hub,3",
    "b,0,terminal,hub,3",
    "c,0,root,,",
    "hub,0,connector,c,2",
    "name,prize,role,joined_to,edge_cost",
  ]);
});

it("accounts for the cost of a tree with prizes", () => {
  const { stdout } = runCli("steiner --graph roads.csv --prizes prizes.csv --forbid hub", {
    cwd: directoryWith(tables),
  });
  expect(stdout).toContain("costs 6.\nThat is 5 for its edges, and 1 for the 1 prize that it leaves out.");
});

it("asks what to join", () => {
  const { code, stderr } = runCli("steiner roads.csv", { cwd: directoryWith(tables) });
  expect([code, stderr]).toEqual([2, expect.stringContaining("Give --terminals or --prizes")]);
});

it("follows the edges' directions on request", () => {
  const cwd = directoryWith({ "arcs.csv": "from,to,cost\nb,a,1\na,c,4\nc,b,4\n" });
  const costOf = (more) => runCli(`steiner arcs.csv --root a --terminals b --json${more}`, { cwd }).json.cost;
  expect([costOf(""), costOf(" --directed")]).toEqual([1, 8]);
});

it.each([0.5, 3])("pays for a vertex of cost %s on the way, and still for a prize that it leaves out", (hub) => {
  const cwd = directoryWith({ ...tables, "costs.csv": `town,cost\na,0\nb,0\nc,2\nhub,${hub}\n` });
  // Through the hub, the edges cost 8 and c costs 2. Without it, they cost 10.
  const all = runCli("steiner roads.csv --terminals towns.txt --costs costs.csv --json", { cwd }).json;
  expect(all.cost).toBe(Math.min(12, 10 + hub));
  // a and b are joined for 5, and the prize of c is lost.
  expect(runCli("steiner roads.csv --prizes prizes.csv --costs costs.csv --json", { cwd }).json.cost).toBe(6);
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])("nets prizes against costs of vertices as brute force does (seed %d)", (seed) => {
  const random = new Random(seed);
  const names = [..."abcdefg"];
  // In a tree, the connected sets are those with one edge fewer than vertices.
  const edges = names.slice(1).map((_, i) => [random.below(i + 1), i + 1, random.below(3)]);
  const [prizes, costs] = [names.map(() => random.below(12) - 2), names.map(() => random.below(7))];
  let least = Infinity;
  for (let set = 1; set < 2 ** names.length; set += 2) {
    const has = (vertex) => (set >> vertex) & 1;
    const inside = edges.filter(([one, other]) => has(one) && has(other));
    if (inside.length !== names.filter((_, i) => has(i)).length - 1) continue;
    const ofVertices = prizes.map((prize, i) => (has(i) ? costs[i] + Math.max(0, -prize) : Math.max(0, prize)));
    least = Math.min(
      least,
      [...ofVertices, ...inside.map((edge) => edge[2])].reduce((a, b) => a + b),
    );
  }
  const table = (heading, values) => `name,${heading}\n${values.map((value, i) => `${names[i]},${value}\n`).join("")}`;
  const cwd = directoryWith({
    graph: `from,to,cost\n${edges.map(([one, other, cost]) => `${names[one]},${names[other]},${cost}\n`).join("")}`,
    prizes: table("prize", prizes),
    costs: table("cost", costs),
  });
  const { json } = runCli("steiner --graph graph --prizes prizes --costs costs --root a --json", { cwd });
  expect(json).toMatchObject({ status: "optimal", cost: least, bound: least });
});
