import { quoteName } from "@conrbds/core";
import { checkLimit, lineCounter } from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";
import { LabelledNetwork } from "./labels";
import type { Network } from "./network";

export async function readGml(file: TextFile): Promise<Network> {
  const { decodeHTMLStrict } = await import("entities/decode");
  const { text } = file;
  const network = new LabelledNetwork(file);
  const tokens = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
  const fail = (message: string): Error => file.error(message, lineCounter(text)(tokens.lastIndex - 1));
  const path: string[] = [];
  const fields = new Map<string, string>();
  let key: string | undefined;
  let graphs = 0;
  /** Where the node or edge opened. */
  let opened = 0;
  const lineOf = lineCounter(text);

  const field = (name: string): string => {
    const value = fields.get(name);
    if (value === undefined) throw fail(`This ${path[1]} has no ${name}. Give it one.`);
    return value;
  };
  const close = (): void => {
    if (path.length === 2 && path[0] === "graph") {
      if (path[1] === "node")
        network.addNode(field("id"), fields.get("label") ?? fields.get("name"), fields, lineOf(opened));
      if (path[1] === "edge") network.addEdge(field("source"), field("target"), [...fields]);
      fields.clear();
    }
    if (path.pop() === undefined) throw fail('This "]" closes nothing. Remove it.');
  };

  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    let [token] = match;
    if (token[0] === "#") {
      // A colour without quotes is a value, not a comment.
      const colour = key !== undefined && /^#[\da-f]{6,8}\b/i.exec(token);
      if (!colour) continue;
      [token] = colour;
      tokens.lastIndex = match.index + token.length;
    }
    if (key === undefined) {
      if (token === "]") close();
      else if (/^[["]/.test(token))
        throw fail(`Expected a key but found ${quoteName(token.slice(0, 40))}. Check the quotes before it.`);
      else key = token.toLowerCase();
      continue;
    }
    if (token === "]") throw fail(`The key ${quoteName(key)} has no value. Give it one.`);
    if (token === "[") {
      checkLimit("nesting", path.push(key), "levels of nesting", { file: file.name });
      if (path.length === 2) opened = match.index;
      if (path.length === 1 && key === "graph" && ++graphs > 1)
        throw fail("A second graph starts here. Keep one graph in a file.");
    } else if (path.length === 1 && key === "directed") network.edges.areOneWay = token === "1";
    else if (path.length === 2 && path[0] === "graph")
      fields.set(key, token[0] === '"' ? decodeHTMLStrict(token.slice(1, -1)) : token);
    key = undefined;
  }
  if (path.length > 0 || key !== undefined)
    throw file.error('The file ends before its last "]". Fetch the whole file.');
  return network.finish("GML");
}
