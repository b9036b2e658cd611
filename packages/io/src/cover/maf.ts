import { counted, someOf } from "@conrbds/core/internal";
import {
  checkHasRows,
  chosenColumns,
  headingKey,
  type IsKnown,
  isDenial,
  isPlaceholder,
  isZero,
  qualityRule,
  type Rule,
  readByPlan,
  silentRule,
  type Table,
} from "@conrbds/tables/internal";
import { Relation } from "./relation";

const GENE = "hugo symbol";
const SAMPLE = "tumor sample barcode";

export function findMafHeader({ sample }: Table): number {
  return sample.slice(0, 50).findIndex(({ cells }) => {
    const keys = cells.length > 1 && cells.some((cell) => /^#?hugo/i.test(cell)) ? cells.map(headingKey) : [];
    return keys.includes(GENE) && keys.includes(SAMPLE);
  });
}

/** The columns of a MAF that can say that a variant is none. */
function rulesOf(table: Table, keys: string[]): Rule[] {
  const { file } = table;
  const status = keys.indexOf("mutation status");
  const isNone = (cell: string): boolean => /^(none|wild[ _-]?type)$/i.test(cell);
  // Some pipelines write None throughout, for want of a status.
  const tellsApart = table.spread().some((cells) => cells[status] && !isNone(cells[status]));
  const rules: Rule[] = [
    { column: status, denies: isNone, verdict: tellsApart ? "likely" : "doubtful" },
    {
      column: keys.indexOf("validation status"),
      denies: (cell) => /^(invalid|wild ?type)$/i.test(cell),
      verdict: "doubtful",
    },
    { column: keys.indexOf("t alt count"), denies: isZero, verdict: "doubtful" },
    { column: status, denies: (cell) => /^uncalled$/i.test(cell), verdict: "doubtful" },
    {
      column: keys.findIndex((key) => /^(gt|genotype|zygosity|call|value)$/.test(key)),
      denies: isDenial,
      verdict: "doubtful",
    },
    qualityRule(keys.indexOf("filter")),
  ];
  const kind = keys.indexOf("variant classification");
  if (file.options.variants !== "all") {
    if (table.column(kind).length === 0 && keys.length > 2)
      file.warn("There is no Variant_Classification, so silent variants count too.");
    rules.unshift(silentRule(kind, "certain"));
  }
  return rules.filter(({ column }) => column >= 0);
}

export function readMaf(table: Table, isKnown: IsKnown): Relation {
  const { file } = table;
  const start = findMafHeader(table);
  if (start < 0) throw file.error("A MAF needs the columns Hugo_Symbol and Tumor_Sample_Barcode. Check the format.");
  table.skip(start, "title");
  const keys = table.skipHeader().map(headingKey);
  checkHasRows(table);
  const chosen = chosenColumns(table, "coverColumns");
  const [gene, sample] = chosen ?? [keys.indexOf(GENE), keys.indexOf(SAMPLE)];
  const relation = new Relation(file, "MAF");
  relation.fixed = "red-first";
  if (file.options.coverOrder === "blue-first")
    file.warn("The reds of a MAF are its genes, whatever --cover-order says.");
  let unnamed = 0;
  const row = (cells: string[], line: number): void => {
    if (!cells[sample]) throw file.error("The row has no sample. Complete it, or fetch the whole file.", line);
    // The words of MAF and of Funcotator for a variant outside every gene.
    const isUnnamed = /^(Unknown|__UNKNOWN__|\.|)$/.test(cells[gene] ?? "");
    if (isUnnamed) unnamed++;
    relation.add(isUnnamed ? undefined : cells[gene], cells[sample]);
  };
  const roles = Relation.rolesOf(gene, sample);
  readByPlan(
    table,
    { file: "cover", roles, basis: chosen ? "flag" : "format", isStandard: true, isKnown, rules: rulesOf(table, keys) },
    { row, leftOut: (cells) => relation.add(undefined, cells[sample]) },
  );
  if (unnamed > 0) file.note(`${counted(unnamed, "variant")} without a gene left out`);
  const { names } = relation.second;
  if (!chosen && names.length > 0 && names.every(isPlaceholder)) {
    throw file.error(
      `Tumor_Sample_Barcode holds only ${someOf(names)}. Fill it in, or name the columns of genes and samples with --cover-columns.`,
    );
  }
  return relation;
}
