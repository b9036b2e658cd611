import { entriesIn, isObject, type JsonObject, listIn, nameIn } from "@conrbds/tables/file";
import { isOneWay } from "@conrbds/tables/words";
import type { TextFile } from "../reading/reader";
import { LabelledNetwork } from "./labels";
import type { Network } from "./network";

/** An element's own fields over those that graphology and Cytoscape keep one level down. */
function fieldsOf(element: JsonObject): JsonObject {
  const nested = element.attributes ?? element.data;
  return isObject(nested) ? { ...nested, ...element } : element;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** NetworkX writes a tuple, such as a grid's (0, 1), as a list. */
function idOf(value: unknown, what: string, file: TextFile): string {
  if (Array.isArray(value)) return JSON.stringify(value);
  return nameIn(isObject(value) ? value.id : value, what, file);
}

/** NDEx's CX and CX2 are lists of fragments, each with some nodes, some edges or something else. */
export function isCx(json: unknown): json is JsonObject[] {
  return Array.isArray(json) && json.every(isObject) && json.some((fragment) => Array.isArray(fragment.nodes));
}

function unwrapCx(fragments: JsonObject[]): JsonObject {
  const all = (aspect: string): JsonObject[] =>
    fragments.flatMap((fragment) => fragment[aspect] ?? []).filter(isObject);
  const values = ({ v }: JsonObject): JsonObject => (isObject(v) ? v : {});
  return {
    nodes: all("nodes").map((node) => ({
      ...values(node),
      label: undefined,
      id: node["@id"] ?? node.id,
      name: node.n ?? values(node).name ?? values(node).n,
    })),
    edges: all("edges").map((edge) => ({ ...values(edge), source: edge.s, target: edge.t })),
  };
}

function unwrap(json: unknown, file: TextFile): JsonObject {
  if (isCx(json)) return unwrapCx(json);
  if (!isObject(json)) return { edges: json };
  if (Array.isArray(json.elements)) {
    const isEdge = (element: unknown): boolean => isObject(element) && "source" in fieldsOf(element);
    return { nodes: json.elements.filter((element) => !isEdge(element)), edges: json.elements.filter(isEdge) };
  }
  const inner = [json, json.elements, json.graph].find(
    (part) => isObject(part) && Array.isArray(part.edges ?? part.links ?? part.adjacency),
  );
  if (inner) return inner as JsonObject;
  if (
    Object.values(json).every((value) => Array.isArray(value) && value.every((other) => typeof other !== "object")) &&
    !("nodes" in json)
  ) {
    const lists = Object.entries(json) as [string, unknown[]][];
    return { nodes: Object.keys(json), edges: lists.flatMap(([node, others]) => others.map((other) => [node, other])) };
  }
  throw file.error('This JSON has no "edges" or "links". Give graphology, node-link or Cytoscape JSON.');
}

/** graphology, NetworkX, D3, Cytoscape and JSON Graph Format; also a list of edges, or an object of neighbour lists. */
export function readNodeLink(json: unknown, file: TextFile): Network {
  const graph = unwrap(json, file);
  const network = new LabelledNetwork(file);
  network.edges.areOneWay = isOneWay(String(graph.directed ?? (isObject(graph.options) ? graph.options.type : "")));
  const listed = isObject(graph.nodes)
    ? entriesIn(graph.nodes, '"nodes"', file).map(([id, node]) => ({ ...(isObject(node) ? node : {}), id }))
    : listIn(graph.nodes ?? graph.reds ?? [], '"nodes"', file);
  const ids = listed.map((node, i) => {
    const fields: JsonObject = isObject(node) ? fieldsOf(node) : { id: node };
    const id = idOf((node as JsonObject | null)?.key ?? fields.id ?? fields.name ?? i, "A node's id", file);
    network.addNode(id, textOf(fields.label ?? fields.name), Object.entries(fields));
    return id;
  });
  const links = graph.adjacency
    ? listIn(graph.adjacency, '"adjacency"', file).flatMap((others, i) =>
        listIn(others, "A node's neighbours", file).map((other) => ({
          ...(isObject(other) ? other : {}),
          source: ids[i],
          target: other,
        })),
      )
    : listIn(graph.edges ?? graph.links, '"edges"', file);
  const edges = links.map((link): JsonObject => {
    if (Array.isArray(link) && link.length > 3 && typeof link[3] !== "object") {
      throw file.error(`An edge lists ${link.length} values. Write each as [a, b] or [a, b, weight].`);
    }
    if (Array.isArray(link)) return { source: link[0], target: link[1], weight: link[2] };
    const fields = isObject(link) ? fieldsOf(link) : {};
    return { ...fields, source: fields.source ?? fields.from, target: fields.target ?? fields.to };
  });
  // D3, and NetworkX before version 2, refer to a node by its place in the list.
  const known = new Set(ids);
  const ends = edges.flatMap(({ source, target }) => [source, target]);
  const isPlace = (end: unknown): boolean => typeof end === "number" && ids[end] !== undefined;
  const byPlace = !isCx(json) && ends.every(isPlace) && !ends.every((end) => known.has(String(end)));
  const nameOf = (end: unknown): string => (byPlace ? ids[end as number] : idOf(end, "The end of an edge", file));
  for (const edge of edges) network.addEdge(nameOf(edge.source), nameOf(edge.target), Object.entries(edge));
  // Cytoscape's ids are serial numbers of one session.
  return network.finish("JSON graph", isCx(json) || (isObject(json) && "elements" in json) ? "label" : "id");
}
