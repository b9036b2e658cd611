import { Random, totalWeight } from "@conrbds/core";
import { expect, test } from "vitest";
import { readInput } from "../src";
import { file, question, readCover, showCover, showGraph } from "./reading";
import { COVERS, NAMED_GRAPHS, NUMBERED_COVERS } from "./samples";

const SETS = "A:x,y B:y,z";
const graph = "A\tB\n";
const coverOf = async (text, options) => showCover((await readCover(text, options)).instance);

test.each(Object.entries(COVERS))("reads %s, with a graph or without", async (_name, text) => {
  expect(await coverOf(text)).toBe(SETS);
  expect(await coverOf(text, { graph })).toBe(SETS);
});

test.each(Object.entries(NUMBERED_COVERS))("reads %s", async (_name, [text, expected]) => {
  expect(await coverOf(text)).toBe(expected);
});

test.each([
  "x\tA\ny\tA\ny\tB\nz\tB\n",
  "x A\ny A B\nz B\n",
  ",A,B\nx,1,0\ny,1,1\nz,0,1\n",
  "A B\nx 1 0\ny 1 1\nz 0 1\n",
])("finds the reds of %j from the graph, or from the flag", async (text) => {
  expect(await coverOf(text, { graph })).toBe(SETS);
  expect(await coverOf(text, { coverOrder: "blue-first" })).toBe(SETS);
});

test("takes patients' barcodes for blues, and says so", async () => {
  const { instance, warnings } = await readCover("TCGA-01-0001\tA\nTCGA-01-0002\tA\n");
  expect(instance.reds).toEqual(["A"]);
  expect(warnings[0]).toMatch(/barcodes/);
});

test("a hitting set swaps the sides, and keeps an element that no set holds", async () => {
  const { instance } = await readCover(NUMBERED_COVERS["PACE hypergraph"][0], { problem: "hitting-set" });
  expect([instance.reds, instance.graph, showCover(instance)]).toEqual([
    ["1", "2", "3", "4"],
    null,
    "1:e1 2:e1,e2 3:e2",
  ]);
});

test("a MAF keeps the sample that has only silent variants", async () => {
  const { instance } = await readCover(COVERS.MAF);
  expect([instance.reds, totalWeight(instance)]).toEqual([["A", "B"], 4]);
  expect(await coverOf(COVERS.MAF, { variants: "all" })).toBe("A:x,y,z B:x,y,z C:w");
});

test.each([
  [",x,y\nA,1,0\nB,1,1\n", {}, ["coverOrder", "red-first", "blue-first"]],
  ["0 1 1\n1 1 0\n", {}, ["coverOrder", "red-first", "blue-first"]],
  ["1\t1\n2\t2\n3\t1\n4\t2\n5\t1\n", { graph: "1\t2\n" }, ["coverOrder", "red-first", "blue-first"]],
  ["A\tx,y\nB\ty,z\n", {}, ["coverFormat", "lists", "pairs"]],
  ["A\tx\nA\ty\tq\nB\ty\n", {}, ["coverFormat", "sets", "pairs"]],
  ["3 2\n1 1\n1 1 2\n1 2\n1\n", {}, ["coverFormat", "orlib", "hgr", "sets"]],
  ["c\tx\nd\ty\n", { graph }, ["missingNames", "keep"]],
])("asks about %j", async (text, options, expected) => {
  expect(await question(readCover(text, options))).toEqual(expected);
});

test("reads lists within a cell when told to", async () => {
  expect(await coverOf("A\tx, y\nB\t['y', 'z']\n", { coverFormat: "lists" })).toBe(SETS);
});

test("a set is no header for holding a few words of headings", async () => {
  expect(await coverOf("A\tx\nB\tp\tq\tr\tname\tkey\nC\tz\n")).toBe("A:x B:key,name,p,q,r C:z");
});

test("refuses a matrix of measurements", async () => {
  await expect(readCover("gene,x,y,z\nA,0.3,1.2,0\nB,2.2,0,1\n")).rejects.toThrow(/line 2.*neither yes nor no/);
});

test("a red that the graph lacks is an isolated vertex, or is dropped", async () => {
  const kept = await readCover("A\tx\nC\ty\n", { graph });
  expect(showGraph(kept.instance.reds, kept.instance.graph)).toBe("A-B C");
  expect(kept.warnings[0]).toMatch(/1 of the 2 reds is not in the graph \("C"\)/);
  const { instance } = await readCover("A\tx\nC\ty\n", { graph, missingNames: "drop" });
  expect([instance.reds, instance.blues]).toEqual([
    ["A", "B"],
    ["x", "y"],
  ]);
});

test("uses a graph's ids when the cover does", async () => {
  const { instance } = await readCover("n0\tx\nn2\ty\n", { graph: NAMED_GRAPHS["igraph GraphML"] });
  expect(showGraph(instance.reds, instance.graph)).toBe("n0-n1 n1-n2");
});

test("warns of case and of dates, and merges only equal Unicode", async () => {
  const { instance, warnings } = await readCover("TP53\tx\ntp53\ty\n2-Sep\tx\ne\u0301\tz\n", {
    graph: "TP53\t\u00e9\n",
  });
  expect(instance.reds).toEqual(["TP53", "\u00e9", "tp53", "2-Sep"]);
  expect(warnings.join("\n")).toMatch(/only by case.*"TP53" and "tp53".*\n.*dates.*\("2-Sep"\)/);
});

test("a missing or surplus file is an error, never another problem", async () => {
  const [edges, cover] = [file(graph), file(COVERS.pairs)];
  expect(await question(readInput({ cover }))).toEqual(["problem", "max-coverage", "hitting-set"]);
  expect(await question(readInput({ graph: edges }))).toEqual(["problem", "dominating-set", "vertex-cover"]);
  await expect(readInput({ graph: edges, cover }, { problem: "dominating-set" })).rejects.toThrow(/Leave out --cover/);
  await expect(readInput({ graph: edges, cover }, { linkRadius: 1 })).rejects.toThrow(/No column holds distances/);
});

const ODD = [
  "__proto__",
  "constructor",
  "007",
  "7",
  "1e3",
  "NaN",
  "NA",
  "null",
  "true",
  "1.0",
  "a b",
  "O'Neil",
  "x/y",
  "-",
];
const NAMINGS = {
  numbers: [(i) => `${i}`, (i) => `${i}`],
  letters: [(i) => "abcdefghijklmn"[i], (i) => "xyzuvwpqrstmno"[i]],
  "letters and numbers": [(i) => "ABCDEFGHIJKLMN"[i], (i) => `${i + 1}`],
  words: [(i) => `gene${i}`, (i) => `patient${i}`],
  odd: [(i) => ODD[i], (i) => `p${i}`],
  "odd blues": [(i) => `r${i}`, (i) => ODD[i]],
};

test.each(Object.entries(NAMINGS))(
  "reads plain tab-separated files of %s exactly as written",
  async (kind, [red, blue]) => {
    const random = new Random(5);
    for (let round = 0; round < 400; round++) {
      const edges = Array.from({ length: 1 + random.below(10) }, () => [red(random.below(14)), red(random.below(14))]);
      const pairs = Array.from({ length: 1 + random.below(10) }, () => [
        edges[random.below(edges.length)][0],
        blue(random.below(14)),
      ]);
      const [graphText, coverText] = [edges, pairs].map((rows) => rows.map((row) => `${row.join("\t")}\n`).join(""));
      const { instance } = await readCover(coverText, { graph: graphText }).catch((error) => {
        // Words above numbers do look like a header.
        if (kind === "odd" && error.option === "graphHeader")
          return readCover(coverText, { graph: graphText, graphHeader: "no" });
        return expect.unreachable(`${error}\n${graphText}\n${coverText}`);
      });
      expect(instance.reds, graphText).toEqual([...new Set(edges.flat())]);
      expect([instance.blues, instance.cover.targets.length], coverText).toEqual([
        [...new Set(pairs.map((pair) => pair[1]))],
        new Set(pairs.map((pair) => pair.join("\t"))).size,
      ]);
    }
  },
);
