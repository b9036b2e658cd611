/**
 * A pattern search for the multiplier, 0 or more, that gives the best bound. That is only roughly convex, and an ascent
 * gives no slope. Steps grow during a run of gains. At a failure they turn round, and shrink every other time.
 */
export class PatternSearch {
  private failures = 0;
  private gainsInARow = 0;

  constructor(
    /** The best so far. */
    public best: number,
    private step: number,
  ) {}

  /** Whether the best multiplier may still be more than `distance` away. */
  isFarOff(distance: number): boolean {
    return this.gainsInARow > 1 || Math.abs(this.step) > distance;
  }

  next(): number {
    return Math.max(0, this.best + (this.best > 0 ? this.step : Math.abs(this.step)));
  }

  /** How the multiplier from `next` did. */
  learn(isBetter: boolean): void {
    if (isBetter) this.best = this.next();
    this.gainsInARow = isBetter ? this.gainsInARow + 1 : 0;
    if (isBetter) this.step *= this.failures === 0 || this.gainsInARow > 1 ? 1.5 : 1;
    else this.step *= this.failures++ % 2 === 0 && this.best > 0 ? -1 : -0.4;
  }

  /** A new walk from the best multiplier, for a problem much like this one. Its first step is a share of the multiplier. */
  restart(share: number): PatternSearch {
    return new PatternSearch(this.best, this.best > 0 ? share * this.best * Math.sign(this.step) : this.step);
  }
}
