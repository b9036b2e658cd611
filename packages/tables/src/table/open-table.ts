import type { TextFile } from "../file/text-file";
import { DELIMITERS, detectDelimiter } from "./delimiter";
import { checkHasRows, type Row, Table } from "./table";

export async function openTable(file: TextFile, chosen?: keyof typeof DELIMITERS): Promise<Table> {
  const { text } = file;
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
