import { expect, test } from "vitest";
import { readGraph } from "../src";
import { file, graphOf, question } from "./reading";
import { NAMED_GRAPHS, NUMBERED_GRAPHS } from "./samples";

test.each(Object.entries(NAMED_GRAPHS))("reads %s", async (_name, text) => {
  expect(await graphOf(text)).toBe("a-b b-c");
});

test.each(Object.entries(NUMBERED_GRAPHS))("reads %s", async (_name, text) => {
  expect(await graphOf(text)).toBe("1-2 2-3");
});

test.each([
  ["p ds 3 1\n1 2\n", "1-2 3"],
  ["3 1\n2\n1\n\n", "1-2 3"],
  ["3 1\n\n3\n2\n", "1 2-3"],
  ["3 1\n0\t1\n", "0-1 2"],
  ["a pp b\nc\n", "a-b c"],
  ["a\tb\nc\tc\n", "a-b c"],
])("keeps the vertex without edges in %j", async (text, expected) => {
  expect(await graphOf(text)).toBe(expected);
});

test.each([
  ["1\t2\n2\t3\n3\t4\n", "1-2 2-3 3-4"],
  ["v1\tv2\nv3\tv4\n", "v1-v2 v3-v4"],
  ["node1,node2\nnode2,node3\n", "node1-node2 node2-node3"],
  ["Site A,Site B\nSite C,Site D\n", "Site A-Site B Site C-Site D"],
  ["#one\t#two\n#two\t#three\n", "#one-#two #three-#two"],
  ["SRC\tLAT\nSRC\tTP53\n", "LAT-SRC SRC-TP53"],
  ["a hub 0.5\nb hub 0.7\n", "a-hub b-hub"],
  ["0 1 5\n1 2 7\n2 3 1\n", "0-1 1-2 2-3"],
  ["p\tq\nc\td\n", "c-d p-q"],
  ["source,target\nsource,a\na,target\n", "a-source a-target"],
])("takes no data for a header or a count in %j", async (text, expected) => {
  expect(await graphOf(text)).toBe(expected);
});

test.each([
  ["5 2\n1 2\n2 3\n", ["graphFormat", "counted-edges", "edges"]],
  ["4 9\n1 2\n2 3\n3 4\n", ["graphFormat", "counted-edges", "edges"]],
  ["4 4\n2 4\n1 3\n2 4\n1 3\n", ["graphFormat", "metis", "counted-edges"]],
  ["a\tb\nc\nd\n", ["graphFormat", "edges"]],
  ["a\tb\nb c\nc\td\n", ["graphDelimiter", "space"]],
  ["a b\na c d\nd e\n", ["graphFormat", "adjacency", "edges"]],
  ["a x p\nb y q\n", ["graphFormat", "sif", "edges"]],
  ["gene\tpartner\nTP53\tMDM2\n", ["graphHeader", "yes", "no"]],
  ["hero1,hero2\nAnn,Bob\nBob,Cy\n", ["graphHeader", "yes", "no"]],
  ["0,1\na,b\nb,c\nc,d\n", ["graphHeader", "yes", "no"]],
  ["name,kind,label\na,road,b\nb,road,c\n", ["graphColumns", "1,3", "1,2", "2,3"]],
])("asks about %j", async (text, expected) => {
  expect(await question(graphOf(text))).toEqual(expected);
});

test("an answer settles the question", async () => {
  expect(await graphOf("5 2\n1 2\n2 3\n", { graphFormat: "edges" })).toBe("1-2 2-3 2-5");
  expect(await graphOf("5 2\n1 2\n2 3\n", { graphFormat: "counted-edges" })).toBe("1-2 2-3 4 5");
  expect(await graphOf("a\tb\nc\n", { graphFormat: "edges" })).toBe("a-b c");
  expect(await graphOf("gene\tpartner\nTP53\tMDM2\n", { graphHeader: "yes" })).toBe("MDM2-TP53");
  expect(await graphOf("one,kind,two\na,road,b\n", { graphColumns: "one,two" })).toBe("a-b");
});

test.each([
  ["p edge 3 3\ne 1 2\n", /declares 3 edges but lists 1/],
  ["p edge 3 1\n\ne 1 4\n", /line 3: Expected a number from 1 to 3/],
  ["%%MatrixMarket matrix coordinate pattern general\n2 3 0\n", /square/],
  ["graph [ node [ id 1 ]", /ends before/],
  ['<graphml><graph>\n<node id="a">', /line 2: The XML is not well formed/],
  ['<!DOCTYPE g [<!ENTITY e "x">]><graphml><graph><node id="&e;"/></graph></graphml>', /undefined entity/],
  ['a,b\n"c,d\ne,f\n', /line 2: A quoted cell is not closed/],
  ["from,to\na,b\nParis, Texas,c\n", /3 cells/],
  ["% bip unweighted\n1 1\n", /--cover/],
  ["a 1\nb {}\nb 0\n", /multiline/],
  ["digraph G {\na -> b\n}", /Graphviz/],
  ["<!DOCTYPE html><html>", /web page/],
  ["source,target\n", /no rows/],
  [" \n", /empty/],
])("refuses %j", async (text, message) => {
  await expect(graphOf(text)).rejects.toThrow(message);
});

test("drops edges below a score, and keeps one equal to it", async () => {
  expect(await graphOf(NAMED_GRAPHS["STRING links"], { minScore: 900 })).toBe("a-b c");
  for (const name of ["STRING export", "STRING API", "BioGRID"])
    expect(await graphOf(NAMED_GRAPHS[name], { minScore: 0.7 })).toBe("a-b c");
  expect(await graphOf(NAMED_GRAPHS.GML, { minScore: 3 })).toBe("a b-c");
  await expect(graphOf(NAMED_GRAPHS["STRING export"], { minScore: 700 })).rejects.toThrow(/from 0.15 to 0.9/);
  await expect(graphOf(NAMED_GRAPHS.GEXF, { minScore: 1 })).rejects.toThrow(/No edge has a score/);
  expect((await readGraph(file(NAMED_GRAPHS["STRING links"]), { minScore: 0.7 })).warnings[0]).toMatch(/drops no edge/);
});

test("never merges nodes that share a label", async () => {
  const text =
    'graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] node [ id 3 label "b" ] edge [ source 1 target 3 ] ]';
  expect(await graphOf(text)).toBe("a (1)-b a (2)");
  expect(await graphOf(text, { nodeNames: "id" })).toBe("1-3 2");
});

test("says what was dropped", async () => {
  const { sources } = await readGraph(file(NAMED_GRAPHS["loops and repeats"]));
  expect(sources[0].summary).toBe("3 vertices, 2 edges; 1 loop dropped; 1 duplicate edge dropped");
});

test("tells apart thousands of names of every length and script", async () => {
  const stems = ["", "n", "twelve_chars", "é", "Ā", "\u0000", "a name that is longer than any slot"];
  const names = Array.from({ length: 6000 }, (_, i) => `${stems[i % stems.length]}${Math.floor(i / stems.length)}`);
  const text = [...names, ...names].map((name) => `hub\t${name}\n`).join("");
  expect((await readGraph(file(text))).names).toEqual(["hub", ...names]);
});

test("an option in another spelling is refused, since ignoring it would read another graph", async () => {
  await expect(readGraph(file("a\tb\t1\n"), { min_score: 2 })).rejects.toThrow('Did you mean "minScore"?');
});
