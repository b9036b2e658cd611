// Every table is read in three steps. Detection makes a `Plan`, which gives each column a role. `checkPlan` holds the
// plan against the data, and accounts for the columns that it leaves over. `readByPlan` then streams the rows.
// A new role is a word in `ColumnRole`, and for numbers that a flag may choose, an entry in `NUMBER_ROLES`.

import type { ColumnRole } from "../file/input";
import type { IsKnown } from "../table/header";
import type { FileRole } from "./where";

export interface Plan {
  file: FileRole;
  /** The columns that are read. */
  roles: [role: ColumnRole, column: number | undefined][];
  /** The role of all other columns of a matrix, or of all later ones in lists such as those of neighbours. */
  rest?: ColumnRole;
  /** What chose the columns of names. The weaker it is, the more is checked. */
  basis: "flag" | "format" | "headings" | "position";
  /** The format defines the other columns, and `rules` holds all that they decide. */
  isStandard?: boolean;
  rules?: Rule[];
  /** Rows may be longer than the header. */
  isRagged?: boolean;
  /** A column that the reader added, and that is not shown unless it has a role. */
  added?: number;
  unit?: string;
  isKnown?: IsKnown;
}

/** Some cells of a column speak against their rows. */
export interface Rule {
  column: number;
  denies(cell: string, line: number): boolean;
  /** "certain" and "likely" leave those rows out, the second with a warning. "doubtful" keeps them, and warns. */
  verdict: "certain" | "likely" | "doubtful";
  /** The rows, in words that follow "rows", if their values do not say it. */
  what?: string;
  /** The flag that does the opposite, if that is not a `--where` on those values. */
  remedy?: string;
}

export function columnsWith({ roles }: Plan, ...wanted: ColumnRole[]): number[] {
  return roles.flatMap(([role, column]) => (column !== undefined && wanted.includes(role) ? [column] : []));
}

/** The columns whose cells become vertices, reds or blues. */
export function nameColumns(plan: Plan): number[] {
  return columnsWith(plan, "end", "red", "blue", "name");
}

export function roleFinder({ roles, rest }: Plan): (column: number) => ColumnRole | undefined {
  const byColumn = new Map(roles.map(([role, column]) => [column, role]));
  const last = rest === "entry" ? -1 : Math.max(...roles.map(([, column = -1]) => column));
  return (column) => byColumn.get(column) ?? (column > last ? rest : undefined);
}
