/** What the screens with a dragged point say of it. */

import { fixed } from "../drawing/axes";
import type { Vector } from "../mathematics/vectors";
import type { Model } from "../model";
import type { Figure } from "./stage";

/** All entries to the same places, so that the text keeps still while the point moves. */
export function listed(vector: Vector, size: number): string {
  const places = Math.min(Math.max(3 - Math.floor(Math.log10(size)), 0), 20);
  return `(${vector.map((entry) => fixed(entry, places)).join(", ")})`;
}

export function meansAt(model: Model, point: Vector): Figure {
  const size = 2 * model.polytope.cumulant.sigma * model.unit;
  return ["x", "centred means x", listed(model.means(point), size)];
}

export function placeOf(model: Model, point: Vector): string {
  const { extreme } = model.polytope;
  const totals = model.polytope.totals(point).sort((a, z) => a - z);
  if (totals.every((total, j) => Math.abs(total - extreme[j]) <= 2 * model.blur))
    return "at a vertex";
  return model.cuts(point).length ? "on a face" : "inside";
}
