import type { PasEvent, PasTrace } from "@conrbds/pas";
import { namesOf, type Step } from "./step";

function narrateEvent(event: PasEvent, { k, t, radius }: PasTrace): Step {
  switch (event.step) {
    case "discard":
      return {
        title: "Discard",
        text: `No heavy enough tree passes through ${namesOf(event.reds) || "the discarded reds"}.`,
      };
    case "seed":
      return {
        title: "Guess a seed",
        text: `Every solution lies within ${radius} steps of a few of its own reds, its seed. The PAS guesses ${namesOf(event.seed)}, and sets aside whatever is farther away.`,
      };
    case "epas":
      return {
        title: "Run the EPAS",
        text: event.selection
          ? `With a fine tolerance, the EPAS finds ${namesOf(event.selection)}. They cover ${event.covered}${event.covered < t ? `, just short of ${t}` : ""}.`
          : `The EPAS shows that no ${k} of these reds cover ${t}, so this guess was wrong.`,
        chosen: event.selection ?? undefined,
      };
    case "top-up":
      return {
        title: "Top up",
        text: event.path?.length
          ? `A short path out of the selection, to ${namesOf(event.path)}, brings the coverage to ${event.covered}. Everything kept is near the seed, so a path of ${radius} reds is always enough to get there.`
          : event.path
            ? "The selection reaches t as it is."
            : "No short path completes the selection.",
        chosen: [...event.selection, ...(event.path ?? [])],
        path: event.path ?? undefined,
      };
    case "branch":
      return {
        title: "Branch",
        text: `A solution would hold one of ${namesOf(event.heavy)}, so each is tried in turn.`,
      };
  }
}

export function narratePas(trace: PasTrace): Step[] {
  const { k, t, epsilon, radius, selection, covered } = trace;
  let guess: Partial<Step> = {};
  const steps = trace.events.map((event) => {
    if (event.step === "seed") guess = { seed: event.seed, kept: event.kept };
    return { ...guess, ...narrateEvent(event, trace) };
  });
  const opening = {
    title: "The other bargain",
    text: `The PAS must cover all of t = ${t}. In return it may use more than ${k} reds: with ε = ${epsilon}, up to ${radius} more.`,
  };
  const ending: Step = selection
    ? {
        title: "The answer",
        text: `${namesOf(selection)} are connected and cover ${covered}. That takes ${selection.length} reds, within the ${k + radius} allowed.`,
        chosen: selection,
        tally: [
          ["True coverage", covered],
          ["Promised, t", t],
        ],
      }
    : { title: "The answer", text: `Every guess failed, which proves that no ${k} connected reds cover ${t}.` };
  return [opening, ...steps, ending];
}
