// If a blue must be covered, so is every blue that all its coverers cover. Such a blue can hand its weight to the
// first, its host. That leaves fewer rows, and reds that differed only in them become dominated.
import { fitBytes, type Steps, type WorkMeter } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import { type Kernel, LONGEST_SCAN, OUT } from "../kernel/kernel";

export class ImpliedBlues {
  private isHost: Uint8Array = new Uint8Array(0);
  private work = 0;

  /** Gives hosts to the blues of a kernel that has none yet, and returns how many. */
  *apply(kernel: Kernel, mustCover: (blue: number) => boolean, meter: WorkMeter): Steps<number> {
    const { blueCount, hosts } = kernel;
    this.isHost = fitBytes(this.isHost, blueCount).fill(0, 0, blueCount);
    let joined = 0;
    for (let blue = 0; blue < blueCount; blue++) {
      if (hosts[blue] >= 0 || !mustCover(blue)) continue;
      this.work = 0;
      joined += this.gather(kernel, blue);
      if (meter.spend(this.work)) yield;
    }
    return joined;
  }

  /** What the host implies is among the blues of each of its coverers, so the shortest list will do. */
  private gather(kernel: Kernel, host: number): number {
    const { coverOffsets, coverBlues, covererOffsets, coverers, marks, hosts } = kernel;
    let start = 0;
    let length = Infinity;
    for (let i = covererOffsets[host]; i < covererOffsets[host + 1]; i++) {
      const red = coverers[i];
      if (marks[red] & OUT || coverOffsets[red + 1] - coverOffsets[red] >= length) continue;
      start = coverOffsets[red];
      length = coverOffsets[red + 1] - start;
    }
    this.work += covererOffsets[host + 1] - covererOffsets[host];
    if (length === Infinity) return 0;
    let joined = 0;
    for (let i = start, end = start + Math.min(length, LONGEST_SCAN); i < end; i++) {
      const blue = coverBlues[i];
      if (blue === host || hosts[blue] >= 0 || this.isHost[blue] || !this.implies(kernel, host, blue)) continue;
      hosts[blue] = host;
      this.isHost[host] = 1;
      joined++;
    }
    return joined;
  }

  private implies({ covererOffsets, coverers, marks }: Kernel, host: number, blue: number): boolean {
    for (let i = covererOffsets[host]; i < covererOffsets[host + 1]; i++) {
      if (marks[coverers[i]] & OUT) continue;
      this.work += 4;
      if (placeIn(coverers, covererOffsets[blue], covererOffsets[blue + 1], coverers[i]) < 0) return false;
    }
    return true;
  }
}
