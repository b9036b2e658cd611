import { gzipSync } from "node:zlib";
import { readSteiner } from "@conrbds/io";
import { expect, it } from "vitest";

const text = `33D32945 STP File, STP Format Version 1.0
SECTION Comment
Name "A path"
END
SECTION Graph
Nodes 4
Edges 2
E 1 2 3 # the first
E 2 3 0.5
END
SECTION Terminals
Terminals 2
T 1
T 4
END
EOF
`;
const read = (data) => readSteiner({ name: "a.stp", data });

it.each([
  ["plain", text],
  ["gzipped", gzipSync(text)],
  ["in lower case with tabs and CRLF", text.toLowerCase().replaceAll(" ", "\t").replaceAll("\n", "\r\n")],
  ["with a tree decomposition", text.replace("EOF", "SECTION Tree Decomposition\ns td 1 2 4\nb 1 1 2\nEND\nEOF")],
])("reads a file %s", async (_, data) => {
  const { graph, terminals, directed } = await read(data);
  expect([graph.edges.join(" "), terminals, directed]).toEqual(["1,2,3 2,3,0.5", [1, 4], false]);
  expect(graph.nodes.map(([node]) => node).sort()).toEqual([1, 2, 3, 4]);
});

it("reads arcs, a root and node weights", async () => {
  const weights = "SECTION NodeWeights\nNW 0\nNW 7\nNW 0\nNW 0\nEND\nEOF";
  const reading = await read(text.replace("E 1 2", "A 1 2").replace("T 1", "Root 2\nT 1").replace("EOF", weights));
  expect([reading.graph.edges.join(" "), reading.directed, reading.root]).toEqual(["1,2,3 2,3,0.5 3,2,0.5", true, 2]);
  expect(reading.graph.nodes).toContainEqual([2, { weight: 7 }]);
});

it.each([
  ["E 1 2 3", "E 1 5 3", 'line 8: Expected a number from 1 to 4 but found "5"'],
  ["E 1 2 3", "E 1 2 -3", 'line 8: The cost is "-3"'],
  ["E 1 2 3", "E 1 2 3,5", 'line 8: The cost is "3,5"'],
  ["E 1 2 3", "E 1 2", "line 8: E has 2 values"],
  ["Edges 2", "Edges 3", "line 7: It declares 3 edges but lists 2"],
  ["Nodes 4", "Nodes 99999999999", "which is the limit"],
  ["T 4\n", "", "line 12: It declares 2 terminals but lists 1"],
  ["T 4", "TG 4 1", 'line 14: "TG" is not supported'],
  ["T 4", "TP 4 10", "It has prizes"],
  ["T 4", "RootP 4", "It has prizes"],
  ["T 4", "TP 4 -1", 'line 14: The prize is "-1"'],
  ["T 1\nT 4", "TP 4 1\nTP 4 1", "line 14: Node 4 has a second prize"],
  ["T 1\nT 4", "T 1 2\nT 4 -1", "line 13: A subgraph whose edges have weights"],
  ["T 1\nT 4", "TP 1 2\nT 4 -1", "line 13: Prizes and the weights of a subgraph are mixed"],
  ["END\nEOF\n", "", "cut short"],
  ["EOF", "SECTION MaximumDegrees\nMD 1\nEND", '"MaximumDegrees" is not supported'],
  ["EOF", `EOF\n${text}`, "one instance"],
  [text, "a\tb\n", 'line 1: "a" is outside any section'],
  [text, "EOF", 'no "SECTION Graph"'],
  [text, "", "is empty"],
])("refuses case %#", async (from, to, message) => {
  await expect(read(text.replace(from, to))).rejects.toThrow(message);
});
