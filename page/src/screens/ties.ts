/** The constants of the theorems, as cells are dragged into ties. */

import { scaleLinear } from "d3-scale";
import { clipped, fixed, significant } from "../drawing/axes";
import type { Mark, Pixel } from "../drawing/panel";
import { box, line, SIZE, words } from "../drawing/panel";
import { choose, factorial, range } from "../mathematics/vectors";
import type { Model } from "../model";
import { numberIn } from "../table";
import type { Figure, Screen } from "./stage";

const [ROWS, SNAP] = [6, 9];

export const ties: Screen = {
  tab: "Ties",
  idea: "A tie makes a face easier to reach, so its constant is lower than the paper says.",
  hint: "Drag a cell onto its neighbour, or type the same number in both.",
  show(stage, model) {
    const blocks = model.b > ROWS ? `the first ${ROWS} of ${model.b} blocks` : "each block";
    const [left, right] = [stage.panel(`The cells of ${blocks}`), stage.panel("The constants")];
    const values = () => model.table.cells.slice(0, ROWS).map((row) => row.map(numberIn));
    const width = Math.max(...values().map((row) => Math.max(...row) - Math.min(...row))) || 1;
    const middles = values().map((row) => (Math.max(...row) + Math.min(...row)) / 2);
    const x = scaleLinear([-0.6 * width, 0.6 * width], [62, SIZE - 8]).clamp(true);
    const grain = 10 ** Math.floor(Math.log10(width / 30));
    const height = (i: number) => (SIZE * (i + 0.6)) / Math.max(middles.length + 0.2, 4);

    const draw = () => {
      const marks = values().flatMap((row, i) => [
        words("small start", [0, height(i)], clipped(model.table.blocks[i], 6)),
        line(
          "grid",
          x.range().map((end): Pixel => [end, height(i)]),
        ),
        ...row.map((value, j) => {
          const [at, copies] = [x(value - middles[i]), row.filter((a) => a === value).length];
          const text =
            copies > 1 ? `${significant(value, 4)} (${copies} tied)` : significant(value, 4);
          const isUp = new Set(row.filter((a) => a < value)).size % 2 === 0;
          places[i][j]([at, height(i)], copies > 1);
          return words(copies > 1 ? "label" : "small", [at, height(i) + (isUp ? -22 : 23)], text);
        }),
      ]);
      left.draw(marks);
      right.draw(bars(model));
      stage.say(constants(model).map(({ key, name, value }): Figure => [key, name, fixed(value)]));
    };
    const move = (i: number, j: number, [to]: Pixel, byKey: boolean) => {
      const [row, place] = [values()[i], (value: number) => x(value - middles[i])];
      const [from, target] = [place(row[j]), x.invert(to) + middles[i]];
      // A key stops at a neighbour that it would pass.
      const meets = (a: number) =>
        byKey
          ? a !== row[j] && (place(a) - from) * (place(a) - to) <= 0
          : Math.abs(place(a) - to) < SNAP;
      const other = row.findIndex((value, n) => n !== j && meets(value));
      const free = `${Number((Math.round(target / grain) * grain).toPrecision(14))}`;
      model = stage.edit(i, j, other < 0 ? free : model.table.cells[i][other]) ?? model;
      draw();
    };
    const places = middles.map((_, i) =>
      model.table.treatments.map((name, j) => {
        const title = `block ${model.table.blocks[i]}, treatment ${name}`;
        return left.handle(title, (to, byKey) => move(i, j, to, byKey), 10);
      }),
    );
    draw();
  },
};

function constants({ polytope, k }: Model) {
  const facets = range(k - 1).map((n) => ({
    key: `c${n + 1}`,
    name: `a face with ${n + 1} low`,
    value: polytope.constant(n + 1),
    formula: `log C(${k}, ${n + 1})`,
    untied: Math.log(choose(k, n + 1)),
  }));
  const vertex = { key: "top", name: "a vertex", value: polytope.top, formula: `log ${k}!` };
  return [...facets, { ...vertex, untied: Math.log(factorial(k)) }];
}

function bars(model: Model): Mark[] {
  const all = constants(model);
  const x = scaleLinear([0, all[all.length - 1].untied], [0, SIZE - 4]);
  return all.flatMap(({ name, value, formula, untied }, n) => {
    const top = 40 + (n * (SIZE - 20)) / Math.max(all.length, 3);
    const loss = untied - value > 1e-12 ? ` − ${fixed(untied - value)}` : "";
    return [
      words("label start", [2, top - 16], `${name}: ${formula}${loss}`),
      box("cool", [2, top], x(value), 40),
      box("rim", [2, top], x(untied), 40),
    ];
  });
}
