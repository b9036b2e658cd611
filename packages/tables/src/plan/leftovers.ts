import { counted, someOf } from "@conrbds/core/internal";
import type { Table } from "../table/table";
import { columnsWith, nameColumns, type Plan } from "./plan";

/** Finds the names that stay in the input though the user's conditions leave out every row of theirs. */
export class Leftovers {
  private readonly hasRow = new Map<string, boolean>();
  private readonly columns: number[];

  constructor(
    private readonly table: Table,
    plan: Plan,
  ) {
    // A MAF keeps only the sample of a row that is left out.
    const second = plan.isStandard ? columnsWith(plan, "second") : [];
    this.columns = second.length > 0 ? second : nameColumns(plan);
  }

  see(cells: readonly string[], isKept: boolean): void {
    for (const column of this.columns) {
      if (cells[column] && !this.hasRow.get(cells[column])) this.hasRow.set(cells[column], isKept);
    }
  }

  warn(): void {
    const names = [...this.hasRow].flatMap(([name, hasRow]) => (hasRow ? [] : name));
    if (names.length === 0) return;
    this.table.file.doubt(
      `Still in the input, though the condition leaves them no row: ${counted(names.length, "name")} (${someOf(names)}).`,
      "filteredNames",
      { drop: "to take them out", keep: "to confirm" },
    );
  }
}
