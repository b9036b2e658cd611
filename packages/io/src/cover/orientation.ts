import type { NameTable } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import { isBarcode } from "@conrbds/tables/internal";
import type { Order, Relation } from "./relation";

/** Below this share of names found in the graph, a side is not the graph's. */
export const LEAST_MATCH = 0.1;
const CLEAR_LEAD = 0.25;

export function countFound(names: readonly string[], graph: NameTable): number {
  return names.reduce((found, name) => found + (graph.find(name) === undefined ? 0 : 1), 0);
}

function ask({ file, first, second }: Relation, cause: string): Error {
  const sides = [first, second].map(({ names }) => `choose among ${someOf(names, 2)}`);
  if (file.options.problem === "hitting-set") sides.reverse();
  return file.ambiguous(cause, "coverOrder", { "red-first": sides[0], "blue-first": sides[1] });
}

function orderByGraph(relation: Relation, graph: NameTable): Order | undefined {
  const [first, second] = [relation.first, relation.second].map(
    ({ names }) => countFound(names, graph) / Math.max(1, names.length),
  );
  if (Math.min(first, second) < LEAST_MATCH)
    return first === second ? (relation.headed ?? "red-first") : first > second ? "red-first" : "blue-first";
  // Both sides match, as numbers do.
  if (relation.headed) return relation.headed;
  if (first > second + CLEAR_LEAD || (relation.hasUsualOrder && first >= second)) return "red-first";
  if (!relation.hasUsualOrder || second > first + CLEAR_LEAD)
    throw ask(relation, "Both sides have names from the graph.");
  relation.file.warn(
    "Both sides have names from the graph. Each row was taken to start with a red; if not, add --cover-order blue-first.",
  );
  return "red-first";
}

function orderByBarcodes({ file, first, second, hasUsualOrder }: Relation): Order | undefined {
  const [inFirst, inSecond] = [first, second].map(({ names }) => names.length > 0 && names.every(isBarcode));
  // A hitting set asks for the sides as written, swapped.
  if (inFirst === inSecond || file.options.problem === "hitting-set") return undefined;
  if (inFirst || !hasUsualOrder) {
    const patients = someOf((inFirst ? first : second).names, 1);
    file.warn(
      `The names ${patients} are patients' barcodes, so they were taken as the blues. --cover-order sets the sides.`,
    );
  }
  return inFirst ? "blue-first" : "red-first";
}

/** Which side is red: by the flag, the format, the graph's names, the header, or the usual order. */
export function orient(relation: Relation, graph: NameTable | undefined): Order {
  const order =
    relation.fixed ??
    relation.file.options.coverOrder ??
    (graph && orderByGraph(relation, graph)) ??
    relation.headed ??
    orderByBarcodes(relation);
  const { file, first, second } = relation;
  if (!order && relation.format === "distance table" && first.names.length > second.names.length) {
    file.warn(
      `The sites were taken to be ${someOf(first.names, 2)}, though they outnumber the demand. --cover-order sets the sides.`,
    );
  }
  if (order || relation.hasUsualOrder) return order ?? "red-first";
  throw ask(relation, "Nothing shows whether the rows or the columns are the reds.");
}
