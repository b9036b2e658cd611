// A bound converges far sooner from its parent's multipliers than from nothing. Kernels carry such state from parent to
// child without knowing what is in it.

/** In `blueFates`: covered already, or of no use. */
export const GONE = -1;

/** The fate of a blue that has become part of one red's own weight, and the red of such a fate. */
export const ownedBy = (red: number): number => -2 - red;

interface Sizes {
  readonly redCount: number;
  readonly blueCount: number;
}

/** How a child kernel was cut from its parent. */
export interface Restriction {
  readonly parent: Sizes & { readonly own: Float64Array; readonly weights: Float64Array };
  readonly child: Sizes;
  /** The marks that were applied, by the parent's reds. */
  readonly marks: Uint8Array;
  /** The child's index of each of the parent's reds, or −1; `kept` is the other way round. */
  readonly places: Int32Array;
  readonly kept: Int32Array;
  /** For each of the parent's blues: the child's blue that it is part of, `ownedBy` a red of the child, or GONE. */
  readonly blueFates: Int32Array;
}

export interface Heritable {
  /** Whether it holds anything that a bound has worked for. */
  readonly isWarm: boolean;
  /** Becomes what it is before its bound has run. A kernel with such a state must act like one without. */
  reset(kernel: Sizes): void;
  /** Returns any work beyond a pass over the reds and blues. */
  inherit(parent: this, restriction: Restriction): number;
  /** Takes from a state of an equal kernel what holds in every subtree. */
  copy(other: this, kernel: Sizes): void;
}

/** A kernel's states, one of each class at most. */
export class Inheritance {
  private readonly states = new Map<new () => Heritable, Heritable>();

  get isWarm(): boolean {
    return [...this.states.values()].some((state) => state.isWarm);
  }

  get<State extends Heritable>(Kind: new () => State, kernel: Sizes): State {
    let state = this.states.get(Kind);
    if (!state) {
      state = new Kind();
      state.reset(kernel);
      this.states.set(Kind, state);
    }
    return state as State;
  }

  reset(kernel: Sizes): void {
    for (const state of this.states.values()) state.reset(kernel);
  }

  inherit(parent: Inheritance, restriction: Restriction): number {
    let work = 0;
    for (const [Kind, state] of this.states) if (!parent.states.has(Kind)) state.reset(restriction.child);
    for (const [Kind, state] of parent.states) work += this.get(Kind, restriction.child).inherit(state, restriction);
    return work;
  }

  clone(kernel: Sizes): Inheritance {
    const clone = new Inheritance();
    for (const [Kind, state] of this.states) clone.get(Kind, kernel).copy(state, kernel);
    return clone;
  }
}
