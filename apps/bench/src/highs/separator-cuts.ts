// Cuts that a disconnected solution breaks and that every selection better than the incumbent keeps.
import { type Adjacency, coveredWeight, labelComponents, type Problem, rowOf } from "@conrbds/core";
import type { Program } from "./program";

function componentsWithout(graph: Adjacency, excluded: Uint8Array): number[][] {
  const { labels, count } = labelComponents(graph, excluded);
  const components = Array.from({ length: count }, (): number[] => []);
  for (const [red, label] of labels.entries()) components[label]?.push(red);
  return components;
}

export function componentsOf(graph: Adjacency, reds: readonly number[]): number[][] {
  const excluded = new Uint8Array(graph.offsets.length - 1).fill(1);
  for (const red of reds) excluded[red] = 0;
  return componentsWithout(graph, excluded);
}

function boundaryOf(graph: Adjacency, reds: readonly number[]): Set<number> {
  const boundary = new Set(reds.flatMap((red) => [...rowOf(graph, red)]));
  for (const red of reds) boundary.delete(red);
  return boundary;
}

export class SeparatorCuts {
  private readonly seen = new Set<string>();

  constructor(
    private readonly problem: Problem,
    private readonly graph: Adjacency,
  ) {}

  /** Each piece must have been offered to the incumbent, so that within a limit nothing inside it is an improvement. */
  add(rows: Program, pieces: readonly number[][]): void {
    const { t, required } = this.problem;
    for (const piece of pieces) {
      if (t !== undefined && this.holdsSelection(piece)) continue;
      const boundary = boundaryOf(this.graph, piece);
      if (this.isNew(`piece ${piece}`)) {
        const exits = this.exitsOf(piece, boundary);
        for (const red of piece) rows.atLeast(0, [exits, 1], [[red], -1]);
      }
      if (t !== undefined || required.length > 1)
        this.addUnavoidable(
          rows,
          boundary,
          pieces.filter((other) => other !== piece),
        );
    }
  }

  /** The reds of the boundary that lead on to a required red outside the piece, or all of them if there is none. */
  private exitsOf(piece: readonly number[], boundary: Set<number>): Set<number> {
    const outside = this.problem.required.find((red) => !piece.includes(red));
    const side = outside !== undefined && this.partsWithout(boundary).find((part) => part.includes(outside));
    return side ? boundaryOf(this.graph, side) : boundary;
  }

  /** A minimal separator that leaves no part able to hold a selection has a red of every selection. */
  private addUnavoidable(rows: Program, boundary: Set<number>, others: readonly number[][]): void {
    for (const side of this.partsWithout(boundary)) {
      if (!others.some(([red]) => side.includes(red))) continue;
      const separator = [...boundaryOf(this.graph, side)].sort((a, b) => a - b);
      if (!this.isNew(`separator ${separator}`)) continue;
      if (!this.partsWithout(separator).some((part) => this.holdsSelection(part))) rows.atLeast(1, [separator, 1]);
    }
  }

  private partsWithout(reds: Iterable<number>): number[][] {
    const excluded = new Uint8Array(this.problem.instance.reds.length);
    for (const red of reds) excluded[red] = 1;
    return componentsWithout(this.graph, excluded);
  }

  private holdsSelection(reds: readonly number[]): boolean {
    const { instance, t = 0, required } = this.problem;
    return required.every((red) => reds.includes(red)) && coveredWeight(instance, reds) >= t;
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }
}
