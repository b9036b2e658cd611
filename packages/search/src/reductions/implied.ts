// A red whose neighbours all cover one of its blues never adds that blue, since it is selected with one of them.
// Leaving such incidences out changes no selection's coverage, and a fractional red can no longer cover itself.
import { fitBytes, fitInts, type Steps, type WorkMeter } from "@conrbds/core";
import { inChunks } from "../kernel/chunks";
import type { Kernel } from "../kernel/kernel";

/** The kernel's coverage lists without the implied incidences. */
export class EssentialCover {
  offsets: Int32Array = new Int32Array(1);
  blues: Int32Array = new Int32Array(0);
  private stamps: Int32Array = new Int32Array(0);
  private implied: Uint8Array = new Uint8Array(0);
  private cursors: Int32Array = new Int32Array(0);

  *build(kernel: Kernel, needed: number, meter: WorkMeter): Steps<void> {
    const { redCount, blueCount, incidenceCount, coverOffsets } = kernel;
    this.implied = fitBytes(this.implied, incidenceCount).fill(0, 0, incidenceCount);
    this.stamps = fitInts(this.stamps, redCount).fill(-1, 0, redCount);
    this.cursors = fitInts(this.cursors, redCount);
    this.cursors.set(coverOffsets.subarray(0, redCount));
    // Without a root a red can be selected alone, unless none covers enough.
    if (kernel.rooted || kernel.heaviestRed() < needed) {
      yield* inChunks(blueCount, 3 * incidenceCount, meter, (from, to) => this.findImplied(kernel, from, to));
    }
    this.listOthers(kernel);
  }

  private listOthers({ redCount, incidenceCount, coverOffsets, coverBlues }: Kernel): void {
    this.offsets = fitInts(this.offsets, redCount + 1);
    this.blues = fitInts(this.blues, incidenceCount);
    const { implied, blues } = this;
    let end = 0;
    for (let red = 0; red < redCount; red++) {
      for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) if (!implied[i]) blues[end++] = coverBlues[i];
      this.offsets[red + 1] = end;
    }
  }

  private findImplied(
    { offsets, targets, covererOffsets, coverers, touchesRoot }: Kernel,
    from: number,
    to: number,
  ): void {
    const { stamps, cursors, implied } = this;
    for (let blue = from; blue < to; blue++) {
      const end = covererOffsets[blue + 1];
      for (let i = covererOffsets[blue]; i < end; i++) stamps[coverers[i]] = blue;
      for (let i = covererOffsets[blue]; i < end; i++) {
        const red = coverers[i];
        const incidence = cursors[red]++;
        if (touchesRoot[red]) continue;
        let arc = offsets[red];
        while (arc < offsets[red + 1] && stamps[targets[arc]] === blue) arc++;
        if (arc < offsets[red + 1]) continue;
        implied[incidence] = 1;
        // Two neighbours must not each leave the blue to the other.
        stamps[red] = -1;
      }
    }
  }
}
