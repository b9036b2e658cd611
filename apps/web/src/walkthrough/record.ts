import { traceEpas } from "@conrbds/epas";
import { tracePas } from "@conrbds/pas";
import { narrateEpas } from "./narrate-epas";
import { narratePas } from "./narrate-pas";
import { instance, QUESTION } from "./small-instance";
import type { Step } from "./step";

/** Runs both schemes without their shortcuts. `seed` picks the EPAS's random colourings. */
export function recordWalkthrough(seed: number): Record<"epas" | "pas", Step[]> {
  const options = { ...QUESTION, shortcuts: false };
  return {
    epas: narrateEpas(traceEpas(instance, { ...options, epsilon: 0.4, separation: "random", seed })),
    pas: narratePas(tracePas(instance, { ...options, epsilon: 0.5 })),
  };
}
