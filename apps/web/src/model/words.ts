import { formatWeight, type Vocabulary } from "@conrbds/report";
import type { Dataset } from "./dataset";

/** The command line's digits, with thousands grouped. */
export function amount(value: number): string {
  return formatWeight(value).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function capitalise(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

const MOST_NAMES = 30;
const lists = new Intl.ListFormat("en-GB");

export function listOf(names: readonly string[]): string {
  return lists.format(names);
}

export function someOf(names: readonly string[]): string {
  return `${listOf(names.slice(0, MOST_NAMES)) || "none"}${names.length > MOST_NAMES ? ", and more" : ""}`;
}

/** Coverage counts blues only when each weighs 1. */
export function vocabularyOf({ nouns, instance, unit }: Dataset): Required<Vocabulary> {
  return {
    red: nouns.red,
    reds: nouns.reds,
    unit: unit ?? (instance.weights.every((weight) => weight === 1) ? nouns.blues : "by weight"),
    weight: amount,
    hasCosts: instance.costs !== undefined,
  };
}
