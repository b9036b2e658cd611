// What is known of an instance beyond what a solver needs. The readers make it, and the writers show it.
import type { Instance } from "./instance";

/** What the files call the two sides, such as genes and patients. */
export interface Nouns {
  red: string;
  reds: string;
  blue: string;
  blues: string;
}

/** x and y of each red and each blue in turn. When `geographic`, x is the longitude and y the latitude. */
export interface Coordinates {
  geographic: boolean;
  reds: Float64Array;
  blues: Float64Array;
}

/** Land as it was read: `features[i]` is red i. Reds that only a cover names come last, and have none. */
export interface Parcels {
  geographic: boolean;
  /** As the file gave it. */
  crs?: Record<string, unknown>;
  features: { type: "Feature"; id?: string | number; geometry: unknown; properties: Record<string, unknown> | null }[];
}

/** The reds that the input itself locks in or out. A solver does not see them: pass them on in the question. */
export interface Locks {
  required: string[];
  forbidden: string[];
}

/** An instance, with coordinates if it came from points, or with its parcels. */
export interface Located {
  instance: Instance;
  coordinates?: Coordinates;
  parcels?: Parcels;
  locks?: Locks;
  /** If the format or the headings name a side. */
  nouns?: Nouns;
}

export const PLAIN_NOUNS: Nouns = { red: "red", reds: "reds", blue: "blue", blues: "blues" };
