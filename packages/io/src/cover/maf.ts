import { counted, someOf } from "@conrbds/core/internal";
import { isZero, type Rule, readByPlan } from "@conrbds/tables/plan";
import { chosenColumns, columnName, type IsKnown, takeHeader } from "@conrbds/tables/table";
import { headedAs, headingKey, isDenial, isMissing, isPlaceholder } from "@conrbds/tables/words";
import { pairPlan } from "../pairs/pair-plan";
import type { Table } from "../reading/reader";
import { qualityRule, silentRule } from "./calls";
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
  const doubtful = (column: number, denies: Rule["denies"]): Rule => ({ column, denies, verdict: "doubtful" });
  const call = keys.findIndex((key) => /^(gt|genotype|zygosity|call|value)$/.test(key));
  const rules: Rule[] = [
    { column: status, denies: isNone, verdict: tellsApart ? "likely" : "doubtful" },
    doubtful(keys.indexOf("validation status"), (cell) => /^(invalid|wild ?type)$/i.test(cell)),
    doubtful(keys.indexOf("t alt count"), isZero),
    doubtful(status, (cell) => /^uncalled$/i.test(cell)),
    doubtful(call, isDenial),
    qualityRule(keys.indexOf("filter")),
  ];
  const kind = keys.indexOf("variant classification");
  if (file.use("variants") !== "all") {
    if (table.column(kind).length === 0 && keys.length > 2)
      file.warn("There is no Variant_Classification, so silent variants count too.");
    rules.unshift(silentRule(kind, "certain"));
  }
  return rules.filter(({ column }) => column >= 0);
}

function warnOfPatientColumn(table: Table, gene: number, sample: number): void {
  const [patient] = headedAs(table.header ?? [], "patientId");
  const [samples, patients] = [new Set<string>(), new Set<string>()];
  if (patient === undefined) return;
  table.forEachRow((cells) => {
    if (isMissing(cells[patient] ?? "")) return;
    patients.add(cells[patient]);
    samples.add(cells[sample]);
  });
  if (patients.size >= samples.size) return;
  const cause = `${columnName(table, patient)} shows that samples are of the same patient: ${samples.size} of ${patients.size}.`;
  const [ofPatients, ofSamples] = [patient, sample].map((column) => `${gene + 1},${column + 1}`);
  table.file.doubt(cause, "columns", { [ofPatients]: "to count patients", [ofSamples]: "to count samples" });
}

export function readMaf(table: Table, isKnown: IsKnown): Relation {
  const { file } = table;
  const start = findMafHeader(table);
  if (start < 0) throw file.error("A MAF needs the columns Hugo_Symbol and Tumor_Sample_Barcode. Check the format.");
  table.skip(start, "title");
  const keys = takeHeader(table).map(headingKey);
  const chosen = chosenColumns(table);
  const [gene, sample] = chosen ?? [keys.indexOf(GENE), keys.indexOf(SAMPLE)];
  const relation = new Relation(file, "MAF");
  relation.fixed = "red-first";
  if (file.options.coverOrder === "red-first") file.use("coverOrder");
  if (file.options.header === "yes") file.use("header");
  let unnamed = 0;
  const row = (cells: string[], line: number): unknown => {
    if (!cells[sample]) return file.leaveOut("without a sample", line);
    // The words of MAF and of Funcotator for a variant outside every gene, and of R for a sample without any.
    const isUnnamed = /^(Unknown|__UNKNOWN__)$/.test(cells[gene]) || isMissing(cells[gene] ?? "");
    if (isUnnamed) unnamed++;
    relation.add(isUnnamed ? undefined : cells[gene], cells[sample]);
  };
  const roles = relation.rolesOf(table, gene, sample);
  const plan = pairPlan(table, "cover", {
    roles,
    basis: chosen ? "option" : "format",
    isStandard: true,
    isKnown,
    rules: rulesOf(table, keys),
  });
  readByPlan(table, plan, { row, leftOut: (cells) => relation.add(undefined, cells[sample]) });
  if (!chosen) warnOfPatientColumn(table, gene, sample);
  if (unnamed > 0) file.note(`${counted(unnamed, "variant")} without a gene left out`);
  const { names } = relation.second;
  if (!chosen && names.length > 0 && names.every(isPlaceholder)) {
    throw file.refusal(`Tumor_Sample_Barcode holds only ${someOf(names)}.`, [
      { columns: "" },
      "to name the columns of genes and samples",
    ]);
  }
  return relation;
}
