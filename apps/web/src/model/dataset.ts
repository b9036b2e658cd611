import type { Input, InputFiles, ReadOptions } from "@conrbds/io";
import type { Nouns, ParcelMap, Statistics } from "@conrbds/report";

/** An input as the page holds it. Plain data, so it can leave a worker. */
export interface Data extends Input {
  statistics: Statistics;
  /** Each red covers itself and nothing else. */
  hasOnlyBenefits: boolean;
  /** A longer name for each red. */
  captions?: string[];
  /** Lines to draw under a map, each as x and y in turn. */
  borders?: number[][];
  coverRadius?: number;
  parcelMap?: ParcelMap;
}

export interface Dataset extends Data {
  nouns: Nouns;
  /** What coverage is measured in, if the example says. */
  unit?: string;
  origin: { example: string } | { files: [role: keyof InputFiles, name: string][]; options: ReadOptions };
}
