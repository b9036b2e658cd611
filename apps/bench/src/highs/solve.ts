// The peer. It takes whole weights, costs, required reds, and either limits or t, which is all that a table of cases can hold.
import { InputError, type Problem, totalWeight } from "@conrbds/core";
import { costingOf, isLimited } from "@conrbds/core/internal";
import type { Claim } from "../outcome";
import { type Build, ROUNDING } from "./build";
import { coverageModel } from "./coverage-model";
import { addFlow } from "./flow-model";
import { Incumbent } from "./incumbent";
import { cheapestSums } from "./objective";
import type { Program } from "./program";
import { componentsOf, SeparatorCuts } from "./separator-cuts";

interface PeerOptions {
  connectivity: "cuts" | "flow";
  timeLimit: number;
  /** Called at the start, at each gain and at the end. */
  report(claim: Claim): void;
}

class Peer {
  private started = performance.now();
  private readonly incumbent: Incumbent;
  private readonly cuts?: SeparatorCuts;
  /** No selection that beats the incumbent has a smaller objective. */
  private leastObjective: number;

  constructor(
    private readonly build: Build,
    private readonly problem: Problem,
    private readonly options: PeerOptions,
  ) {
    const { instance } = problem;
    const { graph } = instance;
    const leastSize = graph ? 2 : 1;
    this.incumbent = new Incumbent(problem);
    if (graph && options.connectivity === "cuts") this.cuts = new SeparatorCuts(problem, graph);
    this.leastObjective = isLimited(problem) ? -totalWeight(instance) : cheapestSums(problem)[leastSize - 1];
    if (this.mostReds < leastSize) this.leastObjective = Infinity;
  }

  /** Of any selection that is as good as the incumbent. */
  private get mostReds(): number {
    const { problem } = this;
    const { k = Infinity, budget = isLimited(problem) ? Infinity : this.incumbent.objective } = problem;
    return Math.min(k, cheapestSums(problem).filter((sum) => sum <= budget).length);
  }

  private get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  private get isProven(): boolean {
    return this.leastObjective >= this.incumbent.objective;
  }

  solve(): void {
    const { problem, options } = this;
    const { graph } = problem.instance;
    this.report();
    if (this.isProven) return;
    const program = coverageModel(problem);
    if (graph && options.connectivity === "flow") addFlow(program, problem, graph, this.mostReds);
    for (let rows = -1; rows < program.lower.length && !this.isProven && this.seconds < options.timeLimit; ) {
      rows = program.lower.length;
      this.runOnce(program);
    }
    this.report();
  }

  /** Without lazy constraints, each run gathers cuts from all the solutions that it meets, for the next. */
  private runOnce(program: Program): void {
    const { reds } = this.problem.instance;
    const best = new Set(this.incumbent.reds);
    const { bound, overhead } = this.build.run(program, {
      seconds: Math.max(0, this.options.timeLimit - this.seconds),
      start: best.size > 1 ? reds.map((_name, red) => Number(best.has(red))) : [],
      watched: reds.length,
      onSolution: (solution) => this.inspect(solution, program),
    });
    this.started += 1000 * overhead;
    this.raise(bound);
  }

  private inspect(solution: ArrayLike<number>, program: Program): void {
    const { graph, reds } = this.problem.instance;
    const selected = [...reds.keys()].filter((red) => solution[red] > 0.5);
    const pieces = graph ? componentsOf(graph, selected) : [selected];
    const before = this.incumbent.objective;
    for (const piece of pieces) this.incumbent.offer(piece);
    if (this.incumbent.objective < before) this.report();
    if (pieces.length > 1) this.cuts?.add(program, pieces);
  }

  private raise(bound: number): void {
    const rounded = Math.ceil(bound - ROUNDING);
    if (!(rounded > this.leastObjective)) return;
    this.leastObjective = rounded;
    this.report();
  }

  private report(): void {
    const { reds, objective } = this.incumbent;
    const bound = Math.abs(Math.min(this.leastObjective, objective));
    this.options.report({
      selected: reds?.map((red) => this.problem.instance.reds[red]) ?? null,
      bound: Number.isFinite(bound) ? bound : null,
      infeasible: bound === Infinity,
      seconds: this.seconds,
    });
  }
}

export function solveWithHighs(build: Build, problem: Problem, options: PeerOptions): void {
  if (!problem.instance.weights.every(Number.isInteger))
    throw new InputError("The peer rounds its bounds. Give whole weights.");
  if (costingOf({ instance: problem.instance }).roundedOff > 0)
    throw new InputError("The peer rounds its bounds. Give costs with fewer digits.");
  const { values, atMost, toCost } = costingOf(problem);
  const budget = problem.budget === undefined ? undefined : atMost(problem.budget);
  const stepped = { ...problem, instance: { ...problem.instance, costs: values }, budget };
  const report = ({ bound, ...claim }: Claim): void =>
    options.report({ ...claim, bound: bound === null || isLimited(problem) ? bound : toCost(bound) });
  new Peer(build, stepped, { ...options, report }).solve();
}
