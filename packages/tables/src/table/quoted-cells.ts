import Papa from "papaparse";

/** Splits one record. Gives "open" if a quoted cell runs on, and "stray" if the quotes do not enclose whole cells. */
export type QuotedSplitter = (record: string) => string[] | "open" | "stray";

export function quotedSplitter(delimiter: string): QuotedSplitter {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const spaced = delimiter === " ";
  // Papa Parse sees a quote only at the very start of a cell, and takes each space for a delimiter.
  const padding = spaced ? /("[^"]*")|[ \t]+/g : new RegExp(`("[^"]*")|(?<=^|${delimiter}) +(?=")`, "g");
  const needsTidying = spaced ? /\t| {2}|^ / : / "/;
  return (record) => {
    const tidy = needsTidying.test(record)
      ? (spaced ? record.trim() : record).replace(padding, (_all, quoted) => quoted ?? (spaced ? " " : ""))
      : record;
    const { data, errors } = parser.parse(tidy.trimEnd(), 0, false) as Papa.ParseResult<string[]>;
    if (errors.length > 0) return errors[0].code === "MissingQuotes" ? "open" : "stray";
    return data.length === 1 ? data[0].map((cell) => cell.trim()) : "stray";
  };
}
