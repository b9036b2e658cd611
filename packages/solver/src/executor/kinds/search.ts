import type { Instance, Problem } from "@conrbds/core";
import { type SearchJob, type SearchJobResult, SearchJobRunner, type SearchOptions } from "@conrbds/search";
import * as v from "valibot";
import { amountSchema, countSchema, finiteSchema, indicesSchema, type JobKind, listSchema } from "../job-kind";

export interface SearchSetup {
  question: Omit<Problem, "instance">;
  options: SearchOptions;
}

type Technique = NonNullable<SearchJob["subtree"]["technique"]>;

// Written as records, so that a technique or an option that is missing here does not compile.
const techniques: { [Name in Technique]: Name } = {
  separator: "separator",
  tree: "tree",
  ascent: "ascent",
  cover: "cover",
};
const techniqueSchema = v.enum(techniques);

function subtreeSchema({ reds, blues }: Instance): v.GenericSchema<unknown, SearchJob["subtree"]> {
  return v.looseObject({
    fixed: indicesSchema(reds.length),
    candidates: v.nullable(indicesSchema(reds.length)),
    bound: finiteSchema,
    leastSize: countSchema,
    technique: v.nullable(techniqueSchema),
    warmStart: v.optional(
      v.looseObject({
        technique: techniqueSchema,
        blues: indicesSchema(blues.length),
        prices: listSchema(Number.isFinite),
        step: finiteSchema,
        loadPrice: v.optional(finiteSchema),
      }),
    ),
    redValues: v.optional(listSchema(Number.isFinite)),
    toll: v.optional(amountSchema),
    cuts: v.optional(v.array(listSchema(Number.isFinite))),
  });
}

/** A job explores one open subtree of a branch and bound for a while, or looks for a better selection in it. */
export const searchKind: JobKind<SearchSetup, SearchJob, SearchJobResult> = {
  name: "search",
  setupSchema: ({ reds }) =>
    v.object({
      question: v.object({
        k: v.optional(countSchema),
        budget: v.optional(amountSchema),
        t: v.optional(amountSchema),
        required: indicesSchema(reds.length),
        forbidden: indicesSchema(reds.length),
      } satisfies Record<keyof SearchSetup["question"], unknown>),
      options: v.object({
        seed: v.optional(v.pipe(v.number(), v.safeInteger())),
        gap: v.optional(v.pipe(v.number(), v.minValue(0), v.ltValue(1))),
        floor: v.optional(finiteSchema),
        bound: v.optional(v.union([techniqueSchema, v.literal("auto")])),
        heuristic: v.optional(v.boolean()),
        reductions: v.optional(v.boolean()),
        deletion: v.optional(v.boolean()),
        simd: v.optional(v.boolean()),
      } satisfies Record<keyof SearchOptions, unknown>),
    }),
  hasBudget: ({ question }) => question.budget !== undefined,
  jobSchema: (instance) =>
    v.looseObject({
      id: countSchema,
      subtree: subtreeSchema(instance),
      incumbent: v.nullable(indicesSchema(instance.reds.length)),
      allowance: finiteSchema,
      // A worker that does not know this field explores the subtree instead, and only its selection is taken.
      aside: v.optional(v.object({ start: v.optional(indicesSchema(instance.reds.length)) })),
      history: v.array(listSchema(Number.isFinite)),
    }),
  resultSchema: (instance) =>
    v.looseObject({
      selection: v.nullable(indicesSchema(instance.reds.length)),
      open: v.array(subtreeSchema(instance)),
      nodes: countSchema,
      annealed: v.optional(v.array(indicesSchema(instance.reds.length))),
      history: v.array(listSchema(Number.isFinite)),
      work: amountSchema,
    }),
  createRunner: (instance, { question, options }) => new SearchJobRunner({ instance, ...question }, options),
};
