// The problem as a mixed-integer programme in CPLEX's LP format. One selected red, the root, sends a unit of flow to
// each of the others, and flow enters only selected reds, so that the selection is connected.

import { type Adjacency, InputError, leastReaching, type Problem, rowOf, transpose } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { unicodeEscape } from "../drawing/escape";

/** Some solvers refuse lines of more than 255 characters. */
const TERMS_ON_A_LINE = 6;
const LONGEST_COMMENT = 200;

function wrapped(terms: string[]): string {
  return terms.map((term, i) => (i > 0 && i % TERMS_ON_A_LINE === 0 ? `\n   ${term}` : term)).join(" ");
}

function row(name: string, terms: string[], relation = ""): string {
  return ` ${name}: ${wrapped(terms.length > 0 ? terms : ["0 x0"])} ${relation}`.trimEnd();
}

/** Names stand only in comments, in ASCII and on one line, so that none can be read as part of the model. */
function legend(prefix: string, names: readonly string[]): string[] {
  return names.map(
    (name, i) =>
      `\\ ${prefix}${i} ${JSON.stringify(name)
        .replace(/[^ -~]/g, unicodeEscape)
        .slice(0, LONGEST_COMMENT)}`,
  );
}

function flowRows(graph: Adjacency, reds: number[], most: number): string[] {
  const perRed = reds.flatMap((red) => {
    const others = [...rowOf(graph, red)];
    const inflow = others.map((other) => `+ f${other}_${red}`);
    const outflow = others.map((other) => `- f${red}_${other}`);
    return [
      row(`root${red}`, [`r${red}`, `- x${red}`], "<= 0"),
      row(`keep${red}`, [...inflow, ...outflow, `+ ${most} r${red}`, `- x${red}`], ">= 0"),
      row(`enter${red}`, [...inflow, `- ${Math.max(0, most - 1)} x${red}`], "<= 0"),
    ];
  });
  const roots = reds.map((red) => `+ r${red}`);
  return [row("one_root", roots, "<= 1"), ...perRed];
}

/** No selection has more reds. The smaller this is, the tighter the flow. */
function mostReds({ instance, k = Infinity, budget = Infinity }: Problem): number {
  let spent = 0;
  const costs = instance.costs?.toSorted() ?? new Float64Array(instance.reds.length).fill(1);
  const tooMany = costs.findIndex((cost) => {
    spent += cost;
    return spent > budget * (1 + 1e-6);
  });
  return Math.min(k, tooMany < 0 ? costs.length : tooMany);
}

export function writeLp(problem: Problem): string {
  const { instance, k, budget, t, required, forbidden } = problem;
  if (!isLimited(problem) && t === undefined)
    throw new InputError("An LP model needs a question. Add -k, --budget or -t.");
  if (instance.reds.length === 0) throw new InputError("There are no reds, so there is no model. Check the input.");
  const { graph, weights, costs } = instance;
  const reds = instance.reds.map((_name, red) => red);
  const blues = instance.blues.map((_name, blue) => blue);
  const coverers = transpose(instance.cover, blues.length);
  const size = reds.map((red) => `+ x${red}`);
  const price = costs ? reds.map((red) => `+ ${costs[red]} x${red}`) : size;
  const coverage = blues.map((blue) => `+ ${weights[blue]} y${blue}`);
  return [
    "\\ Connected maximum coverage. x: a red is selected. y: a blue is covered. r: the root. f: flow along an edge.",
    ...legend("x", instance.reds),
    ...legend("y", instance.blues),
    ...(isLimited(problem)
      ? ["Maximize", row("covered", coverage)]
      : ["Minimize", row(costs ? "cost" : "reds", price)]),
    "Subject To",
    row("size", size, `<= ${k ?? reds.length}`),
    ...(budget === undefined ? [] : [row("budget", price, `<= ${budget}`)]),
    ...(t === undefined ? [] : [row("target", coverage, `>= ${leastReaching(instance, t)}`)]),
    ...blues.map((blue) =>
      row(`cover${blue}`, [`y${blue}`, ...Array.from(rowOf(coverers, blue), (red) => `- x${red}`)], "<= 0"),
    ),
    ...required.map((red) => row(`require${red}`, [`x${red}`], "= 1")),
    ...forbidden.map((red) => row(`forbid${red}`, [`x${red}`], "= 0")),
    ...(graph ? flowRows(graph, reds, mostReds(problem)) : []),
    "Bounds",
    ...blues.map((blue) => ` 0 <= y${blue} <= 1`),
    "Binary",
    ` ${wrapped(reds.flatMap((red) => (graph ? [`x${red}`, `r${red}`] : `x${red}`)))}`,
    "End\n",
  ].join("\n");
}
