import { PLAIN_NOUNS } from "@conrbds/core/internal";
import { formatWeight, type Nouns, type Spread, type Statistics } from "@conrbds/report";
import { capitalise } from "./table";

function spread({ min, median, mean, max }: Spread): string {
  return `${min} to ${max}, median ${median}, mean ${Number(mean.toFixed(1))}`;
}

export function describeStatistics(statistics: Statistics, nouns: Nouns = PLAIN_NOUNS): string[] {
  const { reds, blues, edges, incidences, totalWeight, uncoverable, coverSizes, components, degrees, hubs, costs } =
    statistics;
  const rows: [string, string | number | undefined | null | false][] = [
    [capitalise(nouns.reds), reds],
    [nouns.blues === nouns.reds ? "To cover" : capitalise(nouns.blues), blues],
    ["Edges", components ? edges : "0 (no connectivity constraint)"],
    ["Incidences", incidences],
    ["Total weight", totalWeight !== blues && Number(totalWeight.toPrecision(15))],
    [
      "Costs",
      costs &&
        `${formatWeight(costs.min)} to ${formatWeight(costs.max)}, median ${formatWeight(costs.median)}, total ${formatWeight(costs.total)}`,
    ],
    [`Uncoverable ${nouns.blues}`, uncoverable > 0 && uncoverable],
    [`${capitalise(nouns.blues)} of ${/^[aeio]/.test(nouns.red) ? "an" : "a"} ${nouns.red}`, spread(coverSizes)],
    [
      "Components",
      components &&
        `${components.count} (the largest has ${components.largest} ${nouns.reds}; ${components.isolated} are single ${nouns.reds})`,
    ],
    ["Degrees", degrees && spread(degrees)],
    [
      "Hubs",
      hubs
        ?.slice(0, 5)
        .map(({ name, degree }) => `${name} (${degree})`)
        .join(", ") || undefined,
    ],
  ];
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.filter(([, value]) => value || value === 0).map(([label, value]) => `${label.padEnd(width)}${value}`);
}
