/** A growing contour, and the chance of lying outside it by four methods. */

import { scaleLinear, scaleLog } from "d3-scale";
import { select } from "d3-selection";
import { ACROSS, axes, fixed, significant, UP, upright } from "../drawing/axes";
import type { Mark, Pixel } from "../drawing/panel";
import { dots, line, SIZE, words } from "../drawing/panel";
import { View } from "../drawing/view";
import { chiSquareTail, tails } from "../mathematics/tails";
import { permutations, range, sum } from "../mathematics/vectors";
import type { Model } from "../model";
import type { Screen } from "./stage";
import { bound, source } from "./test";

const [STEPS, MOST_DOTS] = [200, 1500];
const CURVES = {
  counted: "count",
  rice: "Lugannani–Rice",
  nielsen: "Barndorff-Nielsen",
  chi: "χ²",
};

export const theorem4: Screen = {
  tab: "Theorem 4",
  idea: "Two formulas approximate the chance of lying outside a contour, till it meets a face.",
  hint: "Move u. The contour is Λ = u²/2, and the dots are where shuffled means can lie.",
  show(stage, model) {
    const [left, right] = [stage.panel("Means"), stage.panel("The chance that Λ ≥ u²/2")];
    const [view, { constants }, all] = [
      new View(model),
      model.polytope,
      model.distribution("lambda"),
    ];
    const least = Math.min(...constants);
    const limit = Math.sqrt(2 * least);
    const touched = view.facets.filter(({ group }) => constants[group.length - 1] < least + 1e-12);
    const { x, marks } = graph(model, limit);
    const support = supportOf(model);
    let [u, pixels]: [number, Pixel[]] = [0.7 * limit, []];

    const draw = () => {
      const [isEnd, level] = [u >= limit, Math.min((u * u) / 2, least * (1 - 1e-9))];
      const side = (isOut: boolean) => pixels.filter((_, n) => support[n].value >= level === isOut);
      left.draw([
        dots("within", side(false)),
        dots("beyond", side(true)),
        view.contour("growing", level),
        dots(
          isEnd ? "bead" : "spot",
          touched.map(({ centre }) => view.pixel(centre)),
        ),
        words("label", [SIZE / 2, SIZE / 2], isEnd ? "It touches a face." : ""),
      ]);
      right.draw([upright("cursor", x(u))]);
      const found = chances(model, u, isEnd, 5e-4);
      const [counted, rice, nielsen, chi] = found.map((p) =>
        Number.isNaN(p) ? "none" : significant(p),
      );
      stage.say([
        ["u", "u", fixed(u, 3)],
        ["tail", source(model, all), all.draws && !found[0] ? bound(0, all.draws)! : counted],
        ["lugannani_rice", CURVES.rice, rice],
        ["barndorff_nielsen", CURVES.nielsen, nielsen],
        ["chi_square", "χ²", chi],
      ]);
    };
    const redraw = () => {
      pixels = support.map(({ point }) => view.pixel(point));
      left.draw(view.marks(), "behind");
      draw();
    };
    const slider = select(stage.controls).append("label").text("u").append("input");
    slider
      .attr("type", "range")
      .attr("min", 2)
      .attr("max", STEPS)
      .attr("value", 0.7 * STEPS);
    slider.on("input", function () {
      const step = this.valueAsNumber;
      // To the places that are shown.
      u = step < STEPS ? Math.max(Math.floor((1000 * limit * step) / STEPS) / 1000, 0.001) : limit;
      draw();
    });
    u = Math.floor(1000 * u) / 1000;
    right.draw(marks, "behind");
    view.turnedIn(left, redraw);
    stage.turner(view, model, redraw);
    redraw();
  },
};

/** In the order of CURVES. The formulas need a G that has settled, and the second u* ≥ 0. */
function chances(model: Model, u: number, isEnd: boolean, tolerance: number): number[] {
  const { b, k, polytope } = model;
  const outside = model.distribution("lambda").atoms.filter((a) => a.value >= (u * u) / 2 - 1e-11);
  const found = isEnd ? undefined : tails(polytope.cumulant, u, tolerance);
  const forms = found && found.change < tolerance ? found : undefined;
  const nielsen = forms && Math.log(forms.g) <= b * u * u ? forms.barndorffNielsen : NaN;
  const counted = sum(outside.map((atom) => atom.chance));
  return [counted, forms?.lugannaniRice ?? NaN, nielsen, chiSquareTail(k - 1, b * u * u)];
}

function graph(model: Model, limit: number) {
  const us = range(model.b * model.k > 100 ? 12 : 32).map(
    (n, _, all) => (limit * (n + 0.7)) / all.length,
  );
  const rows = us.map((u) => chances(model, u, false, 1e-2));
  const lowest = Math.max(Math.min(...rows.flat().filter((p) => p > 0)) / 2, 1e-12);
  const decades = Math.ceil(-Math.log10(lowest));
  const [x, y] = [scaleLinear([0, limit], ACROSS), scaleLog([10 ** -decades, 1], UP)];
  const ticks = range(decades + 1).filter((n) => n % Math.ceil(decades / 6) === 0);
  const atoms = [...model.distribution("lambda").atoms].sort((a, z) => z.value - a.value);
  let tail = 0;
  const steps = atoms.flatMap(({ value, chance }) =>
    [tail, (tail += chance)].map((p) => [Math.sqrt(2 * value), p]),
  );
  const marks: Mark[] = axes(
    x,
    y,
    "u",
    ticks.map((n) => Number(`1e-${n}`)),
  );
  Object.entries(CURVES).forEach(([kind, name], n) => {
    const points = n ? us.map((u, i) => [u, rows[i][n]]) : steps;
    const seen = points.filter(([u, p]) => u <= limit && p >= 10 ** -decades);
    const height = UP[0] - 88 + 23 * n;
    const label = n || !model.distribution("lambda").draws ? name : "sample";
    if (seen.length)
      marks.push(
        line(
          kind,
          seen.map(([u, p]) => [x(u), y(Math.min(p, 1))]),
        ),
      );
    marks.push(
      line(
        kind,
        [72, 108].map((end) => [end, height]),
      ),
      words("small start", [116, height], label),
    );
  });
  return { x, marks };
}

/** A count keeps each total only in sorted order, so its other orders are put back. */
function supportOf(model: Model) {
  const { atoms, draws } = model.distribution("lambda");
  const each = draws ? 1 : permutations(model.observed).length;
  const stride = Math.ceil((atoms.length * each) / MOST_DOTS);
  return atoms
    .filter((_, n) => n % stride === 0)
    .flatMap(({ totals, value }) =>
      (draws ? [totals] : permutations(totals)).map((t) => ({
        point: model.polytope.point(t),
        value,
      })),
    );
}
