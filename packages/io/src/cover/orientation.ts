import { someOf } from "@conrbds/core/internal";
import { isBarcode } from "@conrbds/tables/words";
import { LEAST_MATCH } from "../join/join";
import { exactMatch, findMatches, type Match } from "../join/match";
import type { Layer, NameSet } from "../join/name-set";
import type { Order, Relation } from "./relation";

// Which side of a relation is the red one.

const CLEAR_LEAD = 0.25;

function ask({ file, first, second }: Relation, cause: string): Error {
  const sides = [first, second].map(({ names }) => `choose among ${someOf(names, 2)}`);
  if (file.options.problem === "hitting-set") sides.reverse();
  return file.ambiguous(cause, "coverOrder", { "red-first": sides[0], "blue-first": sides[1] });
}

/** For each side, the share of its names that the set has. Numbers that we invented are no evidence. */
function sharesIn({ layers }: Relation, set: NameSet | undefined): number[] {
  const sharesBy = (match: (layer: Layer, set: NameSet) => Match): number[] =>
    layers.map((layer) => (set && !layer.areInvented ? match(layer, set).found / Math.max(1, layer.names.length) : 0));
  const usual = sharesBy((layer, { naming }) => exactMatch(layer, naming));
  return Math.max(...usual) >= LEAST_MATCH ? usual : sharesBy((layer, names) => findMatches(layer, names).best);
}

function orderByNames(relation: Relation, reds: NameSet, blues: NameSet | undefined): Order | undefined {
  const [asReds, asBlues] = [sharesIn(relation, reds), sharesIn(relation, blues)];
  const [first, second] = [Math.max(asReds[0], asBlues[1]), Math.max(asReds[1], asBlues[0])];
  if (Math.min(first, second) < LEAST_MATCH)
    return first === second ? undefined : first > second ? "red-first" : "blue-first";
  // Both sides match, as numbers do.
  if (relation.headed) return relation.headed;
  const cause = `Both sides have names from ${reds.title}.`;
  if (first > second + CLEAR_LEAD || (relation.hasUsualOrder && first >= second)) return "red-first";
  if (!relation.hasUsualOrder || second > first + CLEAR_LEAD) throw ask(relation, cause);
  relation.file.doubt(`${cause} Each row was taken to start with a red.`, "coverOrder", {
    "blue-first": "if not",
    "red-first": "to confirm",
  });
  return "red-first";
}

function orderByBarcodes({ file, first, second, hasUsualOrder }: Relation): Order | undefined {
  const [inFirst, inSecond] = [first, second].map(({ names }) => names.length > 0 && names.every(isBarcode));
  // A hitting set asks for the sides as written, swapped.
  if (inFirst === inSecond || file.options.problem === "hitting-set") return undefined;
  if (inFirst || !hasUsualOrder) {
    const patients = someOf((inFirst ? first : second).names, 1);
    const cause = `The names ${patients} are patients' barcodes, so they were taken as the blues.`;
    file.warn(cause, [{ coverOrder: inFirst ? "blue-first" : "red-first" }, "to confirm"]);
  }
  return inFirst ? "blue-first" : "red-first";
}

/** By the option, the format, the names that are known already, the header, or the usual order. */
export function orient(relation: Relation, reds?: NameSet, blues?: NameSet): Order {
  const { file, first, second, sides } = relation;
  const known = relation.fixed ?? file.use("coverOrder") ?? (reds && orderByNames(relation, reds, blues));
  const order = known ?? relation.headed ?? orderByBarcodes(relation);
  if (order) return order;
  if (relation.format === "distance table" && first.names.length > second.names.length) {
    const cause = `The sites were taken to be ${someOf(first.names, 2)}, though they outnumber the demand.`;
    file.doubt(cause, "coverOrder", { "blue-first": "to swap the sides", "red-first": "to confirm" });
  }
  // With no name in common, the join has more to say than a question about the order.
  if (relation.hasUsualOrder || (reds && !blues && !sides.some(({ areInvented }) => areInvented))) return "red-first";
  const lack = reds ? `None of its names is in ${reds.title}, whose names are like ${someOf(reds.names)}. ` : "";
  throw ask(relation, `${lack}Nothing shows whether the rows or the columns are the reds.`);
}
