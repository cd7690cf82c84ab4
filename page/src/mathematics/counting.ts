/** The null distribution of a table of whole numbers: counted if that is quick, else sampled. */

import type { Polytope } from "./faces";
import type { Matrix, Vector } from "./vectors";
import { ascending, centred, columnSums, dot, factorial } from "./vectors";
import { permutations, plus, range, sum } from "./vectors";

export type Statistic = "lambda" | "f";

export interface Atom {
  totals: Vector;
  chance: number;
  value: number;
}

export interface Distribution {
  atoms: Atom[];
  /** The number of random arrangements, unless all were counted. */
  draws?: number;
}

const MOST_SUMS = 250_000; // of a total and a block's order, in a count
const MOST_TERMS = 600_000; // of κ, over all the totals; Newton's method takes each some ten times
const TIE = 1e-11; // values of Λ this near are taken as equal

export function distribution(polytope: Polytope, statistic: Statistic): Distribution {
  const { sorted, extreme } = polytope;
  const terms = new Set(sorted.map(String)).size * factorial(extreme.length);
  const affordable = statistic === "f" ? Infinity : Math.ceil(MOST_TERMS / terms);
  const valued = (totals: Vector, chance: number) => {
    return { totals, chance, value: valueOf(polytope, statistic, totals) };
  };
  const counted = count(sorted, affordable);
  if (counted) return { atoms: counted.map(([totals, chance]) => valued(totals, chance)) };
  const [draws, random] = [Math.min(Math.max(affordable, 200), 5000), seeded()];
  const atoms = range(draws).map(() => valued(columnSums(shuffled(sorted, random)), 1 / draws));
  return { atoms, draws };
}

/** Each sorted total with its chance, unless there are too many. */
function count(rows: Matrix, most: number): [Vector, number][] | undefined {
  let [found, work]: [[Vector, number][], number] = [[[rows[0], 1]], 0];
  for (const row of rows.slice(1)) {
    const [orders, next] = [permutations(row), new Map<string, [Vector, number]>()];
    if ((work += found.length * orders.length) > MOST_SUMS) return undefined;
    for (const [totals, chance] of found) {
      for (const entries of orders) {
        const moved = ascending(plus(totals, entries));
        const key = moved.join();
        next.set(key, [moved, (next.get(key)?.[1] ?? 0) + chance / orders.length]);
      }
    }
    if ((found = [...next.values()]).length > most) return undefined;
  }
  return found;
}

export function valueOf(polytope: Polytope, statistic: Statistic, totals: Vector): number {
  if (statistic === "lambda") return polytope.lambda(totals);
  const { b, k, sigma } = polytope.cumulant;
  const between = dot(centred(totals), centred(totals)) / b;
  const residual = sigma ** 2 * b * (k - 1) - between;
  return residual > 1e-13 * between ? ((b - 1) * between) / residual : Infinity;
}

/** Whether an arrangement is at least as extreme as the observed one. F is compared exactly. */
export function reaching(polytope: Polytope, statistic: Statistic, observed: Vector) {
  const squares = (totals: Vector) => totals.reduce((s, total) => s + BigInt(total) ** 2n, 0n);
  const [value, least] = [valueOf(polytope, statistic, observed), squares(observed)];
  return (atom: Omit<Atom, "chance">): boolean =>
    statistic === "f" ? squares(atom.totals) >= least : atom.value >= value - TIE;
}

/** A sample counts the observed arrangement as one more. */
export function chanceOf({ atoms, draws }: Distribution, holds: (atom: Atom) => boolean): number {
  const share = Math.min(sum(atoms.filter(holds).map((atom) => atom.chance)), 1);
  return draws ? (share * draws + 1) / (draws + 1) : share;
}

/** Each block on its own, by Fisher and Yates. */
export function shuffled(rows: Matrix, random: () => number = Math.random): Matrix {
  return rows.map(([...row]) => {
    for (let j = row.length - 1; j > 0; j--) {
      const i = Math.floor(random() * (j + 1));
      [row[i], row[j]] = [row[j], row[i]];
    }
    return row;
  });
}

/** Marsaglia's xorshift, so that a whole class sees the same sampled p-value. */
function seeded(): () => number {
  let state = 2463534242;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
