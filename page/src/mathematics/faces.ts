/**
 * Λ on the whole polytope, by Theorems 2 and 3 with ties.
 *
 * A point is given by the k treatment totals, so that whole numbers find their faces exactly.
 * `blur` is how near to 0 the slack of a dragged point must be.
 */

import { Cumulant } from "./cumulant";
import type { Matrix, Vector } from "./vectors";
import { ascending, choose, columnSums, order, range, sum, times } from "./vectors";

/** Theorem 3 at one cut: Λ is the sum of `parts` and `constant`. */
export interface Split {
  /** The treatments that take the smallest entries, and the rest. */
  groups: [number[], number[]];
  parts: [number, number];
  constant: number;
}

export class Polytope {
  readonly sorted: Matrix;
  /** The totals at one vertex, ascending. */
  readonly extreme: Vector;
  readonly cumulant: Cumulant;
  private readonly halves = new Map<number, [Polytope, Polytope]>();

  constructor(rows: Matrix) {
    this.sorted = rows.map(ascending);
    this.extreme = columnSums(this.sorted);
    this.cumulant = new Cumulant(rows);
  }

  /** For l = 1, …, k − 1, by how much the l smallest totals exceed the least that they could be. */
  slacks(totals: Vector): Vector {
    const surplus = ascending(totals).map((total, j) => total - this.extreme[j]);
    return range(totals.length - 1).map((l) => sum(surplus.slice(0, l + 1)));
  }

  /** c_l: log C(k, l), less the mean of log C(m, r) where the cut takes r of m equal entries. */
  constant(l: number): number {
    const ties = this.sorted.map((row) => {
      const equal = (entries: Vector) => entries.filter((a) => a === row[l - 1]).length;
      return Math.log(choose(equal(row), equal(row.slice(0, l))));
    });
    return Math.log(choose(this.extreme.length, l)) - sum(ties) / ties.length;
  }

  get constants(): Vector {
    return range(this.extreme.length - 1).map((l) => this.constant(l + 1));
  }

  /** Λ at a vertex, which is its greatest finite value. */
  get top(): number {
    return this.lambda(this.extreme);
  }

  lambda(totals: Vector, blur = 0): number {
    const slacks = this.slacks(totals);
    if (slacks.some((slack) => slack < -blur)) return Infinity;
    if (!slacks.length) return 0;
    const l = 1 + slacks.findIndex((slack) => slack <= blur);
    if (!l) return this.cumulant.saddlepoint(this.point(totals)).lambda;
    const { parts, constant } = this.split(totals, l, blur);
    return sum(parts) + constant;
  }

  split(totals: Vector, l: number, blur = 0): Split {
    const cut = <T>(items: T[]): [T[], T[]] => [items.slice(0, l), items.slice(l)];
    const half = (side: number) => new Polytope(this.sorted.map((row) => cut(row)[side]));
    const [low, high] = this.halves.get(l) ?? [half(0), half(1)];
    this.halves.set(l, [low, high]);
    const [below, above] = cut(ascending(totals));
    return {
      groups: cut(order(totals)),
      parts: [low.lambda(below, 2 * blur), high.lambda(above, 2 * blur)],
      constant: this.constant(l),
    };
  }

  point(totals: Vector): Vector {
    const offset = sum(this.extreme) / totals.length;
    const surplus = totals.map((total) => total - offset);
    return this.cumulant.point(times(1 / this.sorted.length, surplus));
  }

  totals(point: Vector): Vector {
    const offset = sum(this.extreme) / this.extreme.length;
    return this.cumulant.means(point).map((mean) => mean * this.sorted.length + offset);
  }
}
