import { PairList, rowOf } from "@conrbds/core";
import { label, text } from "../drawing/svg-parts";
import type { Member } from "./members";
import { type Attribute, toGraphml } from "./network-xml";

/** Each is also the file's extension. JSON is what the command prints. */
export const TREE_FORMATS = ["json", "csv", "graphml", "svg"] as const;

export interface TreeReport {
  title: string;
  members: Member[];
  /** What a vertex's number is called. */
  measure: "weight" | "prize";
  directed: boolean;
  hasNodeCosts?: boolean;
}

/** Of a label in the picture, on the generous side. */
const CHARACTER_WIDTH = 8;

/** Parent, then child, by their places among the members. */
function linksOf(members: Member[]): [number, number][] {
  const places = new Map(members.map(({ name }, place) => [name, place]));
  return members.flatMap(({ parent }, child): [number, number][] =>
    parent === undefined ? [] : [[places.get(parent) as number, child]],
  );
}

async function writeCsv({ members, measure, hasNodeCosts }: TreeReport): Promise<string> {
  const { toCsv } = await import("./csv");
  const header = ["name", measure, "role", "joined_to", "edge_cost", hasNodeCosts && "node_cost"];
  const rows = members.map(({ parent, ...own }) => [
    own.name,
    own.weight,
    own.role,
    parent,
    parent && own.cost,
    own.nodeCost,
  ]);
  return toCsv([header, ...rows]);
}

function writeGraphml({ members, measure, directed, hasNodeCosts }: TreeReport): string {
  const nodeCost: Attribute<[number]> = {
    name: "node_cost",
    type: "double",
    of: (place) => members[place].nodeCost ?? 0,
  };
  return toGraphml({
    names: members.map(({ name }) => name),
    isDirected: directed,
    edges: linksOf(members),
    ofNodes: [
      { name: measure, type: "double", of: (place) => members[place].weight },
      { name: "role", type: "string", of: (place) => members[place].role },
      ...(hasNodeCosts ? [nodeCost] : []),
    ],
    ofEdges: [{ name: "cost", type: "double", of: (_parent, child) => members[child].cost }],
  });
}

async function writeSvg({ title, members, measure }: TreeReport): Promise<string> {
  const { networkPanel, stackPanels } = await import("./svg");
  if (members.length === 0) return stackPanels(title, [], []);
  const pairs = new PairList();
  for (const [parent, child] of linksOf(members)) pairs.add(parent, child);
  const graph = pairs.toGraph(members.length);
  const tree = new Map(members.map((_, place) => [place, [...rowOf(graph, place)]]));
  const drawn = members.map(({ name, weight, role }) => {
    const facts = [role === "root" && role, weight !== 0 && Number(weight.toPrecision(3))].filter(Boolean);
    return { name, connector: role === "connector", remark: facts.length > 0 ? ` (${facts.join(", ")})` : "" };
  });
  const longest = drawn.reduce((most, { name, remark }) => Math.max(most, label(name).length + remark.length), 0);
  const panel = networkPanel({ graph }, { members: new Map(drawn.entries()), tree }, CHARACTER_WIDTH * (longest + 2));
  const numbers = members.some(({ weight }) => weight !== 0) ? ` In brackets: the ${measure}.` : "";
  const key = text(0, 10, `Hollow vertices only join the others.${numbers}`, 'fill="#666"');
  return stackPanels(
    title,
    [{ elements: [key], width: 0, height: 0 }, panel],
    members.map(({ name }) => name),
  );
}

/** The text of a file that holds the tree alone. */
export async function formatTree(format: "csv" | "graphml" | "svg", report: TreeReport): Promise<string> {
  return { csv: writeCsv, graphml: writeGraphml, svg: writeSvg }[format](report);
}
