// GeoDa's GAL: a header, then two lines for each region: its id and its number of neighbours, and those neighbours.

import { NameTable, quoteName } from "@conrbds/core";
import { forEachLine, wordsOf } from "@conrbds/tables/file";
import { checkDeclared, declaredCount } from "../pairs/declared-counts";
import type { TextFile } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

/** Since GeoDa 0.9: 0, the number of regions, the map and its key. Older files give the number alone. */
export const GEODA_HEADER = /^0\s+(\d+)\s+\S*\p{L}\S*\s+\S*\p{L}/u;

export function readGal(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  const regions = new NameTable();
  const neighbours: [region: number, other: string, line: number][] = [];
  let [declared, left] = [-1, 0];
  forEachLine(file.text, (content, line) => {
    const words = wordsOf(content);
    const region = regions.names.length - 1;
    if (words.length === 0) return;
    if (declared < 0) declared = declaredCount(file, words[words.length > 1 ? 1 : 0], "names", "regions", line);
    else if (left >= words.length) {
      for (const word of words) neighbours.push([region, word, line]);
      left -= words.length;
    } else if (left > 0 || words.length !== 2 || regions.add(words[0]) <= region) {
      const expected = left > 0 ? `${left} more neighbours` : "a new region and its number of neighbours";
      throw file.error(`Expected ${expected}, as a GAL file has. Check the format.`, line);
    } else left = declaredCount(file, words[1], "names", "neighbours", line);
  });
  if (left > 0) throw file.error("The last region's neighbours are missing. Fetch the whole file.");
  checkDeclared(file, declared, regions.names.length, "regions");
  for (const [region, name, line] of neighbours) {
    const other = regions.find(name);
    if (other === undefined) throw file.error(`The neighbour ${quoteName(name)} is no region. Correct it.`, line);
    edges.add(region, other);
  }
  return { format: "GAL", names: regions.names, edges };
}
