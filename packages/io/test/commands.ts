// Reads a few small files as a command does, and shows the result in one line.
import { readPosedInput, readTreeInput } from "../src/internal";
import { showCover, showGraph } from "./reading";

const FILES = "instance graph cover blues weights costs benefits points demand parcels aliases solution".split(" ");
const LISTS = ["require", "forbid", "terminals"];

const numbers = (entries) => Array.from(entries, ([name, value]) => `${name}=${value}`).join(" ");
const line = (parts) => parts.flatMap(([label, text]) => (text ? `${label} ${text}` : [])).join("; ");

function showInput({ instance, required, forbidden, solution }) {
  const { reds, blues, graph, weights, costs } = instance;
  return line([
    ["graph", graph && showGraph(reds, graph)],
    ["cover", showCover(instance)],
    ["blues", blues.map((name, i) => (weights[i] === 1 ? name : `${name}=${weights[i]}`)).join(" ")],
    ["costs", costs && numbers(reds.map((name, i) => [name, costs[i]]))],
    ["required", required.join(" ")],
    ["forbidden", forbidden.join(" ")],
    ["selected", solution?.selected.join(" ")],
  ]);
}

function showTreeInput({ edges, directed, edgeCost, weights, nodeCosts = [], terminals, forbidden }) {
  const showEdge = ([from, to, cost = edgeCost]) => `${from}${directed ? ">" : "-"}${to}${cost ? `=${cost}` : ""}`;
  return line([
    ["edges", edges.map(showEdge).join(" ")],
    ["weights", numbers(weights)],
    ["costs", numbers(nodeCosts)],
    ["required", terminals.join(" ")],
    ["forbidden", forbidden.join(" ")],
  ]);
}

/** `given` holds the files' contents, the lists and the options. A list of several lines is a file. */
export async function run(given) {
  const [files, options] = [{}, {}];
  const lists = { load: async (name) => ({ name, data: given[name] }) };
  for (const [key, value] of Object.entries(given)) {
    if (LISTS.includes(key)) lists[key] = [typeof value !== "string" || value.includes("\n") ? `@${key}` : value];
    else if (Array.isArray(value)) files[key] = value.map((data, i) => ({ name: `${key}${i + 1}`, data }));
    else if (FILES.includes(key)) files[key] = { name: key, data: value };
    else options[key] = value;
  }
  const input = await (options.command ? readTreeInput : readPosedInput)(files, options, lists);
  return { ...input, shown: options.command ? showTreeInput(input) : showInput(input) };
}

/** Squares in a row, one for each set of properties. */
export function parcels(records, more = {}) {
  const square = (x) => [0, 1, 1, 0, 0].map((right, corner) => [x + right, Number(corner === 2 || corner === 3)]);
  const features = records.map((properties, x) => ({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates: [square(x)] },
  }));
  return JSON.stringify({ type: "FeatureCollection", ...more, features });
}
