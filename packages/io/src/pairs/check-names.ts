// Are the columns that a plan takes for names really the names?

import { someOf } from "@conrbds/core/internal";
import { type Advice, isWhole } from "@conrbds/tables/file";
import { holdsNoNames, overlap, type Plan, type Profile, type Survey } from "@conrbds/tables/plan";
import { allDistinct, columnChoices, columnName, countsUp, pairsOf } from "@conrbds/tables/table";
import { isBarcode, isNumber, stemOf } from "@conrbds/tables/words";
import type { FileOptions, Table } from "../reading/reader";

/** What speaks against the two columns of names. */
interface Objection {
  cause: string;
  /** The data contradicts the plan, and does not merely cast doubt on it. */
  isFirm: boolean;
  /** Pairs of columns that would do better. */
  rather: number[][];
}

interface Evidence {
  table: Table;
  plan: Plan;
  /** Both columns name vertices. */
  isGraph: boolean;
  names: Profile[];
  /** The other columns that hold anything. */
  others: Profile[];
}

function indices(columns: Profile[]): number[] {
  return columns.map(({ index }) => index).sort((a, b) => a - b);
}

function knownShare({ values }: Profile, { isKnown }: Plan): number {
  return isKnown ? values.filter(isKnown).length / Math.max(1, values.length) : 0;
}

function holdOtherThings({ table, plan, isGraph, names, others }: Evidence): Objection | undefined {
  if (plan.basis === "format" || (isGraph && overlap(names[0], names[1]) > 0.1)) return undefined;
  // A heading of names is believed, unless it is one such as "sample count".
  const isUnheaded = ({ kind }: Profile): boolean =>
    plan.basis === "position" || kind === "counts" || kind === "scores";
  const isSuspect = (column: Profile): boolean =>
    holdsNoNames(column) && isUnheaded(column) && knownShare(column, plan) < 0.5;
  const suspects = names.filter(isSuspect);
  if (suspects.length === 0) return undefined;
  const [{ index, kind, key, values }] = suspects;
  const spare = others.filter((column) => !column.kind);
  // A day, an address or a chromosome's arm can be what is covered, or what covers.
  const mayBeNames = kind === "times" || kind === "positions on a chromosome" || kind === "remarks";
  if (mayBeNames && spare.length === 0) return undefined;
  const rather = pairsOf(indices([...names.filter((column) => !isSuspect(column)), ...spare]));
  const isHeadedScore = kind === "scores" && isGraph && /^\w+$/.test(key);
  return {
    cause: `Names were sought in ${columnName(table, index)}, which seems to hold ${kind} (${someOf(values, 2)}).`,
    isFirm: !mayBeNames && (rather.length > 0 || isHeadedScore),
    rather,
  };
}

/** Sorted, and in even steps or too large for anything but seconds since 1970. */
function isClock({ cells, values, isNumeric }: Profile): boolean {
  const times = cells.map(Number);
  if (!isNumeric || values.length < 3 || !times.every((time, i) => i === 0 || time >= times[i - 1])) return false;
  const divisor = (a: number, b: number): number => (b >= 1 ? divisor(b, a % b) : a);
  return times[0] > 1e8 || times.reduce((step, time) => divisor(time - times[0], step), 0) >= 5;
}

/** The first column counts the rows, and the second is no mere next step of a path. */
function isSerial(table: Table, first: Profile, second: Profile): boolean {
  return countsUp(table.column(first.index)) && !allDistinct(second.cells);
}

function opensWithEdgeIds({ table, names: [first, second], others: [third, fourth] }: Evidence): boolean {
  if (!third.cells.every(isWhole) || overlap(second, third) === 0) return false;
  const ids = table.column(first.index);
  if (!table.header) return isSerial(table, first, second) && ids.length >= 50 && fourth !== undefined;
  return allDistinct(ids) && (overlap(first, second) === 0 || isSerial(table, first, second));
}

/** The two ends of edges share names, as no other two columns do. */
function areNotTheEnds(evidence: Evidence): Objection | undefined {
  const { table, plan, isGraph, names, others } = evidence;
  const [[first, second], [third]] = [names, others];
  if (!isGraph || plan.basis !== "position" || !third || third.cells.includes("")) return undefined;
  const own = overlap(first, second);
  const rival =
    overlap(first, third) > overlap(second, third) || (second.isNumeric && !third.isNumeric) ? first : second;
  const shared = overlap(rival, third);
  // Weights that were drawn from the same numbers as the names would now and then equal one.
  const hasLoops = rival.cells.some((cell, row) => cell === third.cells[row]);
  const isLikelier = shared >= Math.max(0.5, 3 * own) && !hasLoops && third.cells.length >= (own === 0 ? 4 : 20);
  const mayNumberEdges =
    isSerial(table, first, second) &&
    overlap(second, third) >= 0.5 &&
    third.cells.length > 3 &&
    !second.cells.some((cell, row) => cell === third.cells[row]);
  const isFirm =
    (isLikelier && third.cells.length >= 7 * third.values.length) ||
    opensWithEdgeIds(evidence) ||
    (own === 0 && !third.isNumeric && shared > 0) ||
    (second.isNumeric && !first.isNumeric && !third.isNumeric) ||
    (isClock(rival === first ? second : first) && shared > Math.max(0.2, 3 * own));
  if (!isFirm && !isLikelier && !mayNumberEdges) return undefined;
  const likeliest = indices([mayNumberEdges ? second : rival, third]);
  const rather = [
    likeliest,
    ...(isFirm ? pairsOf(indices([...names, ...others])) : []).filter((pair) => `${pair}` !== `${likeliest}`),
  ];
  const ends = names.map(({ index }) => columnName(table, index)).join(" and ");
  return { cause: `It is not clear that ${ends} are the ends of an edge.`, isFirm, rather };
}

function othersMatchBetter({ table, plan, isGraph, names, others }: Evidence): Objection | undefined {
  if (isGraph) return undefined;
  const [red, blue] = names.toSorted((a, b) => knownShare(b, plan) - knownShare(a, plan));
  const own = knownShare(red, plan);
  // Numbers match a numbered graph by chance.
  const better = others.find((column) => !column.kind && knownShare(column, plan) > Math.max(0.25, 2 * own));
  if (better && (own < 0.1 || !better.isNumeric)) {
    const kept = names.find((column) => column.values.every(isBarcode)) ?? (own > 0 ? blue : names[1]);
    const cause = `The graph's names stand in ${columnName(table, better.index)} more than in ${columnName(table, red.index)}.`;
    const rather = [kept, ...names.filter((column) => column !== kept)].map(({ index }) => [better.index, index]);
    return { cause, isFirm: own < 0.1 && !table.file.options.missingNames, rather };
  }
  if (plan.basis !== "position" || names.some(({ values }) => values.some(isBarcode))) return undefined;
  const hasBarcodes = ({ values }: Profile): boolean => values.every(isBarcode);
  const isLikelier = (column: Profile): boolean =>
    !column.kind &&
    !column.values.some(isNumber) &&
    (blue.isNumeric ? column.values.length >= blue.values.length : column.values.length > 2 * blue.values.length);
  const likelier = others.find(hasBarcodes) ?? others.find(isLikelier);
  if (!likelier) return undefined;
  const cause = `The blues may be in ${columnName(table, likelier.index)} (${someOf(likelier.values, 2)}), not ${columnName(table, blue.index)} (${someOf(blue.values, 2)}).`;
  return { cause, isFirm: hasBarcodes(likelier), rather: [[red.index, likelier.index]] };
}

/** A table of nearest neighbours has one row for each vertex, and vertices in every column. */
function checkNoMoreNeighbours(
  { table, plan, isGraph, names: [first, second], others }: Evidence,
  isInDoubt: boolean,
): void {
  const { file, header } = table;
  if (!isGraph || file.options.graphFormat || others.length === 0) return;
  const largest = ({ values }: Profile): number => Math.max(...values.map(Number));
  const headsRows = ({ values }: Profile): boolean => {
    const some = values.slice(0, 6);
    const found = some.filter(
      (name) => first.cells.includes(name) || file.text.includes(`\n${name}${table.delimiter}`),
    );
    return 2 * found.length > some.length;
  };
  const isAlike = (column: Profile): boolean => {
    if (header && plan.basis === "headings") return false;
    if (!second.isNumeric && allDistinct(first.cells)) return [second, column].every(headsRows);
    if (!second.isNumeric) return overlap(first, second) > 0 && overlap(column, first) + overlap(column, second) > 0.1;
    const ratio = largest(column) / Math.max(largest(first), largest(second));
    return others.length > 1 && column.values.every(isWhole) && ratio > 0.7 && ratio < 1.1 && column.cells.length > 9;
  };
  const isNumbered = ({ key }: Profile): boolean =>
    key !== "" && stemOf(key) === stemOf(second.key) && !/\b[ab]$/.test(key);
  const more = others.filter((column) => isNumbered(column) || (!column.kind && isAlike(column)));
  const isTableOfThem = more.some(isNumbered) || (allDistinct(first.cells) && 2 * more.length > others.length);
  if (more.length === 0 || (second.isNumeric && !isTableOfThem)) return;
  const cause = `There seem to be vertices in ${columnName(table, more[0].index)} too.`;
  const choices = { adjacency: "a vertex, then its neighbours", edges: "an edge, then columns to ignore" };
  if (isTableOfThem && (header || !second.isNumeric || isInDoubt)) throw file.ambiguous(cause, "graphFormat", choices);
  if (!isInDoubt)
    file.doubt(`${cause} They were ignored.`, "graphFormat", {
      adjacency: "if they are more neighbours",
      edges: "to confirm",
    });
}

/** Above or below rows of plain numbers, "Nodes 4" and "-1 -1" are no data. */
function checkOuterRows({ table, names }: Evidence): void {
  const rows = names[0].cells.map((_cell, row) => names.map(({ cells }) => cells[row]));
  const odd = rows.flatMap((cells, row) => (cells.every((cell) => cell === "" || isWhole(cell)) ? [] : row));
  const words = odd.flatMap((row) => [...new Set(rows[row])].filter((cell) => !isWhole(cell)));
  const areOuter = odd.every((row, i) => row === i || row === rows.length - 1);
  if (odd.length === 0 || odd.length > 4 || rows.length - odd.length < 3 || !areOuter || !allDistinct(words)) return;
  const listed = someOf(odd.map((row) => rows[row].join(" ")));
  table.file.warn(
    `Read as data, though all other names are plain numbers: ${listed}. Remove what is a remark or a count.`,
  );
}

export function checkNames(table: Table, { plan, names, others: all, filtered }: Survey, isGraph: boolean): void {
  if (names.length !== 2 || plan.basis === "option") return;
  const evidence = { table, plan, isGraph, names, others: all.filter((column) => !filtered.includes(column)) };
  const objections = [areNotTheEnds, holdOtherThings, othersMatchBetter].flatMap((check) => check(evidence) ?? []);
  const objection = objections.find(({ isFirm }) => isFirm) ?? objections[0];
  checkNoMoreNeighbours(evidence, objection !== undefined);
  if (objection) raise(objection, evidence);
  else checkOuterRows(evidence);
}

function raise({ cause, isFirm, rather }: Objection, { table, names }: Evidence): void {
  const { file } = table;
  const own = indices(names);
  const offered = rather.some((pair) => `${pair}` === `${own}`) ? rather : [...rather.slice(0, 5), own];
  const choices = columnChoices(table, offered);
  if (isFirm) throw file.ambiguous(cause, "columns", choices);
  const confirm: Advice<FileOptions> = [{ columns: choices.at(-1)?.value }, "to confirm these"];
  if (choices.length > 1) file.warn(cause, [{ columns: choices[0].value }, "to take other columns"], confirm);
  else file.warn(`${cause} Check that this is the right file.`, confirm);
}
