import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { InputError, type Problem, resolveProblem } from "@conrbds/core";
import { type InputFile, readInput } from "@conrbds/io";

const PROBLEMS = ["dominating-set", "vertex-cover"] as const;

export interface Case {
  name: string;
  /** The table that it came from. */
  set: string;
  /** Without one, the selection need not be connected. */
  graph?: string;
  cover?: string;
  weights?: string;
  costs?: string;
  required?: string[];
  problem?: (typeof PROBLEMS)[number] | "max-coverage";
  /** Either t, or one or both of k and the budget. */
  k?: number;
  budget?: number;
  t?: number | `${number}%`;
  /** A value that is known to be attainable, and one that is known not to be beaten. */
  known: { value?: number; bound?: number };
}

type Row = Record<string, string | undefined>;

function toCase(row: Row, dataDirectory: string, place: { file: string; line: number }): Case {
  const number = (column: string): number | undefined => {
    if (!row[column]) return undefined;
    if (Number(row[column]) >= 0) return Number(row[column]);
    throw new InputError(`The column "${column}" holds no number. Give one, 0 or more.`, place);
  };
  const { name, graph, cover, weights, costs, required, t } = row;
  const optimum = number("optimum");
  const set = basename(place.file).replace(/\.tsv$/, "");
  const known = { value: number("best") ?? optimum, bound: number("bound") ?? optimum };
  if (name && !graph && !cover && optimum !== undefined) {
    const path = resolve(dataDirectory, set, `${name}.tsv`);
    return { name, set, graph: path, problem: "dominating-set", t: "100%", known };
  }
  if (!name || !cover || Boolean(row.k || row.budget) === Boolean(t)) {
    throw new InputError(
      "This is not a case. Give name, cover and either t or a limit (k, budget); or name and optimum.",
      place,
    );
  }
  const problem = PROBLEMS.find((candidate) => candidate === cover);
  return {
    name,
    set,
    ...(graph ? { graph: resolve(dataDirectory, graph) } : { problem: "max-coverage" }),
    weights: weights ? resolve(dataDirectory, weights) : undefined,
    costs: costs ? resolve(dataDirectory, costs) : undefined,
    required: required ? required.split(",").map((red) => red.trim()) : undefined,
    ...(problem ? { problem } : { cover: resolve(dataDirectory, cover) }),
    k: number("k"),
    budget: number("budget"),
    t: t?.endsWith("%") ? (t as `${number}%`) : number("t"),
    known,
  };
}

export async function readCases(file: string, dataDirectory: string): Promise<Case[]> {
  const [columns, ...rows] = (await readFile(file, "utf8"))
    .split("\n")
    .map((line) => line.split("\t").map((cell) => cell.trim()));
  return rows.flatMap((cells, index) => {
    const row = Object.fromEntries(columns.map((column, i) => [column, cells[i]]));
    return cells.some(Boolean) ? [toCase(row, dataDirectory, { file, line: index + 2 })] : [];
  });
}

export async function loadProblem(subject: Case): Promise<Problem> {
  const { graph, cover, weights, costs, problem, k, budget, t, required } = subject;
  const load = async (name?: string): Promise<InputFile | undefined> =>
    name ? { name, data: await readFile(name) } : undefined;
  const files = {
    graph: await load(graph),
    cover: await load(cover),
    weights: await load(weights),
    costs: await load(costs),
  };
  const { instance } = await readInput(files, { problem, coverOrder: graph ? undefined : "red-first" });
  return resolveProblem(instance, { k, budget, t, required });
}
