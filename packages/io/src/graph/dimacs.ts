import {
  checkDeclared,
  declaredCount,
  forEachLine,
  isWhole,
  numberedIndex,
  numberedNames,
  wordsOf,
} from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

/** DIMACS and PACE: "p kind n m", then edges, which DIMACS opens with "e" or "a". */
export function readDimacs(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  let [vertices, declared, found] = [-1, 0, 0];
  let format = "PACE";
  forEachLine(file.text, (content, line) => {
    if (content === "" || "c#%".includes(content[0])) return;
    const words = wordsOf(content);
    if (vertices < 0) {
      if (words[0] !== "p") throw file.error('Expected the line "p kind vertices edges". Check the format.', line);
      if (words[1] === "hs")
        throw file.error("This is a hypergraph. Give it with --cover and --problem hitting-set.", line);
      const first = isWhole(words[1]) ? 1 : 2;
      vertices = declaredCount(file, words[first], "names", "vertices", line);
      declared = declaredCount(file, words[first + 1], "pairs", "edges", line);
      return;
    }
    // Weights, coordinates and parameters of vertices.
    if (/^[nvdx]$/.test(words[0])) return file.note(`lines that start with "${words[0]}" skipped`);
    const first = words[0] === "e" || words[0] === "a" ? 1 : 0;
    if (first === 1) format = "DIMACS";
    edges.areOneWay = words[0] === "a";
    edges.add(
      numberedIndex(file, words[first], vertices, line),
      numberedIndex(file, words[first + 1], vertices, line),
      Number(words[first + 2]),
    );
    found++;
  });
  if (vertices < 0) throw file.error('The line "p kind vertices edges" is missing. Check the format.');
  // Published files disagree on whether an edge and its reverse count as one or as two.
  if (found !== 2 * declared && 2 * found !== declared) checkDeclared(file, declared, found, "edges");
  else if (found < declared)
    file.warn(`It declares ${declared} edges and lists half as many. Check that the file is whole.`);
  return { format, names: numberedNames(vertices), edges };
}

/** The graph of a SteinLib or PACE 2018 file. */
export function readSteinLibGraph(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  let [vertices, declared, found] = [0, 0, 0];
  let inGraph = false;
  forEachLine(file.text, (content, line) => {
    const [keyword, ...words] = wordsOf(content.toLowerCase());
    if (keyword === "section") inGraph = words[0] === "graph";
    else if (!inGraph) return;
    else if (keyword === "nodes") vertices = declaredCount(file, words[0], "names", "vertices", line);
    else if (keyword === "edges" || keyword === "arcs")
      declared += declaredCount(file, words[0], "pairs", "edges", line);
    else if (keyword === "e" || keyword === "a") {
      edges.areOneWay = keyword === "a";
      edges.add(
        numberedIndex(file, words[0], vertices, line),
        numberedIndex(file, words[1], vertices, line),
        Number(words[2]),
      );
      found++;
    }
  });
  checkDeclared(file, declared, found, "edges");
  return { format: "SteinLib", names: numberedNames(vertices), edges };
}
