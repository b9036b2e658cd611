import { InputError, type Problem, quoteName } from "@conrbds/core";
import { refuseUnequalCosts } from "@conrbds/core/internal";
import { asEnumerable } from "@conrbds/exact/internal";
import type { Method } from "../answer";
import type { MethodName, SolveOptions } from "../options";
import { runEnumerate } from "./enumerate";
import { runEpas } from "./epas";
import { runExact } from "./exact";
import { runPas } from "./pas";
import { runSearch } from "./search";

export const methods: Record<MethodName, Method> = {
  search: runSearch,
  exact: runExact,
  enumerate: runEnumerate,
  epas: runEpas,
  pas: runPas,
};

/** Screening may answer before the method starts, and costs that it cannot take must not pass for that reason. */
export function checkCosts(method: MethodName, problem: Problem): void {
  if (method === "enumerate") asEnumerable(problem);
  else if (method !== "search") refuseUnequalCosts(problem, `The method ${method}`);
}

export function chooseMethod({ method = "auto" }: SolveOptions): MethodName {
  if (method === "auto") return "search";
  if (Object.hasOwn(methods, method)) return method;
  const known = ["auto", ...Object.keys(methods)].join(", ");
  throw new InputError(`There is no method ${quoteName(String(method))}. Choose one of ${known}.`);
}
