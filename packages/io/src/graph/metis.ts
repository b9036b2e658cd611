import { PairList, rowOf, transpose } from "@conrbds/core";
import { forEachLine, wholeNumber, wordsOf } from "@conrbds/tables/file";
import { checkDeclared, declaredCount, numberedIndex, numberedNames } from "../pairs/declared-counts";
import type { TextFile } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

interface MetisHeader {
  vertices: number;
  edges: number;
  /** Numbers that open each line: the vertex's size and weights. */
  skipped: number;
  /** Numbers for each neighbour: 2 with edge weights. */
  stride: number;
}

function readHeader(file: TextFile, [n, m, code = "0", weights = "1", ...rest]: string[], line: number): MetisHeader {
  if (!/^[01]{1,3}$/.test(code) || !(wholeNumber(weights) >= 0) || rest.length > 0) {
    throw file.error(
      'A METIS file opens with "vertices edges", and perhaps a code such as 011. Check the format.',
      line,
    );
  }
  const [hasSize, hasWeights, hasEdgeWeights] = [...code.padStart(3, "0")].map(Number);
  return {
    vertices: declaredCount(file, n, "names", "vertices", line),
    edges: declaredCount(file, m, "pairs", "edges", line),
    skipped: hasSize + hasWeights * Number(weights),
    stride: 1 + hasEdgeWeights,
  };
}

/** Line i lists the neighbours of vertex i, so a blank line is a vertex without any. */
export function readMetis(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  edges.areOneWay = false;
  const arcs = new PairList();
  let layout: MetisHeader | undefined;
  let [vertex, loops] = [0, 0];
  forEachLine(file.text, (content, line) => {
    if (content[0] === "%" || (content === "" && (!layout || vertex >= layout.vertices))) return;
    const words = wordsOf(content);
    if (!layout) {
      layout = readHeader(file, words, line);
      return;
    }
    if (vertex >= layout.vertices)
      throw file.error(`There are more lines than the ${layout.vertices} vertices declared. Correct the count.`, line);
    for (let i = layout.skipped; i < words.length; i += layout.stride) {
      const other = numberedIndex(file, words[i], layout.vertices, line);
      if (other !== vertex) arcs.add(vertex, other);
      else loops++;
      if (other >= vertex) edges.add(vertex, other, layout.stride === 2 ? Number(words[i + 1]) : undefined);
    }
    vertex++;
  });
  if (!layout) throw file.error("There are only comments. Fetch the whole file.");
  // Files differ in how they count loops and reverse edges. Editors drop blank lines at the end.
  const counts = [arcs.length, arcs.length / 2 + loops, (arcs.length + loops) / 2];
  if (!counts.includes(layout.edges)) checkDeclared(file, layout.edges, arcs.length / 2, "edges");
  if (layout.vertices > vertex + 1000) checkDeclared(file, layout.vertices, vertex, "vertices");
  const forward = arcs.toRows(layout.vertices);
  const backward = transpose(forward, layout.vertices);
  for (let i = 0; i < layout.vertices; i++) {
    const reverse = rowOf(backward, i);
    const own = rowOf(forward, i);
    if (own.length === reverse.length && own.every((other, j) => other === reverse[j])) continue;
    throw file.error(
      `Vertex ${i + 1} and its neighbours do not all list each other, as METIS requires. Check the format.`,
    );
  }
  return { format: "METIS", names: numberedNames(layout.vertices), edges };
}
