import { type EpasEvent, type EpasTrace, sparsifiedGraph } from "@conrbds/epas";
import { instance } from "./small-instance";
import { namesOf, type Step } from "./step";

type Coloring = Extract<EpasEvent, { step: "coloring" }>;

const round = (value: number): number => Number(value.toFixed(1));

function weighed({ purple, components, weights }: Coloring): Partial<Step> {
  return { purple, kept: components.flat(), sparsified: { cover: sparsifiedGraph(instance, components), weights } };
}

function lastColoring(
  event: Coloring,
  tries: number,
  conflicts: Step["conflicts"],
  { k, t, promised }: EpasTrace,
): Step[] {
  const { purple, components, tree } = event;
  if (!tree)
    return [
      {
        title: "No luck",
        text: `No colouring of ${tries} gave weight ${t}, so the answer is "probably none".`,
        purple,
      },
    ];
  const groups = components.filter((component) => component.length > 1);
  const twice = tree.weight - tree.covered;
  return [
    {
      title: "A lucky colouring",
      text: `Colouring number ${tries} works. One is sure to work if a solution is purple and every other red in conflict with it is green, and that happens often enough by chance.`,
      conflicts,
      purple,
    },
    {
      title: "Sparsified weights",
      text: `${groups.length > 0 ? `Purple reds joined by conflicts (${groups.map(namesOf).join("; ")}) share out their blues, one owner each.` : "No two purple reds conflict, so each keeps all its blues."} A red now weighs the blues that it kept.`,
      conflicts: conflicts?.filter((pair) => pair.every((red) => purple.includes(red))),
      ...weighed(event),
    },
    {
      title: "The heaviest tree",
      text: `Weights simply add up, so finding the heaviest ${k} connected reds is a much easier problem. ${namesOf(tree.reds)} weigh ${tree.weight}, which reaches t = ${t}.`,
      ...weighed(event),
      chosen: tree.reds,
    },
    {
      title: "Weight against coverage",
      text: `The tree weighs ${tree.weight} and truly covers ${tree.covered}${twice > 0 ? ", because a small overlap that is no conflict was counted twice" : ""}. Such overlaps cannot lose more than εt, so at least ${round(promised)} was certain.`,
      ...weighed(event),
      chosen: tree.reds,
      tally: [
        ["Weight", tree.weight],
        ["True coverage", tree.covered],
        ["Promised, (1 − ε)t", round(promised)],
      ],
    },
  ];
}

export function narrateEpas(trace: EpasTrace): Step[] {
  const { k, t, epsilon, events, omitted } = trace;
  const steps: Step[] = [
    {
      title: "The question",
      text: `Can ${k} connected reds cover ${t} of the ${instance.blues.length} blues? The EPAS keeps to ${k} reds, and may fall short of ${t} by a share ε = ${epsilon}.`,
    },
  ];
  const graph = events.find((event) => event.step === "conflict-graph");
  const conflicts = graph?.edges;
  if (graph) {
    steps.push({
      title: "The conflict graph",
      text: `Overlap is what makes coverage hard to add up. Two reds conflict if they share more than ${round(graph.threshold)} blues, and ${graph.edges.length} pairs do.`,
      conflicts,
    });
  }
  const colorings = events.filter((event) => event.step === "coloring");
  const last = colorings.at(-1);
  // A failure teaches more if some red in conflict is purple.
  const failures = colorings.slice(0, -1);
  const failure = failures.find(({ purple }) => conflicts?.flat().some((red) => purple.includes(red))) ?? failures[0];
  if (failure) {
    steps.push({
      title: "Purple and green",
      text: `Reds in conflict are coloured purple or green at random; the rest are purple, and only purple ones may be chosen. In this colouring no ${k} connected purple reds are heavy enough, so it tries again.`,
      conflicts,
      purple: failure.purple,
    });
  }
  return last ? [...steps, ...lastColoring(last, colorings.length + omitted, conflicts, trace)] : steps;
}
