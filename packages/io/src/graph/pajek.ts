import { quoteName } from "@conrbds/core";
import { forEachLine, wordsOf } from "@conrbds/tables/file";
import { declaredCount, numberedIndex, numberedNames } from "../pairs/declared-counts";
import type { TextFile } from "../reading/reader";
import { chooseNames } from "./labels";
import { EdgeCollector, type Network } from "./network";

const SECTIONS = /^(network|vertices|edges|arcs|edgeslist|arcslist|matrix|description)$/;
/** In a project file these follow the network, and have "*Vertices" lines of their own. */
const OTHER_OBJECTS = /^(partition|vector|permutation|cluster|hierarchy)$/;

/**
 * Pajek has no escape for a quote within a label, and NetworkX writes it bare. So a label ends at the quote before the
 * coordinates, or failing that at the first which closes no inner pair.
 */
const LABELS = [
  /^\S+\s+"(.*?)"\s+[-+.\d]\S*\s+[-+.\d]\S*(\s|$)/,
  /^\S+\s+"((?:\\"|(?<=[\s("])"[^"\s][^"]*"|[^"]|"(?=\S))*)"(\s|$)/,
  /^\S+\s+"([^"]*)"/,
];

function quotedLabel(content: string): string | undefined {
  // The patterns backtrack, so they see only so many quotes.
  const patterns = content.split('"').length > 20 ? LABELS.slice(-1) : LABELS;
  const label = patterns.map((pattern) => pattern.exec(content)?.[1]).find((found) => found !== undefined);
  return label?.replaceAll('\\"', '"');
}

export function readPajek(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  const labels: string[] = [];
  let [vertices, firstMode, cell] = [-1, 0, 0];
  let section = "network";
  let inOtherObject = false;

  const matrixShape = (): [number, number] => [firstMode || vertices, vertices - firstMode];
  const closeSection = (): void => {
    const [rows, columns] = matrixShape();
    if (section === "matrix" && cell !== rows * columns)
      throw file.error(`The matrix is not ${rows} by ${columns}. Fetch the whole file.`);
    cell = 0;
  };
  const openSection = (words: string[], line: number): void => {
    closeSection();
    section = words[0].slice(1).toLowerCase();
    inOtherObject = OTHER_OBJECTS.test(section) || (inOtherObject && section !== "network");
    if (OTHER_OBJECTS.test(section)) file.note(`*${section} skipped`);
    if (inOtherObject) return;
    edges.areOneWay = section === "matrix" ? undefined : section.startsWith("arcs");
    if (!SECTIONS.test(section)) throw file.error(`Pajek has no section ${quoteName(words[0])}. Correct it.`, line);
    if (section === "vertices") {
      if (vertices >= 0)
        throw file.error("A second network starts here. Save the one that you want as a file of its own.", line);
      vertices = declaredCount(file, words[1], "names", "vertices", line);
      firstMode = Number(words[2]) > 0 ? numberedIndex(file, words[2], vertices, line) + 1 : 0;
    } else if (vertices < 0 && !/network|description/.test(section))
      throw file.error('"*Vertices" must come first. Add it.', line);
  };

  forEachLine(file.text, (content, line) => {
    if (content === "" || /^([%#]|\/\*)/.test(content)) return;
    const words = wordsOf(content);
    const vertexAt = (i: number): number => numberedIndex(file, words[i], vertices, line);
    if (content[0] === "*") openSection(words, line);
    else if (inOtherObject) return;
    else if (section === "vertices") labels[vertexAt(0)] = (quotedLabel(content) ?? words[1] ?? "").trim();
    else if (section === "edges" || section === "arcs") {
      // An edge of a network with several relations may open with "2:".
      if (words[0].endsWith(":")) words.shift();
      edges.add(vertexAt(0), vertexAt(1), Number(words[2] ?? 1));
    } else if (section.endsWith("list")) for (let i = 1; i < words.length; i++) edges.add(vertexAt(0), vertexAt(i));
    else if (section === "matrix") {
      const [rows, columns] = matrixShape();
      for (const value of words.map(Number)) {
        if (Number.isNaN(value) || cell >= rows * columns)
          throw file.error(`Expected a ${rows} by ${columns} matrix of numbers. Correct it.`, line);
        if (value !== 0) edges.add(Math.floor(cell / columns), firstMode + (cell % columns), value);
        cell++;
      }
    }
  });
  closeSection();
  if (vertices < 0) throw file.error('There is no "*Vertices" line. Check the format.');
  return { format: "Pajek", edges, ...chooseNames(file, numberedNames(vertices), labels, "label") };
}
