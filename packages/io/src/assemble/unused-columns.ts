import { quoteName } from "@conrbds/core";
import { setting } from "@conrbds/tables/file";
import { type Meaning, means } from "@conrbds/tables/words";
import type { Reader } from "../reading/reader";

/** Tables that were read for something else may have a column of costs, of demand or of locks. */
export function warnOfUnusedColumns(reader: Reader, hasCosts: boolean): void {
  const { costColumn, coverRadius, demandWeight, lockedIn, lockedOut } = reader.options;
  for (const file of reader.files("graph", "cover", "weights", "benefits", "demand")) {
    const { scope = "" } = file.options;
    const unused = file.layout?.columns.filter(({ role, cells }) => role === "unused" && cells.some(Boolean)) ?? [];
    const find = (meaning: Meaning, cell: RegExp): string | undefined =>
      unused.find(({ heading, cells }) => means(heading, meaning) && cells.some((each) => cell.test(each)))?.heading;
    const [cost, demand] = [find("cost", /\d/), find("weight", /\d/)];
    if (cost && !hasCosts && costColumn !== "none" && scope !== "graph" && scope !== "demand")
      file.warn(
        `${quoteName(cost)} seems to hold costs, but is not used. To use it, give this file with --costs too.`,
        [{ costColumn: "none" }, "to confirm"],
      );
    if (
      demand &&
      coverRadius !== undefined &&
      scope === "cover" &&
      !demandWeight &&
      reader.files("weights").length === 0
    )
      file.warn(
        `${quoteName(demand)} seems to weigh the demand, but is not used.`,
        [{ demandWeight: demand }, "to use it"],
        [{ demandWeight: "none" }, "to confirm"],
      );
    for (const [option, list, chosen] of [
      ["lockedIn", "require", lockedIn],
      ["lockedOut", "forbid", lockedOut],
    ] as const) {
      const lock = scope !== "benefits" && !chosen && reader.files(list).length === 0 && find(option, /./);
      if (lock)
        file.warn(
          `${quoteName(lock)} locks nothing. To use it, give this file with --${list} @FILE too.`,
          setting(option, "none", "to confirm"),
        );
    }
  }
}
