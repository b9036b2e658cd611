import { type Adjacency, rowOf, spanningTree } from "@conrbds/core";
import type { JSX } from "preact";
import { instance, PLACES } from "../walkthrough/small-instance";
import type { Step } from "../walkthrough/step";

const graph = instance.graph as Adjacency;
const EDGES = PLACES.flatMap((_, red) =>
  [...rowOf(graph, red)].filter((other) => other > red).map((other): [number, number] => [red, other]),
);

function straight(pairs: [number, number][]): string {
  return pairs.map(([a, b]) => `M${PLACES[a]}L${PLACES[b]}`).join("");
}

const BENDS = [0.2, -0.2, 0.35, -0.35];

/** Bent, so that a conflict does not hide an edge, and to the side where it passes other reds most clearly. */
function bent([a, b]: [number, number]): string {
  const [[x1, y1], [x2, y2]] = [PLACES[a], PLACES[b]];
  const beside = (bend: number): number[] => [(x1 + x2) / 2 + (y2 - y1) * bend, (y1 + y2) / 2 - (x2 - x1) * bend];
  const isClear = (bend: number): boolean => {
    const [x, y] = beside(bend / 2);
    return PLACES.every((place) => Math.hypot(place[0] - x, place[1] - y) > 36);
  };
  return `M${x1} ${y1}Q${beside(BENDS.find(isClear) ?? BENDS[0])} ${x2} ${y2}`;
}

export function classOf({ purple, kept, chosen }: Step, red: number): string {
  const colour = purple ? (purple.includes(red) ? "purple" : "green") : "";
  const isChosen = chosen?.includes(red);
  return `${colour}${isChosen ? " chosen" : ""}${kept && !kept.includes(red) && !isChosen ? " faded" : ""}`;
}

export function StepGraph({ step }: { step: Step }): JSX.Element {
  const { conflicts = [], chosen = [], path = [], purple, sparsified, seed } = step;
  const tree = spanningTree(graph, chosen);
  const isOnPath = (pair: number[]): boolean => pair.some((red) => path.includes(red));
  const weights = new Map(sparsified?.weights);
  return (
    <svg
      class="step-graph"
      viewBox="0 0 440 325"
      role="img"
      aria-label={`The network of reds at this step. ${step.text}`}
    >
      <path class="edges" d={straight(EDGES)} />
      <path class="conflicts" d={conflicts.map(bent).join("")} />
      <path class="tree" d={straight(tree.filter((pair) => !isOnPath(pair)))} />
      <path class="tree top-up" d={straight(tree.filter(isOnPath))} />
      {PLACES.map((at, red) => (
        <g key={instance.reds[red]} class={`red ${classOf(step, red)}`} transform={`translate(${at})`}>
          {chosen.includes(red) && <circle class="ring" r="22" />}
          {purple?.includes(red) === false ? (
            <rect class="body" x="-14" y="-14" width="28" height="28" rx="4" />
          ) : (
            <circle class="body" r="17" />
          )}
          <text class="letter">{instance.reds[red]}</text>
          {sparsified && step.kept?.includes(red) && (
            <text class="note" x="27" y="-20">
              {weights.get(red) ?? 0}
            </text>
          )}
          {seed?.includes(red) && (
            <text class="note" x="-38" y="-22">
              seed
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
