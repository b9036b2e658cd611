import type { Located } from "@conrbds/core";
import { edgesOf } from "@conrbds/core/internal";
import { escapeXml } from "../drawing/escape";
import { axesOf, bluesOf, coverageOf, type MarkedSelection } from "./marked-selection";

type Value = string | number | boolean;

export interface Attribute<Key extends number[]> {
  name: string;
  type: "string" | "double" | "boolean";
  of(...key: Key): Value;
}

/** The network with its attributes, as both formats need it. */
interface Described {
  names: readonly string[];
  isDirected?: boolean;
  edges: [number, number][];
  ofNodes: Attribute<[number]>[];
  ofEdges: Attribute<[number, number]>[];
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Names in another spelling, and still all different. Those that need no change keep theirs. */
function respelt(names: readonly string[], spell: (name: string) => string): string[] {
  const spelt = names.map(spell);
  const taken = new Set(spelt.filter((id, i) => id === names[i]));
  return spelt.map((first, i) => {
    if (first === names[i]) return first;
    let id = first;
    while (taken.has(id)) id += `_${i + 1}`;
    taken.add(id);
    return id;
  });
}

/** GraphML's schema makes an id an XML name token. These are the characters that every edition of XML allows in one. */
function asToken(name: string): string {
  return name.replace(/[^\w.:\-À-ÖØ-öø-ıΑ-ΡΣ-ώА-яぁ-ゔァ-ヺ一-龥가-힣]/gu, "_") || "_";
}

function describe({ instance, coordinates }: Located, selection?: MarkedSelection): Described {
  const { reds, graph, costs } = instance;
  const edges = graph ? edgesOf(graph) : [];
  const ofNodes: Described["ofNodes"] = [
    { name: "coverage", type: "double", of: (red) => coverageOf(instance, red) },
    {
      name: "covers",
      type: "string",
      of: (red) => escapeXml(JSON.stringify(bluesOf(instance, red))).replaceAll("&#34;", "&quot;"),
    },
  ];
  if (costs) ofNodes.unshift({ name: "cost", type: "double", of: (red) => costs[red] });
  for (const [i, name] of coordinates ? axesOf(coordinates).entries() : [])
    ofNodes.push({ name, type: "double", of: (red) => coordinates?.reds[2 * red + i] ?? 0 });
  if (!selection) return { names: reds, edges, ofNodes, ofEdges: [] };
  const { members, tree } = selection;
  ofNodes.unshift(
    { name: "selected", type: "boolean", of: (red) => members.has(red) },
    { name: "connector", type: "boolean", of: (red) => members.get(red)?.connector ?? false },
    { name: "adds", type: "double", of: (red) => members.get(red)?.adds ?? 0 },
  );
  const ofEdges: Described["ofEdges"] = [
    { name: "in_selection", type: "boolean", of: (a, b) => members.has(a) && members.has(b) },
    { name: "in_tree", type: "boolean", of: (a, b) => tree.get(a)?.includes(b) ?? false },
  ];
  return { names: reds, edges, ofNodes, ofEdges };
}

export function writeGraphml(input: Located, selection?: MarkedSelection): string {
  return toGraphml(describe(input, selection));
}

export function toGraphml({ names, isDirected, edges, ofNodes, ofEdges }: Described): string {
  // Spelling out a control character can make one name equal to another.
  const labels = respelt(names, escapeXml);
  const ids = respelt(names, asToken);
  const key = (owner: string, name: string, type: string): string =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
  const data = (name: string, value: Value): string => `<data key="${name}">${value}</data>`;
  return [
    DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    // Gephi shows "label", and Cytoscape "name".
    key("node", "label", "string"),
    key("node", "name", "string"),
    ...ofNodes.map(({ name, type }) => key("node", name, type)),
    ...ofEdges.map(({ name, type }) => key("edge", name, type)),
    `  <graph edgedefault="${isDirected ? "directed" : "undirected"}">`,
    ...ids.map(
      (id, red) =>
        `    <node id="${id}">${data("label", labels[red])}${data("name", labels[red])}${ofNodes.map(({ name, of }) => data(name, of(red))).join("")}</node>`,
    ),
    ...edges.map(
      ([a, b]) =>
        `    <edge source="${ids[a]}" target="${ids[b]}">${ofEdges.map(({ name, of }) => data(name, of(a, b))).join("")}</edge>`,
    ),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}

export function writeGexf(input: Located, selection?: MarkedSelection): string {
  const { names, edges, ofNodes, ofEdges } = describe(input, selection);
  const ids = respelt(names, escapeXml);
  const declare = (owner: string, attributes: { name: string; type: string }[]): string[] =>
    attributes.length === 0
      ? []
      : [
          `    <attributes class="${owner}">`,
          ...attributes.map(({ name, type }) => `      <attribute id="${name}" title="${name}" type="${type}"/>`),
          "    </attributes>",
        ];
  const values = <Key extends number[]>(attributes: Attribute<Key>[], ...key: Key): string =>
    attributes.length === 0
      ? ""
      : `<attvalues>${attributes.map(({ name, of }) => `<attvalue for="${name}" value="${of(...key)}"/>`).join("")}</attvalues>`;
  const colour = (red: number): string =>
    selection ? `<viz:color ${selection.members.has(red) ? 'r="192" g="57" b="43"' : 'r="200" g="200" b="200"'}/>` : "";
  return [
    DECLARATION,
    '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
    '  <graph defaultedgetype="undirected" mode="static">',
    ...declare("node", ofNodes),
    ...declare("edge", ofEdges),
    "    <nodes>",
    ...ids.map((id, red) => `      <node id="${id}" label="${id}">${values(ofNodes, red)}${colour(red)}</node>`),
    "    </nodes>",
    "    <edges>",
    ...edges.map(
      ([a, b], i) => `      <edge id="${i}" source="${ids[a]}" target="${ids[b]}">${values(ofEdges, a, b)}</edge>`,
    ),
    "    </edges>",
    "  </graph>",
    "</gexf>\n",
  ].join("\n");
}
