import { InputError } from "@conrbds/core";
import type { QuestionFlags } from "../shared/flags";

/** Call it before the input is read, which may take long. */
export function questionOf({ k, budget, t }: QuestionFlags): QuestionFlags {
  if (k !== undefined || budget !== undefined || t !== undefined) return { k, budget, t };
  throw new InputError(
    "There is no question. Give -k (at most so many reds), --budget (at most this cost), -t (cover at least so much), or several.",
  );
}
