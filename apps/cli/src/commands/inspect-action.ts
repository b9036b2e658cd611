import { statisticsOf } from "@conrbds/report";
import { assess } from "@conrbds/solver";
import { loadInput } from "../input";
import { printJson, printLines } from "../shared/terminal";
import { describeAssessment } from "../text/assessment";
import { describeSources } from "../text/layout";
import { describeStatistics } from "../text/statistics";
import type { InspectFlags } from "./inspect";

/** One part of the report, for scripts and for people. */
interface Section {
  fields: object;
  lines: string[];
}

export async function runInspect(flags: InspectFlags): Promise<void> {
  const { instance, required, forbidden, sources, warnings, nouns, locks } = await loadInput(flags);
  const { k, budget, t, epsilon } = flags;
  const assessment = assess(instance, { k, budget, t, epsilon, required, forbidden });
  const statistics = statisticsOf(instance);
  const sections: Section[] = [
    { fields: statistics, lines: [...describeSources(sources, nouns), ...describeStatistics(statistics, nouns)] },
    { fields: assessment, lines: describeAssessment(assessment) },
  ];
  if (flags.json)
    printJson(Object.assign({}, ...sections.map(({ fields }) => fields), { nouns, locks, sources, warnings }));
  else printLines(sections.flatMap(({ lines }, i) => (i > 0 ? ["", ...lines] : lines)));
}
