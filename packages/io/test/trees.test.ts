import { formatTree, membersOf } from "@conrbds/report/internal";
import { expect, test } from "vitest";
import { readTreeInput } from "../src/internal";

const read = (graph, options = {}, weights = undefined) =>
  readTreeInput(
    { graph: { name: "graph", data: graph }, weights: weights && { name: "weights", data: weights } },
    { command: "steiner", ...options },
    {},
  );
const graphml = (name, second = '<data key="d">0</data>') =>
  `<graphml><key id="d" for="edge" attr.name="${name}"/><graph><edge source="a" target="b"><data key="d">2.5</data></edge><edge source="b" target="c">${second}</edge></graph></graphml>`;
const table = (heading) => `source,target,${heading}\na,b,2.5\nb,c,0\n`;
const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

test.each([
  ["a heading", table("cost"), {}, []],
  ["a distance", table("travel_time"), {}, []],
  ["a flag", table("toll"), { costColumn: "toll" }, []],
  ["a cost beside a score", "source,target,score,cost\na,b,9,2.5\nb,c,8,0\nc,d,1,1\n", { minScore: 5 }, []],
  ["a cost beside marks", "from,to,is_stimulation,w\na,b,1,2.5\nb,c,1,0\n", {}, ["--edge-cost-column w to confirm"]],
  ["decimal commas", "from;to;cost\na;b;2,5\nb;c;0\n", {}, []],
  ["a weight", table("weight"), {}, ["--edge-cost-column weight to confirm"]],
  ["no heading", "a b 2.5\nb c 0\n", {}, ["--edge-cost-column 3 to confirm"]],
  ["a strength, on request", table("confidence"), { costColumn: "confidence" }, ["avoid strong edges"]],
  ["NetworkX's dictionaries", "a b {'cost': 2.5, 'lanes': 2}\nb c {'cost': 0}\n", {}, []],
  ["GraphML", graphml("Length"), {}, []],
  ["JSON", '{"links":[{"source":"a","target":"b","cost":2.5},{"source":"b","target":"c","cost":0}]}', {}, []],
  ["Pajek", '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2 2.5\n2 3 0\n', { costColumn: "weight" }, []],
])("costs come from %s", async (_, graph, options, warnings) => {
  const input = await read(graph, options);
  expect([input.edges.join(" "), input.edgeCost]).toEqual(["a,b,2.5 b,c,0", undefined]);
  expect(input.warnings).toEqual(saying(...warnings));
});

test.each([
  [table("combined_score"), {}, "strengths, not costs"],
  ["protein1 protein2 fusion combined_score\na b 0 900\n", {}, "strengths, not costs"],
  [table("alignment_length"), {}, "not clear what an edge costs"],
  [graphml("similarity"), {}, "strengths, not costs"],
  [table("toll"), {}, "--edge-cost-column toll if it is that, or --edge-cost 1"],
  ["from,to,cost_a,cost_b\na,b,1,2\n", {}, "cost_a if it is that, or --edge-cost-column cost_b"],
  [table("toll"), { costColumn: "fee" }, 'no number "fee". Add --edge-cost-column toll'],
  ["a,b\nb,c\n", { costColumn: "2" }, 'no number "2". Add --edge-cost 1'],
  ["from,to,cost\na,b,1\nb,c,-1\n", {}, "line 3: The cost is -1"],
  ["from,to,cost\na,b,1\nb,c,\n", {}, "line 3: The cost is missing"],
  [graphml("cost", ""), {}, 'from "b" to "c" has no cost'],
  ["SECTION Graph\nNodes 1\nEND\nSECTION Terminals\nT 1\nEND", { edgeCost: 1 }, "--edge-cost goes with a network"],
])("doubtful costs are refused, case %#", async (graph, options, message) => {
  await expect(read(graph, options)).rejects.toThrow(message);
});

test("without costs an edge costs 1 for steiner, and nothing for ktree", async () => {
  expect(await read("a,b\nb,c\n")).toMatchObject({ edgeCost: 1, warnings: [] });
  expect(await read(table("score"), { minScore: 1 })).toMatchObject({ edgeCost: 1, edges: [["a", "b"]] });
  expect(await read("from,to,cost\na,b,1\n", { command: "ktree" })).toMatchObject({
    edgeCost: 0,
    warnings: saying("are free"),
  });
  expect((await read(graphml("weight"), { command: "ktree" })).sources[0].summary).toContain('"weight" unused');
});

test("the costs are described as such, and justify a table of all pairs", async () => {
  const { sources, warnings } = await read("from,to,km,lanes\na,b,1,2\na,c,2,1\na,d,3,4\nb,c,4,3\nb,d,5,2\nc,d,6,1\n");
  expect(sources[0].layout.columns.map(({ role }) => role)).toEqual(["end", "end", "cost", "unused"]);
  expect(warnings).toEqual([]);
});

const path = "a,b\nb,c\nc,d\n";

test.each([
  ["gene,padj\na,0.2\nb,0.7\n", {}, 1],
  ["gene,score\na,1e-5\nb,0.7\n", {}, 1],
  ["gene,fold,FDR\na,2,0.2\nb,3,0.7\n", { weightsColumns: "gene,FDR" }, 1],
  ["gene,score\na,0.2\nb,0.7\n", {}, 0],
  ["gene,-log10 pvalue\na,0.2\nb,0.7\n", {}, 0],
])("p-values are recognised, case %#", async (weights, options, count) => {
  expect((await read(path, options, weights)).warnings).toEqual(saying(...Array(count).fill("--p-threshold")));
});

test("p-values become scores; 0 is the best of all, and none is the worst", async () => {
  const { weights, warnings } = await read(path, { pThreshold: 0.01 }, "gene,score,p\na,1,1e-5\nb,1,0\nc,1,NA\n");
  expect((await read(path, { pThreshold: 0.1 }, "gene,padj\na,NA\nb,0.01\n")).weights.get("b")).toBe(1);
  expect(Object.fromEntries(weights)).toEqual({ a: 3, b: 4, c: -2, d: -2 });
  expect(warnings).toEqual(saying("p is 0", "1 row without a p-value"));
  await expect(read(path, { pThreshold: 0.01 }, "a,0.5\nb,3\n")).rejects.toThrow("no p-value");
});

test("a subgraph's TR lines are required, and arcs keep their direction beside prizes", async () => {
  const stp = (edge, terminals) => `SECTION Graph\nNodes 3\n${edge}\nEND\nSECTION Terminals\n${terminals}\nEND\n`;
  expect(await read(stp("E 1 2", "T 1 2\nTR 2 -1"))).toMatchObject({ variant: "subgraph", terminals: ["2"] });
  expect(await read(stp("A 1 2 1", "RootP 1\nTP 2 3"))).toMatchObject({ variant: "prizes", directed: true, root: "1" });
  await expect(read(stp("E 1 2", "T 1 2\nT 2"))).rejects.toThrow('"T 2" has none');
});

test("a written tree has the cheapest of parallel edges, reads back, and keeps names as text", async () => {
  const input = await read("from,to,cost\n<a>,b,4\nb,<a>,1.5\nb,c,1\n", {}, "name,prize\n<a>,7\n");
  const members = membersOf(input, { nodes: ["<a>", "b"], edges: [["<a>", "b"]] });
  const report = { title: "A tree", members, measure: "prize", directed: false };
  expect((await read(await formatTree("graphml", report))).edges).toEqual([["<a>", "b", 1.5]]);
  expect(await formatTree("svg", report)).toContain("&#60;a&#62; (7)</text>");
  expect(await formatTree("svg", { ...report, members: [] })).not.toContain("<circle");
});
