import { HISTORY } from './kernel/layout.js';
import type { Team } from './team.js';

/** Entries with a margin below this shape the preconditioner, though only those below 1 have any loss. */
const NEARLY_ACTIVE = 1.5;
/** Each block's diagonal is raised by a share of its mean, and a share of the other side's mean squared norm. */
const DAMPING = 0.05;
const FLOOR = 0.3;
/** Armijo's condition: a step must gain this share of what its slope promises. */
const SUFFICIENT_GAIN = 1e-4;
const MOST_BACKTRACKS = 12;
/** A retreat keeps this share of the last descent's move, as many times over as helps. */
const RETREAT = { share: 0.7, mostTimes: 8 };

interface Pair {
  step: number;
  change: number;
  curvature: number;
}

/**
 * L-BFGS on the working set, with the preconditioner as the initial inverse Hessian. Its history outlives changes to
 * the working set. Vectors are addresses in the team's memory.
 */
export class Descent {
  /** The current factors. */
  point: number;
  #gradient: number;
  #trial: number;
  #trialGradient: number;
  readonly #direction: number;
  /** Where the last descent began. */
  readonly #origin: number;
  #hasMoved = false;
  readonly #team: Team;
  /** Oldest first. */
  readonly #history: Pair[] = [];
  readonly #spare: Pair[] = [];
  #gain = 0.5;

  constructor(team: Team) {
    const { vectors } = team.layout;
    this.#team = team;
    [this.point, this.#gradient, this.#trial, this.#trialGradient, this.#direction, this.#origin] = vectors;
    for (let i = 6; i < vectors.length; i += 2) {
      this.#spare.push({ step: vectors[i], change: vectors[i + 1], curvature: 0 });
    }
  }

  /** Takes up to `steps` steps on the current working set. */
  descend(steps: number, decay: number): void {
    let value = this.#evaluate(this.point, this.#gradient, decay);
    if (this.#hasMoved) value = this.#retreat(value, decay);
    this.#team.floats(this.#origin).set(this.#team.floats(this.point));
    this.#hasMoved = true;
    this.#precondition(decay);
    for (let step = 0; step < steps; step++) {
      const slope = this.#findDirection();
      const lower = slope > 0 ? this.#searchLine(value, slope, decay) : undefined;
      if (lower !== undefined) value = lower;
      else if (this.#history.length > 0) this.#spare.push(...this.#history.splice(0));
      else break;
    }
  }

  /**
   * Takes back as much of the last descent as lowers the objective, now that the working set has the entries which
   * that descent broke unseen. Without this, large matrices swing from pass to pass and never settle.
   */
  #retreat(value: number, decay: number): number {
    const { share, mostTimes } = RETREAT;
    let lowest = value;
    for (let times = 0; times < mostTimes; times++) {
      this.#combine(this.#trial, share, this.point, 1 - share, this.#origin, this.#trial);
      const tried = this.#evaluate(this.#trial, this.#trialGradient, decay);
      if (!(tried < lowest)) break;
      lowest = tried;
      [this.point, this.#trial] = [this.#trial, this.point];
    }
    // The preconditioner reads the margins of the last evaluation.
    return this.#evaluate(this.point, this.#gradient, decay);
  }

  #evaluate(point: number, gradient: number, decay: number): number {
    const team = this.#team;
    const { rows, lines } = team.layout;
    return (
      team.sum('evaluate', 0, rows, point, gradient, decay) +
      team.sum('evaluate', rows, lines, point, gradient, decay)
    );
  }

  #combine(out: number, alpha: number, x: number, beta: number, y: number, z: number): number {
    return this.#team.sum('combine', 0, this.#team.layout.lines, out, alpha, x, beta, y, z);
  }

  #precondition(decay: number): void {
    const { point } = this;
    const team = this.#team;
    const { rows, lines } = team.layout;
    const floor = (from: number, to: number) =>
      decay + (FLOOR * team.sum('dot', from, to, point, point)) / (to - from);
    team.run('invertBlocks', 0, lines, point, NEARLY_ACTIVE, DAMPING, floor(rows, lines), floor(0, rows));
  }

  /** The two-loop recursion, each update fused with the next inner product. Returns the slope of the direction. */
  #findDirection(): number {
    const team = this.#team;
    const { lines } = team.layout;
    const history = this.#history;
    const direction = this.#direction;
    const gradient = this.#gradient;
    const shares: number[] = [];
    let source = gradient;
    let product =
      history.length > 0 ? team.sum('dot', 0, lines, gradient, history[history.length - 1].step) : 0;
    for (let i = history.length - 1; i >= 0; i--) {
      shares[i] = product / history[i].curvature;
      product = this.#combine(
        direction,
        1,
        source,
        -shares[i],
        history[i].change,
        history[i - 1]?.step ?? direction,
      );
      source = direction;
    }
    product = team.sum(
      'applyBlocks',
      0,
      lines,
      direction,
      this.#gain,
      source,
      history[0]?.change ?? gradient,
    );
    history.forEach(({ step, curvature }, i) => {
      const weight = shares[i] - product / curvature;
      product = this.#combine(direction, 1, direction, weight, step, history[i + 1]?.change ?? gradient);
    });
    return product;
  }

  /** Moves against the direction and returns the new objective, or stays if no step lowers it. */
  #searchLine(value: number, slope: number, decay: number): number | undefined {
    for (let tries = 0, length = 1; tries < MOST_BACKTRACKS; tries++, length *= 0.4) {
      this.#combine(this.#trial, 1, this.point, -length, this.#direction, this.#trial);
      const lower = this.#evaluate(this.#trial, this.#trialGradient, decay);
      if (lower <= value - SUFFICIENT_GAIN * length * slope) {
        this.#remember();
        [this.point, this.#trial] = [this.#trial, this.point];
        [this.#gradient, this.#trialGradient] = [this.#trialGradient, this.#gradient];
        return lower;
      }
    }
    return undefined;
  }

  #remember(): void {
    const team = this.#team;
    const pair = this.#spare[0];
    this.#combine(pair.step, 1, this.#trial, -1, this.point, pair.step);
    pair.curvature = this.#combine(pair.change, 1, this.#trialGradient, -1, this.#gradient, pair.step);
    const scale = team.sum('applyBlocks', 0, team.layout.lines, this.#direction, 1, pair.change, pair.change);
    if (!(pair.curvature > 0 && scale > 0)) return;
    this.#gain = pair.curvature / scale;
    this.#history.push(...this.#spare.splice(0, 1));
    if (this.#history.length > HISTORY) this.#spare.push(...this.#history.splice(0, 1));
  }
}
