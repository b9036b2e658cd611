import { quoteName } from "@conrbds/core";
import { type Meaning, means } from "@conrbds/tables/words";
import type { FileOptions, FileRole, Reader } from "../reading/reader";

/** Tables that were read for something else may have a column of costs, of demand or of locks. */
export function warnOfUnusedColumns(reader: Reader, hasCosts: boolean): void {
  const { costColumn, coverRadius, demandWeight, lockedIn, lockedOut } = reader.options;
  const lacks = (role: FileRole): boolean => reader.files(role).length === 0;
  /** `use` is the flag that would read the file again for that column, unless the option itself can. */
  const check = (roles: FileRole[], meaning: Meaning, option: keyof FileOptions, use?: string): void => {
    for (const file of reader.files(...roles)) {
      const isFilled = (cell: string): boolean => (meaning.startsWith("locked") ? cell !== "" : /\d/.test(cell));
      const unused = file.layout?.columns.filter(({ role, cells }) => role === "unused" && cells.some(isFilled));
      const heading = unused?.find((column) => means(column.heading, meaning))?.heading;
      if (!heading) continue;
      const cause = `The column ${quoteName(heading)} is not used.${use ? ` To use it, give this file with ${use} too.` : ""}`;
      file.doubt(cause, option, { ...(!use && { [heading]: "to use it" }), none: "to confirm" });
    }
  };
  if (!hasCosts && costColumn !== "none") check(["cover", "weights", "benefits"], "cost", "costColumn", "--costs");
  if (coverRadius !== undefined && !demandWeight && lacks("weights")) check(["cover"], "weight", "demandWeight");
  if (!lockedIn && lacks("require")) check(["cover", "weights"], "lockedIn", "lockedIn", "--require @FILE");
  if (!lockedOut && lacks("forbid")) check(["cover", "weights"], "lockedOut", "lockedOut", "--forbid @FILE");
}
