import { BLUE_WORDS, mentions, RED_WORDS } from "@conrbds/tables/internal";
import type { Order } from "./relation";

export function isBlueHeading(heading: string): boolean {
  return mentions(heading, BLUE_WORDS);
}

export function isRedHeading(heading: string): boolean {
  return mentions(heading, RED_WORDS) && !isBlueHeading(heading);
}

export function orderOfHeadings(first = "", second = ""): Order | undefined {
  const redFirst = isRedHeading(first) || isBlueHeading(second);
  const blueFirst = isBlueHeading(first) || isRedHeading(second);
  return redFirst === blueFirst ? undefined : redFirst ? "red-first" : "blue-first";
}
