import * as v from "valibot";
import { type Decision, NULL_MODELS, type ReplicateSetup, Replicates } from "../../null-model/replicates";
import { amountSchema, countSchema, indicesSchema, type JobKind } from "../job-kind";

export interface ReplicateRange {
  first: number;
  count: number;
}

/** A job decides a few consecutive replicates of a permutation test. */
export const replicatesKind: JobKind<ReplicateSetup, ReplicateRange, Decision[]> = {
  name: "replicates",
  setupSchema: ({ reds }) =>
    v.object({
      k: v.optional(countSchema),
      budget: v.optional(amountSchema),
      t: amountSchema,
      required: indicesSchema(reds.length),
      forbidden: indicesSchema(reds.length),
      nullModel: v.picklist(NULL_MODELS),
      binSize: countSchema,
      seed: v.pipe(v.number(), v.safeInteger()),
      replicateWork: countSchema,
    }),
  hasBudget: ({ budget }) => budget !== undefined,
  jobSchema: () => v.object({ first: countSchema, count: countSchema }),
  resultSchema: ({ reds }, { count }) =>
    v.pipe(
      v.array(
        v.object({
          selection: v.nullable(indicesSchema(reds.length)),
          finished: v.boolean(),
          work: amountSchema,
        }),
      ),
      v.length(count),
    ),
  createRunner(instance, setup) {
    const replicates = new Replicates(instance, setup);
    return {
      *run({ first, count }) {
        const decisions: Decision[] = [];
        for (let index = first; index < first + count; index++) {
          decisions.push(yield* replicates.decide(index));
          yield;
        }
        return decisions;
      },
    };
  },
};
