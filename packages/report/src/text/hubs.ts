import { findReds, type Instance, isConnected, quoteName, type Result } from "@conrbds/core";
import { checkInstance } from "@conrbds/core/internal";

const LEAST_DEGREE = 20;
const LEAST_SHARE = 0.03;
const LEAST_TIMES_MEAN = 10;

export interface Hub {
  name: string;
  degree: number;
}

/** Reds next to 3% of the network and at ten times its mean degree, the largest first. */
export function findHubs({ reds, graph }: Instance): Hub[] {
  if (!graph) return [];
  const degreeOf = (red: number): number => graph.offsets[red + 1] - graph.offsets[red];
  const joined = reds.reduce((count, _name, red) => count + (degreeOf(red) > 0 ? 1 : 0), 0);
  const least = Math.max(LEAST_DEGREE, LEAST_SHARE * joined, (LEAST_TIMES_MEAN * graph.targets.length) / joined);
  const hubs: Hub[] = [];
  reds.forEach((name, red) => {
    if (degreeOf(red) >= least) hubs.push({ name, degree: degreeOf(red) });
  });
  return hubs.sort((a, b) => b.degree - a.degree);
}

type Answer = Pick<Result, "selected" | "question">;

/** The hubs without which the selection would fall apart, and why that matters. One that was required is no surprise. */
export function hubReliance(
  instance: Instance,
  { selected, question }: Answer,
): { hubs: Hub[]; caution: string } | undefined {
  checkInstance(instance);
  const hubs = findHubs(instance).filter(({ name }) => selected.includes(name) && !question.required.includes(name));
  if (hubs.length === 0) return undefined;
  const rest = selected.filter((name) => !hubs.some((hub) => hub.name === name));
  if (isConnected(instance, findReds(instance, rest))) return undefined;
  const listed = hubs.map(({ name, degree }) => `${quoteName(name)} (${degree} neighbours)`).join(", ");
  const caution = `The selection hangs on the hub${hubs.length > 1 ? "s" : ""} ${listed}. A hub joins almost anything, so being connected through one says little.`;
  return { hubs, caution };
}

/** `hubReliance` with the flags that avoid the hubs. */
export function hubWarnings(instance: Instance, answer: Answer): string[] {
  const reliance = hubReliance(instance, answer);
  if (!reliance) return [];
  const { hubs, caution } = reliance;
  const names = hubs.map(({ name }) => name).join(",");
  const forbid = /^\w[\w,.-]*$/.test(names) ? `--forbid ${names}` : "--forbid";
  return [`${caution} Compare with ${forbid}, or with --max-degree ${(hubs.at(-1) as Hub).degree - 1}.`];
}
