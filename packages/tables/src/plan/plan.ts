// Every table is read in three steps. Detection makes a `Plan`, which gives each column a role. That is held against
// the data, and the columns that it leaves over are accounted for. `readByPlan` then streams the rows.

import type { Settings } from "../file/notice";
import type { IsKnown } from "../table/header";
import type { Profile } from "./profile";

export type Role = [role: string, column: number | undefined];

export interface Plan {
  /** What a row is. Among pairs and places, "Total" may be a name. */
  rows: "pairs" | "places" | "values" | "names";
  /** The columns that are read. */
  roles: Role[];
  /** The role of all other columns of a matrix, or of all later ones in lists such as those of neighbours. */
  rest?: string;
  /** What chose the columns of names. The weaker it is, the more is checked. */
  basis: "option" | "format" | "headings" | "position";
  /** The format defines the other columns, and `rules` holds all that they decide. */
  isStandard?: boolean;
  rules?: Rule[];
  /** Holds the plan against what the columns hold. It throws or warns. */
  check?(survey: Survey): void;
  /** What a column that is left over decides, where the reader knows better than the general doubts. */
  rulesFor?(column: Profile, survey: Survey): Rule[] | undefined;
  /** Rows may be longer than the header. */
  isRagged?: boolean;
  /** A column that the reader added, and that is not shown unless it has a role. */
  added?: number;
  unit?: string;
  isKnown?: IsKnown;
}

/** What the columns hold. */
export interface Survey {
  plan: Plan;
  names: Profile[];
  /** The columns without a role that hold anything. */
  others: Profile[];
  /** Those of them that a condition is about. */
  filtered: Profile[];
}

/** Some cells of a column speak against their rows. */
export interface Rule {
  column: number;
  denies(cell: string, line: number): boolean;
  /** "certain" and "likely" leave those rows out, the second with a warning. "doubtful" keeps them, and warns. */
  verdict: "certain" | "likely" | "doubtful";
  /** The rows, in words that follow "rows", if their values do not say it. */
  what?: string;
  /** What does the opposite, if that is not a condition on those values. */
  opposite?: Settings;
}

export function columnsWith({ roles }: Pick<Plan, "roles">, ...wanted: string[]): number[] {
  return roles.flatMap(([role, column]) => (column !== undefined && wanted.includes(role) ? [column] : []));
}

/** "first" and "second" are the two sides of a relation. */
export function nameColumns(plan: Plan): number[] {
  return columnsWith(plan, "end", "first", "second", "name");
}

export function roleFinder({ roles, rest }: Plan): (column: number) => string | undefined {
  const byColumn = new Map(roles.map(([role, column]) => [column, role]));
  const last = rest === "entry" ? -1 : Math.max(...roles.map(([, column = -1]) => column));
  return (column) => byColumn.get(column) ?? (column > last ? rest : undefined);
}
