// The present solve.
import type { Instance, Progress, Result } from "@conrbds/core";
import type { SolveOptions } from "@conrbds/solver";
import { batch, computed, signal } from "@preact/signals";
import { type Job, startJob } from "../jobs/start-job";

export interface Sample {
  seconds: number;
  best: number | null;
  bound: number | null;
}

export interface Preview {
  /** As in "alternative 2". */
  name: string;
  selection: Pick<Result, "selected" | "covered" | "cost">;
}

export const isSolving = signal(false);
export const failure = signal<string | undefined>(undefined);
export const progress = signal<Progress | undefined>(undefined);
/** The best and the bound over time: coverage if k or a budget was given, otherwise cost. */
export const samples = signal<Sample[]>([]);
/** The last answer for this data. While solving, it answers an earlier question. */
export const result = signal<Result | undefined>(undefined);
/** A selection that is drawn in place of the answer. */
export const preview = signal<Preview | undefined>(undefined);

// A string, so that a report of the same selection redraws nothing.
const shownAsText = computed(() =>
  JSON.stringify((preview.value?.selection ?? progress.value?.best ?? result.value)?.selected ?? []),
);
export const shownSelection = computed((): string[] => JSON.parse(shownAsText.value));

let job: Job | undefined;

/** Ends the present solve and waits for the next. */
export function resetRun({ keepResult }: { keepResult: boolean }): void {
  job?.cancel();
  job = undefined;
  batch(() => {
    isSolving.value = true;
    failure.value = progress.value = preview.value = undefined;
    samples.value = [];
    if (!keepResult) result.value = undefined;
  });
}

export function failRun(message: string): void {
  batch(() => {
    isSolving.value = false;
    progress.value = undefined;
    result.value = undefined;
    failure.value = message;
  });
}

export function startRun(instance: Instance, options: SolveOptions): void {
  resetRun({ keepResult: true });
  const measure = (best: NonNullable<Progress["best"]>): number =>
    (options.k ?? options.budget) === undefined ? (best.cost ?? best.size) : best.covered;
  job = startJob(
    "solve",
    { instance, options },
    {
      onReport: (report) =>
        batch(() => {
          const { seconds, best, bound } = report;
          const [before, last] = [samples.value.at(-2), samples.value.at(-1)];
          const isLevel = before && before.best === last?.best && before.bound === last.bound;
          samples.value = [
            ...samples.value.slice(0, isLevel ? -1 : undefined),
            { seconds, bound, best: best?.size ? measure(best) : null },
          ];
          progress.value = report;
        }),
      onValue: (value) =>
        batch(() => {
          isSolving.value = false;
          progress.value = undefined;
          result.value = value;
        }),
      onFailure: ({ message }) => failRun(message),
    },
  );
}

export function stopRun(): void {
  job?.stop();
}
