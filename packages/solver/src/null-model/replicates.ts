import { type Adjacency, type Instance, type Problem, Random, type Steps, WorkMeter } from "@conrbds/core";
import { Search } from "@conrbds/search";
import { rewireCover } from "./curveball";
import { binByDegree, shuffleReds } from "./shuffle";

export const NULL_MODELS = ["shuffle", "curveball"] as const;
export type NullModel = (typeof NULL_MODELS)[number];

/** With the instance and an index, this decides a replicate and its outcome. */
export interface ReplicateSetup extends Omit<Problem, "instance"> {
  t: number;
  nullModel: NullModel;
  binSize: number;
  seed: number;
  replicateWork: number;
}

export interface Decision {
  /** A selection that reaches t. */
  selection: number[] | null;
  /** Without a selection: whether it is proven that there is none. */
  finished: boolean;
  work: number;
}

/** Required and forbidden reds keep their own blues and costs, so that the test is about the reds that are open to choice. */
export class Replicates {
  private readonly fixed: Uint8Array;
  private bins?: number[][];
  private hub?: Adjacency;

  constructor(
    private readonly instance: Instance,
    private readonly setup: ReplicateSetup,
  ) {
    this.fixed = new Uint8Array(instance.reds.length);
    for (const red of [...setup.required, ...setup.forbidden]) this.fixed[red] = 1;
  }

  /** Indices count from 1. */
  *draw(index: number): Steps<Problem> {
    const { k, budget, t, required, forbidden, seed } = this.setup;
    const instance = yield* this.drawInstance(new Random(seed, index));
    return { instance, k, budget, t, required, forbidden };
  }

  private *drawInstance(random: Random): Steps<Instance> {
    const { instance, setup, fixed } = this;
    const { graph, cover, weights } = instance;
    if (graph && setup.nullModel === "shuffle") {
      this.bins ??= binByDegree(
        graph,
        [...fixed.keys()].filter((red) => !fixed[red]),
        setup.binSize,
      );
      return shuffleReds(instance, this.bins, random);
    }
    // The data and every replicate are one reversible walk away from a common hub. Under the null that makes them
    // exchangeable, so p is valid however slowly the walk mixes (the parallel method of Besag and Clifford).
    this.hub ??= yield* rewireCover(cover, weights.length, fixed, new Random(setup.seed, 0));
    return { ...instance, cover: yield* rewireCover(this.hub, weights.length, fixed, random) };
  }

  *decide(index: number): Steps<Decision> {
    const search = new Search(yield* this.draw(index), { seed: this.setup.seed });
    const meter = new WorkMeter({ workLimit: this.setup.replicateWork });
    yield* search.run(meter);
    const { selection, finished } = search.outcome();
    return { selection, finished, work: meter.work };
  }
}
