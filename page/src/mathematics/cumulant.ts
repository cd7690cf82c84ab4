/**
 * κ by its sum over all permutations, and Λ inside the polytope.
 *
 * Tilts and means have k − 1 coordinates on orthonormal contrasts, in units of σ. Then κ″(0) = I,
 * and the polytope has its true shape.
 */

import type { Matrix, Vector } from "./vectors";
import { apply, ascending, centred, contrasts, dot, norm, permutations } from "./vectors";
import { plus, range, solve, sum, times, transposed } from "./vectors";

export interface Moments {
  value: number;
  gradient: Vector;
  hessian: Matrix;
}

/** A tilt, κ and its derivatives there, and Λ at the mean κ′. */
export interface Tilted extends Moments {
  tilt: Vector;
  lambda: number;
}

const LONGEST = 1e7; // a tilt this long is as good as infinite

export class Cumulant {
  readonly b: number;
  readonly k: number;
  readonly sigma: number;
  private readonly basis: Matrix;
  /** Each distinct block: its share of the table, and its k! orders, one after another. */
  private readonly blocks: { share: number; points: Float64Array }[];

  constructor(rows: Matrix) {
    [this.b, this.k] = [rows.length, rows[0].length];
    this.basis = contrasts(this.k);
    const sorted = rows.map((row) => centred(ascending(row)));
    this.sigma = norm(sorted.map(norm)) / Math.sqrt(this.b * (this.k - 1)) || 1;
    const alike = new Map<string, Matrix>();
    for (const row of sorted) alike.set(String(row), [...(alike.get(String(row)) ?? []), row]);
    this.blocks = [...alike.values()].map((copies) => ({
      share: copies.length / this.b,
      points: Float64Array.from(permutations(copies[0]).flatMap((row) => this.point(row))),
    }));
  }

  /** From k means in the table's units. */
  point(means: Vector): Vector {
    return times(1 / this.sigma, apply(this.basis, means));
  }

  /** To k centred means in the table's units. */
  means(point: Vector): Vector {
    return times(this.sigma, apply(transposed(this.basis), point));
  }

  at(tilt: Vector): Moments {
    const d = tilt.length;
    const found = { value: 0, gradient: times(0, tilt), hessian: tilt.map(() => times(0, tilt)) };
    const weights = new Float64Array(this.blocks[0].points.length / d);
    const [n, mean] = [weights.length, new Float64Array(d)];
    for (const { share, points } of this.blocks) {
      let [largest, total] = [-Infinity, 0];
      for (let p = 0; p < n; p++) {
        weights[p] = 0;
        for (let i = 0; i < d; i++) weights[p] += tilt[i] * points[p * d + i];
        largest = Math.max(largest, weights[p]);
      }
      for (let p = 0; p < n; p++) total += weights[p] = Math.exp(weights[p] - largest);
      found.value += share * (largest + Math.log(total / n));
      for (let i = 0; i < d; i++) {
        mean[i] = 0;
        for (let p = 0; p < n; p++) mean[i] += (weights[p] / total) * points[p * d + i];
        found.gradient[i] += share * mean[i];
        for (let j = 0; j <= i; j++) {
          let moment = 0;
          for (let p = 0; p < n; p++) {
            moment += weights[p] * (points[p * d + i] - mean[i]) * (points[p * d + j] - mean[j]);
          }
          found.hessian[j][i] = found.hessian[i][j] += (share * moment) / total;
        }
      }
    }
    return found;
  }

  tilted(tilt: Vector): Tilted {
    const moments = this.at(tilt);
    return { ...moments, tilt, lambda: dot(tilt, moments.gradient) - moments.value };
  }

  /** At a point inside the polytope, by Newton's method with bad steps halved. */
  saddlepoint(x: Vector): { tilt: Vector; lambda: number } {
    let tilt = times(0, x);
    let here = this.at(tilt);
    for (let n = 0; n < 200; n++) {
      const miss = plus(x, here.gradient, -1);
      const noise = 2e-15 * (1 + sum(tilt.map(Math.abs)));
      let step = solve(here.hessian, miss);
      step = times(Math.min(1, (4 * (1 + norm(tilt))) / norm(step)), step);
      let there = this.at(plus(tilt, step));
      for (let halved = 0; halved < 60; halved++) {
        if (dot(step, x) - there.value >= -here.value - 4 * noise) break;
        there = this.at(plus(tilt, (step = times(0.5, step))));
      }
      [tilt, here] = [plus(tilt, step), there];
      if (norm(miss) < noise) break;
    }
    return { tilt, lambda: Math.max(dot(tilt, x) - here.value, 0) };
  }

  /** The tilt in this unit direction whose mean has Λ = `level`; or one next to the boundary. */
  atLevel(direction: Vector, level: number, length = Math.sqrt(2 * level)): Tilted {
    let [low, high] = [0, Infinity];
    for (let n = 0; ; n++) {
      const here = this.tilted(times(length, direction));
      const excess = here.lambda - level;
      const isClose = Math.abs(excess) < 1e-14 * (1 + here.value);
      if (isClose || length > LONGEST || n === 100) return here;
      [low, high] = excess < 0 ? [length, high] : [low, length];
      const slope = Math.max(dot(here.tilt, apply(here.hessian, here.tilt)), 1e-300);
      const newton = length * Math.min(Math.max(1 - excess / slope, 0.1), 10);
      length = low <= newton && newton <= high ? newton : (low + high) / 2;
    }
  }

  get origin(): Vector {
    return range(this.k - 1).map(() => 0);
  }
}
