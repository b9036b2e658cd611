// The data and the question. Changing either solves again.
import { findReds, selectionCost } from "@conrbds/core";
import { batch, signal } from "@preact/signals";
import type { Example } from "../examples/catalogue";
import { type Job, startJob } from "../jobs/start-job";
import type { Dataset } from "../model/dataset";
import { withLocks } from "./rules";
import { failRun, resetRun, startRun } from "./run";
import { DEFAULTS, fromFlags, type Rule, type Settings, toSolveOptions } from "./settings";

export const view = signal<"solve" | "explain">("solve");
/** The example that is open or loading; `undefined` for the user's own files. */
export const example = signal<Example | undefined>(undefined);
export const dataset = signal<Dataset | undefined>(undefined);
export const settings = signal(DEFAULTS);

const MILLISECONDS_TO_FINISH_TYPING = 300;
const FIRST_SHARE_TO_SPEND = 0.2;

let loading: Job | undefined;
let typing: ReturnType<typeof setTimeout> | undefined;

export function solveNow(): void {
  clearTimeout(typing);
  const [data, now] = [dataset.value, settings.value];
  if (data) startRun(data.instance, { ...toSolveOptions(now), ...withLocks(data, now) });
}

export function change(changes: Partial<Settings>): void {
  settings.value = { ...settings.value, ...changes };
  if (!dataset.value) return;
  resetRun({ keepResult: true });
  clearTimeout(typing);
  typing = setTimeout(solveNow, MILLISECONDS_TO_FINISH_TYPING);
}

/** Gives some reds their one rule, or none. */
export function setRule(names: readonly string[], rule: Rule | undefined): void {
  const listFor = (list: Rule): string[] => [
    ...settings.value[list].filter((other) => !names.includes(other)),
    ...(list === rule ? names : []),
  ];
  change({ required: listFor("required"), forbidden: listFor("forbidden") });
  solveNow();
}

function open(from: Example | undefined, data: Dataset | undefined, question: Settings): void {
  loading?.cancel();
  batch(() => {
    resetRun({ keepResult: false });
    example.value = from;
    dataset.value = data;
    settings.value = question;
  });
  solveNow();
}

function withBudget(budget: number): Partial<Settings> {
  return { limit: "budget", budget: String(budget) };
}

/** A round sum that pays for what is locked in, and for a share of the rest. */
function firstBudget({ instance, locks }: Dataset, total: number): number {
  const owed = selectionCost(instance, findReds(instance, locks?.required ?? []));
  return Math.max(owed, Number((owed + FIRST_SHARE_TO_SPEND * (total - owed)).toPrecision(2)));
}

export function openExample(chosen: Example, flags = new URLSearchParams()): void {
  const { id, k, budget, t, nouns, unit } = chosen;
  const limits = budget === undefined ? {} : withBudget(budget);
  open(chosen, undefined, fromFlags(flags, { ...DEFAULTS, ...limits, k: String(k), t }));
  loading = startJob("example", id, {
    onValue: (data) => open(chosen, { ...data, nouns, unit, origin: { example: id } }, settings.value),
    onFailure: ({ message }) => failRun(message),
  });
}

export function openOwnData(data: Dataset): void {
  view.value = "solve";
  const { costs } = data.statistics;
  open(undefined, data, { ...DEFAULTS, ...(costs && withBudget(firstBudget(data, costs.total))) });
}
