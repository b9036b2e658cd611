import { createInstance } from "@conrbds/core";
import Papa from "papaparse";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { formatProblem, formatResult, readGraph, readInput, readSolution } from "../src";
import { file, graphOf, showGraph } from "./reading";

const NAMES = ['=1+"2"', "</text><script>&amp;", "__proto__", "two\nlines", "é,\u{1F600}"];
const [first, middle, last, ...others] = NAMES;
const instance = createInstance({
  graph: { edges: NAMES.slice(1).map((name, i) => [NAMES[i], name]) },
  cover: [
    [first, ["x", "<y>"]],
    [last, ["<y>", "z"]],
    [others[0], ["w"]],
  ],
});

function resultOf(selected, tree, adds = [], required = []) {
  const contributions = selected.map((name, i) => ({ name, adds: adds[i] ?? 0, unique: 0, connector: !adds[i] }));
  return {
    status: "optimal",
    question: { required, forbidden: [] },
    selected,
    size: selected.length,
    covered: 3,
    total: 4,
    contributions,
    tree,
  };
}

const result = resultOf(
  [first, last, middle],
  [
    [first, middle],
    [middle, last],
  ],
  [2, 1],
);

/** Every element, with its attributes and its own text. Throws unless the XML is well formed. */
function elementsOf(xml) {
  const parser = new SaxesParser({ xmlns: false });
  const elements = [];
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes, text: "" }));
  parser.on("text", (text) => {
    if (elements.length > 0) elements.at(-1).text += text.trim();
  });
  parser.write(xml).close();
  return elements;
}

test("CSV holds no formula, and reads back as the selection", async () => {
  const text = await formatResult("csv", { instance }, result);
  const { data } = Papa.parse(text.trimEnd(), { header: true });
  expect(data.map(({ name, adds, connector, covers }) => [name, adds, connector, covers])).toEqual([
    [`'${first}`, "2", "false", "x; <y>"],
    [last, "1", "false", "<y>; z"],
    [middle, "0", "true", ""],
  ]);
  expect(data[2].joined_to).toBe(`'${first}; ${last}`);
  expect((await readSolution(file(text), { known: NAMES })).selected).toEqual(result.selected);
});

test.each(["graphml", "gexf"])("%s holds the whole network, with the selection marked", async (format) => {
  const text = await formatResult(format, { instance }, result);
  for (const written of [text, formatProblem(format, { instance })]) {
    const { names, graph } = await readGraph(file(written));
    expect(showGraph(names, graph)).toBe(showGraph(instance.reds, instance.graph));
  }
  const marks = (name) =>
    elementsOf(text)
      .filter((element) => (element.key ?? element.for) === name)
      .map((element) => element.value ?? element.text);
  expect(marks("selected")).toEqual(["true", "true", "true", "false", "false"]);
  expect(marks("in_tree")).toEqual(["true", "true", "false", "false"]);
  expect(JSON.parse(marks("covers")[0])).toEqual(["x", "<y>"]);
});

test("characters that XML cannot hold are spelt out, and the names stay apart", async () => {
  const odd = createInstance({
    graph: {
      edges: [
        ["a\u0001", "a\\u0001"],
        ["\ud800", "\uffff"],
      ],
    },
    cover: [],
  });
  expect((await readGraph(file(formatProblem("graphml", { instance: odd })))).names).toEqual([
    "a\\u0001_1",
    "a\\u0001",
    "\\ud800",
    "\\uffff",
  ]);
});

test("SVG shows names as text, with what each red adds", async () => {
  const elements = elementsOf(await formatResult("svg", { instance }, result));
  expect(new Set(elements.map(({ tag }) => tag))).toEqual(
    new Set(["svg", "title", "metadata", "rect", "g", "text", "path", "circle"]),
  );
  expect(elements.map(({ text }) => text)).toEqual(
    expect.arrayContaining([first, middle, `${last} covers <y>, z`, "+2", "connector"]),
  );
  expect(JSON.stringify(elements)).not.toMatch(/NaN|undefined|Infinity/);
  expect(await formatResult("svg", { instance }, { ...resultOf([], []), status: "infeasible" })).toContain(
    "Nothing is selected (infeasible)",
  );
});

test("GeoJSON marks sites, demand and links, and reads back as the same points", async () => {
  const options = { coverRadius: 1, linkRadius: 200 };
  const input = await readInput({ points: file("name,lat,lon,pop\np,50,8,2\nq,51,8,3\nr,0,350,4\n") }, options);
  const chosen = resultOf(["q", "p"], [["q", "p"]], [3, 2]);
  const { features } = JSON.parse(await formatResult("geojson", input, chosen));
  expect(
    features.map(({ geometry, properties }) => [geometry.coordinates, properties.selected, properties.covered]),
  ).toEqual([
    [[8, 50], true, true],
    [[8, 51], true, true],
    [[-10, 0], false, false],
    [
      [
        [8, 50],
        [8, 51],
      ],
      undefined,
      undefined,
    ],
  ]);
  expect((await readInput({ points: file(formatProblem("geojson", input)) }, options)).instance).toEqual(
    input.instance,
  );
  expect((await readInput({ instance: file(formatProblem("json", input)) })).coordinates).toEqual(input.coordinates);
  expect(await formatResult("svg", input, chosen)).not.toMatch(/NaN|Infinity/);
  await expect(formatResult("geojson", { instance }, result)).rejects.toThrow(/needs coordinates/);
});

test("GraphML ids are name tokens, and the names are read back", async () => {
  const names = ["New York", "New_York", "a/b", "Zürich"];
  const text = formatProblem("graphml", {
    instance: createInstance({ graph: { nodes: names, edges: [names.slice(0, 2)] }, cover: [] }),
  });
  expect(Array.from(text.matchAll(/<node id="([^"]*)"/g), (match) => match[1])).toEqual([
    "New_York_1",
    "New_York",
    "a_b",
    "Zürich",
  ]);
  expect(await graphOf(text)).toBe("New York-New_York Zürich a/b");
});

test("a link across 180° is cut there", async () => {
  const input = await readInput(
    { points: file("name,lat,lon\np,-16,179\nq,-20,-177\n") },
    { coverRadius: 1, linkRadius: 900 },
  );
  const { features } = JSON.parse(await formatResult("geojson", input, resultOf(["p", "q"], [["p", "q"]], [1, 1])));
  expect(JSON.stringify(features[2].geometry)).toBe(
    '{"type":"MultiLineString","coordinates":[[[179,-16],[180,-17]],[[-180,-17],[-177,-20]]]}',
  );
});
