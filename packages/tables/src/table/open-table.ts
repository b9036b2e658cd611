import type { JsonObject } from "../file/json";
import { rowsOfRecords } from "../file/tabulate";
import type { TableOptions, TextFile } from "../file/text-file";
import { DELIMITERS, detectDelimiter } from "./delimiter";
import { checkHasRows, type Row, Table } from "./table";

export async function openTable<Options extends TableOptions>(
  file: TextFile<Options>,
  usual?: TableOptions["delimiter"],
): Promise<Table<Options>> {
  const { text } = file;
  const chosen = file.tabulated ? undefined : (file.use("delimiter") ?? usual);
  const declared = /^"?sep=([\t,;])/.exec(text)?.[1];
  const delimiter = file.tabulated ? "\t" : chosen ? DELIMITERS[chosen] : (declared ?? detectDelimiter(text));
  const splitQuoted =
    text.includes('"') || file.laterPieces.length > 0
      ? (await import("./quoted-cells")).quotedSplitter(delimiter)
      : undefined;
  const table = new Table(file, delimiter, splitQuoted);
  checkHasRows(table);
  const isCutInBrackets = ({ cells }: Row): boolean => cells.length > 1 && /^[([][^)\]]*$/.test(cells[0]);
  if (!chosen && table.sample.every(isCutInBrackets)) {
    throw file.error(
      "Each row has a delimiter within brackets. Remove the brackets, or put tabs between the names.",
      table.sample[0].line,
    );
  }
  return table;
}

/** The properties of features, or the attributes of nodes, as a table. Its first column numbers the rows from 1. */
export async function openRecords<Options extends TableOptions>(
  file: TextFile<Options>,
  records: readonly JsonObject[],
): Promise<{ table: Table<Options>; values: unknown[][] }> {
  const [keys, ...values] = rowsOfRecords(records);
  const plain = (value: unknown): unknown => (typeof value === "string" ? value.replace(/[\t\n\r]+/g, " ") : value);
  const rows = values.map((row, i) => [i + 1, ...row.map(plain)]);
  const table = await openTable(file.takeRows([[keys.includes("feature") ? "(number)" : "feature", ...keys], ...rows]));
  table.skipHeader();
  table.headerLine = undefined;
  return { table, values: rows };
}
