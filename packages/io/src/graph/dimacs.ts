import { forEachLine, isWhole, wordsOf } from "@conrbds/tables/file";
import { checkDeclared, declaredCount, numberedIndex, numberedNames } from "../pairs/declared-counts";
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
    const [source, target] = [first, first + 1].map((i) => numberedIndex(file, words[i], vertices, line));
    edges.add(source, target, Number(words[first + 2]));
    found++;
  });
  if (vertices < 0) throw file.error('The line "p kind vertices edges" is missing. Check the format.');
  // Published files disagree on whether an edge and its reverse count as one or as two.
  if (found !== 2 * declared && 2 * found !== declared) checkDeclared(file, declared, found, "edges");
  else if (found < declared)
    file.warn(`It declares ${declared} edges and lists half as many. Check that the file is whole.`);
  return { format, names: numberedNames(vertices), edges };
}
