import { ConrbdsError, quoteName } from "@conrbds/core";
import { checkLimit } from "@conrbds/tables/file";
import { isOneWay } from "@conrbds/tables/words";
import { SaxesParser } from "saxes";
import type { TextFile } from "../reading/reader";
import { LabelledNetwork } from "./labels";
import type { Network } from "./network";

const FORMATS = new Map([
  ["graphml", "GraphML"],
  ["gexf", "GEXF"],
  ["graph", "XGMML"],
]);

/** An open node or edge: its XML attributes and its data, by name in lower case. */
interface Element {
  attributes: Record<string, string>;
  data: Map<string, string>;
  line: number;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** GraphML, GEXF and XGMML differ only in how they attach data to nodes and edges. Entities are never expanded. */
export function readXmlGraph(file: TextFile): Network {
  const network = new LabelledNetwork(file);
  const parser = new SaxesParser();
  const blankLines = /^\s*/.exec(file.text)?.[0].split("\n").length ?? 1;
  const fail = (message: string): Error => file.error(message, parser.line + blankLines - 1);
  const dataNames = new Map<string, string>();
  /** What an edge has where it gives no value of its own. */
  const defaults = new Map<string, string>();
  const nodeDefaults = new Map<string, string>();
  /** The attribute that is being declared, and whose it is. */
  let declared = { name: "", owner: "" };
  const path: string[] = [];
  const open: Element[] = [];
  let format = "";
  let declaring = "";
  let graphs = 0;
  let capture: { name: string; text: string; depth: number } | undefined;

  const required = (attributes: Record<string, string>, name: string): string => {
    if (attributes[name] === undefined) throw fail(`This ${path.at(-1)} has no ${name}. Give it one.`);
    return attributes[name];
  };
  const declare = (id: string, name: string, owner: string): void => {
    dataNames.set(id, name);
    declared = { name, owner };
    // An edge that lacks the likeliest attribute has no score, and does not fall back on another.
    if (owner === "edge") defaults.set(name, "");
  };
  const startCapture = (name: string): void => {
    capture = { name, text: "", depth: path.length };
  };

  parser.on("opentag", ({ name, attributes }) => {
    const tag = localName(name);
    checkLimit("nesting", path.push(tag), "levels of nesting", { file: file.name });
    if (path.length === 1) format = FORMATS.get(tag) ?? "";
    if (!format) throw fail(`XML that opens with ${quoteName(tag)} is not a graph. Export GraphML or GEXF.`);
    // GEXF's schema gives an edge the weight 1, which Gephi therefore leaves out.
    if (tag === "gexf" && /\sweight\s*=/.test(file.text)) defaults.set("weight", "1");
    if (tag === "graph" && path.length === 2 && ++graphs > 1)
      throw fail("A second graph starts here. Keep one graph in a file.");
    if (tag === "graph")
      network.edges.areOneWay = isOneWay(
        attributes.edgedefault ?? attributes.defaultedgetype ?? attributes.directed ?? "",
      );
    if (tag === "hyperedge") throw fail("A hyperedge is not an edge. Replace it with edges.");
    const data = open.at(-1)?.data;
    const owner = path.findLast((above) => above === "node" || above === "edge");
    if ((tag === "node" || tag === "edge") && !path.includes("data"))
      open.push({ attributes, data: new Map(), line: parser.line + blankLines - 1 });
    else if (tag === "key") declare(attributes.id, attributes["attr.name"] ?? attributes.id, attributes.for ?? "all");
    else if (tag === "attributes") declaring = attributes.class;
    else if (tag === "attribute") declare(`${declaring} ${attributes.id}`, attributes.title ?? "", declaring);
    else if (tag === "default" && /^(key|attribute)$/.test(path.at(-2) ?? "")) startCapture(declared.name);
    else if (tag === "attvalue")
      data?.set((dataNames.get(`${owner} ${attributes.for ?? attributes.id}`) ?? "").toLowerCase(), attributes.value);
    else if (tag === "att") data?.set((attributes.name ?? "").toLowerCase(), attributes.value);
    else if (tag === "data" && path.at(-2) === owner)
      startCapture(dataNames.get(attributes.key) ?? attributes.key ?? "");
    else if (tag === "NodeLabel" && !data?.get("label")) startCapture("label");
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (text) => {
      if (capture) capture.text += text;
    });
  }
  parser.on("closetag", () => {
    const tag = path.at(-1);
    if (capture?.depth === path.length) {
      const value = capture.text.trim();
      if (tag !== "default") open.at(-1)?.data.set(capture.name.toLowerCase(), value);
      if (tag === "default" && /^(edge|all)$/.test(declared.owner)) defaults.set(capture.name, value);
      if (tag === "default" && /^(node|all)$/.test(declared.owner)) nodeDefaults.set(capture.name.toLowerCase(), value);
      capture = undefined;
    } else if ((tag === "node" || tag === "edge") && !path.includes("data")) {
      const { attributes, data, line } = open.pop() as Element;
      if (tag === "node")
        network.addNode(
          required(attributes, "id"),
          attributes.label || data.get("label") || data.get("display name") || data.get("name"),
          [...nodeDefaults, ...Object.entries(attributes), ...data],
          line,
        );
      else {
        const { measure, listed } = network.edges;
        const given = measure || listed ? [...defaults, ...Object.entries(attributes), ...data] : [];
        network.addEdge(required(attributes, "source"), required(attributes, "target"), given);
      }
    }
    path.pop();
  });
  try {
    parser.write(file.text.trimStart()).close();
  } catch (error) {
    if (error instanceof ConrbdsError) throw error;
    throw fail(
      `The XML is not well formed: ${quoteName((error as Error).message.replace(/^[\d:]+ |\.$/g, ""))}. Export it again.`,
    );
  }
  return network.finish(format);
}
