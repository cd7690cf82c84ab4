/** The page's mathematics, answering the questions of `blockcheck verify`. */

import { chanceOf, distribution, reaching } from "./mathematics/counting";
import { Polytope } from "./mathematics/faces";
import { tails } from "./mathematics/tails";
import type { Matrix, Vector } from "./mathematics/vectors";
import { columnSums, sum, times, transposed } from "./mathematics/vectors";
import { lattice } from "./table";

interface Request {
  quantity: string;
  data: Matrix;
  t: Vector;
  x: Vector;
  u: number;
  statistic: "lambda" | "f" | "friedman";
}

export function reply(request: Request): object {
  const { quantity, data, statistic } = request;
  if (data[0].length > 4 || statistic === "friedman") return { skip: "the page does not show it" };
  if (quantity !== "pvalue") {
    const value = valueOf(request, new Polytope(data));
    return { value: value === Infinity ? "inf" : value };
  }
  const { rows } = lattice(data.map((row) => row.map(String)));
  const polytope = new Polytope(rows);
  const found = distribution(polytope, statistic);
  const value = chanceOf(found, reaching(polytope, statistic, columnSums(rows)));
  return { value, draws: found.draws };
}

/** The protocol gives the last treatment no tilt, and leaves out its mean. */
function valueOf({ quantity, t, x, u }: Request, polytope: Polytope): unknown {
  const { cumulant } = polytope;
  const { b, sigma } = cumulant;
  const means = (point: Vector) => cumulant.means(point).slice(0, -1);
  if (t) {
    const { value, gradient, hessian } = cumulant.at(times(sigma ** 2, cumulant.point([...t, 0])));
    if (quantity === "kappa") return value;
    if (quantity === "kappa_gradient") return means(gradient);
    return transposed(hessian.map(means)).map(means);
  }
  if (x) {
    if (quantity === "lambda") return polytope.lambda(times(b, [...x, -sum(x)]));
    const { tilt } = cumulant.saddlepoint(cumulant.point([...x, -sum(x)]));
    const whole = times(sigma ** -2, cumulant.means(tilt));
    return x.map((_, j) => whole[j] - whole[x.length]);
  }
  const { g, lugannaniRice, barndorffNielsen } = tails(cumulant, u, 1e-8);
  return { g, lugannani_rice: lugannaniRice, barndorff_nielsen: barndorffNielsen }[quantity];
}
