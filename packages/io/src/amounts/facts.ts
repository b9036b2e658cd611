import type { Locks } from "@conrbds/core/internal";
import type { TextFile } from "@conrbds/tables/internal";
import type { Entry } from "./entries";

/** An amount for each of some reds, and the file that says so. */
export interface Given {
  file: TextFile;
  entries: Entry[];
}

/** What the files that make the reds say about each of them. */
export interface RedFacts {
  cost?: Given;
  benefit?: Given;
  locks?: Locks;
  /** What the graph's file calls its vertices, in each of its ways, and what they are called as reds. */
  vertices?: { namings: (readonly string[])[]; reds: readonly string[] };
}
