// Graph formats that are recognised only to be refused, since as tables they would be misread.
import { firstStatement, wordsOf } from "@conrbds/tables/file";
import { isNumber } from "@conrbds/tables/words";
import type { TextFile } from "../reading/reader";

const TO_GRAPH = "Export GraphML or an edge list.";

function rowsOf(text: string): string[][] {
  return text
    .split("\n", 10_000)
    .map(wordsOf)
    .filter((words) => words.length > 0);
}

/** Nodes with their labels, a line with "#", then edges between those nodes. */
function isTgf(file: TextFile): boolean {
  if (file.hasExtension("tgf")) return true;
  const { text } = file;
  const split = text.slice(0, 2e6).indexOf("\n#\n");
  if (split < 0 || /^[#%]/.test(text)) return false;
  const nodes = rowsOf(text.slice(0, split));
  const ids = new Set(nodes.map(([id]) => id));
  const edges = rowsOf(text.slice(split + 3, split + 10_000)).slice(0, 100);
  const hasLabels = 2 * nodes.filter(([id, label]) => label !== id && ids.has(label)).length < nodes.length;
  const areJoined = nodes.length >= 9999 || edges.every(([a, b]) => ids.has(a) && ids.has(b));
  return ids.size === nodes.length && hasLabels && edges.length > 0 && areJoined;
}

/** "# vertex", then one neighbour a line, perhaps with a weight. */
function isLgl(file: TextFile): boolean {
  const rows = rowsOf(file.text.slice(0, 100_000)).slice(0, 2000);
  const isHead = (words: string[] = []): boolean => words[0] === "#" && words.length === 2;
  // Edges under a comment that names their source open with that name, as no neighbour does.
  const isNeighbour = ([name, weight = "0", more]: string[], i: number): boolean =>
    !more && isNumber(weight) && !(isHead(rows[i - 1]) && rows[i - 1][1] === name);
  const neighbours = new Set(rows.map(([name]) => name));
  const laterHeads = rows.filter((words, i) => i > 0 && isHead(words) && !isHead(rows[i - 1]));
  const isLinked = laterHeads.some(([, name]) => rows[1].length === 1 || neighbours.has(name));
  return (
    file.hasExtension("lgl") ||
    (isHead(rows[0]) && isLinked && rows.every((words, i) => isHead(words) || isNeighbour(words, i)))
  );
}

/** The first character gives the number of vertices, and each further one six cells of the matrix. */
function isGraph6(file: TextFile): boolean {
  const line = firstStatement(file.text);
  if (/^>>(di)?(graph|sparse)6<</.test(line) || ["g6", "s6", "d6"].some((end) => file.hasExtension(end))) return true;
  const size = line.charCodeAt(0) - 63;
  const fits = size === 63 ? line.length > 300 : line.length === 1 + Math.ceil((size * (size - 1)) / 12);
  return (
    /^:[?-~]{3,}$/.test(line) ||
    (size > 2 && fits && /^[?-~]+$/.test(line) && !/\S[ \t,;]/.test(file.text.slice(0, 2000)))
  );
}

/** A benchmark format of its own, whose lines open with a letter for their kind, as those of DIMACS do. */
function hasTaggedLines({ text }: TextFile): boolean {
  const rows = rowsOf(text.slice(0, 20_000))
    .slice(0, -1)
    .filter(([tag]) => tag !== "c");
  const tags = new Set(rows.map(([tag]) => tag));
  const isTagged = ([tag, ...rest]: string[]): boolean => /^[a-z]$/.test(tag) && /^[\d#]/.test(rest[0] ?? "");
  const declares = /^[pt]$/.test(rows[0]?.[0] ?? "") || (tags.has("v") && tags.has("e"));
  return (
    declares &&
    tags.size <= 4 &&
    rows.length > tags.size &&
    rows.every(isTagged) &&
    rows.some((words) => words.length > 2)
  );
}

const GRAPHS: [RegExp | ((file: TextFile) => boolean), name: string, remedy?: string][] = [
  [/^(strict\s+)?(di)?graph(\s+\S+|\s+"[^"]*")?\s*\{/, "Graphviz DOT"],
  [/^nodedef>/, "GDF"],
  [/^dl[\s,]+n\s*=|^dl$/i, "UCINET DL"],
  [/^LEDA\.GRAPH|^\(tlp /, "LEDA or Tulip"],
  [hasTaggedLines, "a format with a letter for each kind of line, other than DIMACS"],
  [isTgf, "TGF, the Trivial Graph Format", 'Keep only the lines below "#", or export GraphML from yEd or Gephi.'],
  [isLgl, "LGL", "Load it with igraph's Read_Lgl, and save it with write_graphml."],
  [
    isGraph6,
    "graph6 or sparse6",
    "Load it with NetworkX's read_graph6 or read_sparse6, and save it with write_graphml.",
  ],
];

export function refuseForeignGraph(file: TextFile): void {
  const opening = firstStatement(file.text);
  const found = GRAPHS.find(([sign]) => (sign instanceof RegExp ? sign.test(opening) : sign(file)));
  if (found) throw file.error(`This is ${found[1]}, which is not read. ${found[2] ?? TO_GRAPH}`);
}
