/** Theorem 4. G is integrated along rays of the tilt, over one of the k! chambers. */

import type { Cumulant } from "./cumulant";
import type { Vector } from "./vectors";
import { apply, cholesky, dot, norm, plus, range, sum, times } from "./vectors";

export interface Tails {
  g: number;
  /** The relative change in G between the last two rules. */
  change: number;
  lugannaniRice: number;
  barndorffNielsen: number;
}

const MOST_NODES = [1, 400, 40]; // along one side, by dimension

export function tails(cumulant: Cumulant, u: number, tolerance: number): Tails {
  const [b, d] = [cumulant.b, cumulant.k - 1];
  let [g, last] = [integral(cumulant, u, d === 1 ? 1 : 5), NaN];
  for (let n = 8; n < MOST_NODES[d - 1] && !(Math.abs(g / last - 1) < tolerance); n += n >> 1) {
    [g, last] = [integral(cumulant, u, n), g];
  }
  const weight =
    ((b / 2) ** (d / 2 - 1) / halfGamma(d)) * u ** (d - 2) * Math.exp((-b * u * u) / 2);
  return {
    g,
    change: d === 1 ? 0 : Math.abs(g / last - 1),
    lugannaniRice: chiSquareTail(d, b * u * u) + weight * (g - 1),
    barndorffNielsen: chiSquareTail(d, b * (u - Math.log(g) / (b * u)) ** 2),
  };
}

function integral(cumulant: Cumulant, u: number, n: number): number {
  const d = cumulant.k - 1;
  // The chamber's edges point at the facets on which l treatments take the smallest entries.
  const edges = range(d).map((l) => cumulant.point(range(d + 1).map((j) => +(j > l))));
  let nodes = [{ ray: times(1 / norm(edges[0]), edges[0]), weight: 1 }];
  edges.slice(1).forEach((edge, side) => {
    nodes = nodes.flatMap(({ ray, weight }) =>
      gauss(n).map(([s, w]) => ({
        ray: plus(times(s, ray), edge, (1 - s) / norm(edge)),
        weight: weight * w * s ** side,
      })),
    );
  });
  let length = u;
  const areas = nodes.map(({ ray, weight }) => weight / norm(ray) ** d);
  const values = nodes.map(({ ray }) => {
    const { tilt, hessian } = cumulant.atLevel(times(1 / norm(ray), ray), (u * u) / 2, length);
    const volume = cholesky(hessian).reduce((product, row, j) => product * row[j], 1);
    length = norm(tilt);
    return (u ** (2 - d) * length ** d * volume) / dot(tilt, apply(hessian, tilt));
  });
  return dot(areas, values) / sum(areas);
}

/** Gauss–Legendre nodes and weights on [0, 1], by Newton's method on the polynomial. */
function gauss(n: number): Vector[] {
  return range(n).map((i) => {
    let [x, slope] = [Math.cos((Math.PI * (i + 0.75)) / (n + 0.5)), 1];
    for (let step = 0; step < 6; step++) {
      let [p, q] = [x, 1];
      for (let m = 2; m <= n; m++) [p, q] = [((2 * m - 1) * x * p - (m - 1) * q) / m, p];
      slope = (n * (x * p - q)) / (x * x - 1);
      x -= p / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}

/** Γ(d/2). */
function halfGamma(d: number): number {
  return d > 2 ? (d / 2 - 1) * halfGamma(d - 2) : d === 2 ? 1 : Math.sqrt(Math.PI);
}

/** By the series for the lower tail while x < a + 1, and then by Legendre's fraction. */
export function chiSquareTail(d: number, value: number): number {
  const [a, x] = [d / 2, value / 2];
  const front = (x ** a * Math.exp(-x)) / halfGamma(d);
  let rest = 0;
  if (x < a + 1) {
    for (let n = 60; n > 0; n--) rest = (x / (a + n)) * (1 + rest);
    return 1 - (front * (1 + rest)) / a;
  }
  for (let n = 200; n > 0; n--) rest = (n * (n - a)) / (x + 2 * n + 1 - a - rest);
  return front / (x + 1 - a - rest);
}
