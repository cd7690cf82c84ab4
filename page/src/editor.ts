/** The table beside the pictures. Whatever comes from it is put in as text, never as markup. */

import { select } from "d3-selection";
import { range } from "./mathematics/vectors";
import type { Layout } from "./pasted";
import { guessed, rowsOf, tableOf } from "./pasted";
import type { Table } from "./table";
import { isNumber, Refusal, written } from "./table";

const MOST = 4; // treatments that a picture can show
const SWITCHES: [keyof Layout, string][] = [
  ["hasHeader", "Row 1 names the treatments"],
  ["hasLabels", "Column 1 names the blocks"],
];

export class Editor {
  private chosen: number[] = [];
  private readonly parts;

  constructor(
    parent: HTMLElement,
    private table: Table,
    private readonly changed: () => void,
  ) {
    const root = select(parent);
    const switches = root.append("div").attr("class", "switches");
    const [choice, grid] = [
      root.append("div"),
      root.append("div").attr("class", "grid").append("table"),
    ];
    const details = root.append("details");
    const summary = details.append("summary").text("Paste a table");
    const area = details
      .append("textarea")
      .attr("aria-label", "A table, with a row for each block");
    // A click comes before the box opens. "toggle" comes later, when it may already hold new text.
    summary.on("click", () => area.property("value", written(this.table)));
    details
      .append("button")
      .text("Use it")
      .on("click", () => this.paste(area.property("value") as string));
    const alert = root.append("p").attr("class", "message").attr("role", "alert");
    this.parts = { choice: choice.attr("class", "choice"), grid, alert, switches };
    grid.on("paste", (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData("text").trimEnd() ?? "";
      if (!/[\n\t]/.test(text)) return;
      event.preventDefault();
      this.paste(text);
    });
    this.load(table);
  }

  /** The chosen columns. */
  get shown(): Table {
    const pick = (row: string[]) => this.chosen.map((j) => row[j]);
    const { blocks, treatments, cells } = this.table;
    return { blocks, treatments: pick(treatments), cells: cells.map(pick) };
  }

  /** `treatment` counts among those that are shown. */
  set(block: number, treatment: number, text: string): void {
    this.table.cells[block][this.chosen[treatment]] = text;
    const inputs = this.parts.grid.selectAll<HTMLInputElement, unknown>("input").nodes();
    inputs[block * this.chosen.length + treatment].value = text;
  }

  private paste(text: string, layout?: Layout): void {
    const { alert, switches } = this.parts;
    try {
      if (!layout) switches.selectChildren().remove();
      const rows = rowsOf(text);
      layout ??= this.offer(text, guessed(rows));
      this.load(tableOf(rows, layout));
      this.changed();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      alert.text(error.message).node()?.scrollIntoView({ block: "nearest" });
    }
  }

  private offer(text: string, layout: Layout): Layout {
    for (const [key, meaning] of SWITCHES) {
      const label = this.parts.switches.append("label");
      const input = label.append("input").attr("type", "checkbox").property("checked", layout[key]);
      input.on("change", () => {
        layout[key] = !layout[key];
        this.paste(text, layout);
      });
      label.append("span").text(meaning);
    }
    return layout;
  }

  private load(table: Table): void {
    const k = table.treatments.length;
    [this.table, this.chosen] = [table, range(k > MOST ? 3 : k)];
    this.parts.alert.text("");
    this.parts.choice.selectChildren().remove();
    if (k > MOST) {
      const note = `Of these ${k} treatments, choose 2 to ${MOST}. Every number is for those alone.`;
      this.parts.choice.append("p").text(note);
      const list = this.parts.choice.append("div");
      table.treatments.forEach((name, j) => {
        const label = list.append("label");
        label
          .append("input")
          .attr("type", "checkbox")
          .on("change", () => this.toggle(j));
        label.append("span").text(name);
      });
    }
    this.fill();
  }

  private toggle(j: number): void {
    const isKept = (n: number) => this.chosen.includes(n) !== (n === j);
    this.chosen = range(this.table.treatments.length).filter(isKept);
    this.fill();
    this.changed();
  }

  private fill(): void {
    const [{ grid, choice }, { blocks, treatments, cells }] = [this.parts, this.shown];
    choice
      .selectAll("input")
      .property("checked", (_, j) => this.chosen.includes(j))
      .property("disabled", (_, j) => this.chosen.length === (this.chosen.includes(j) ? 2 : MOST));
    grid
      .classed("narrow", treatments.length === MOST)
      .selectChildren()
      .remove();
    const head = grid.append("tr");
    for (const name of ["", ...treatments]) head.append("th").text(name).attr("title", name);
    cells.forEach((row, i) => {
      const line = grid.append("tr");
      line.append("th").text(blocks[i]).attr("title", blocks[i]);
      row.forEach((cell, j) => {
        const input = line.append("td").append("input").property("value", cell);
        input.attr("aria-label", `block ${blocks[i]}, treatment ${treatments[j]}`);
        input.attr("aria-invalid", !isNumber(cell)).on("input", () => {
          const text = (this.table.cells[i][this.chosen[j]] = input.property("value") as string);
          input.attr("aria-invalid", !isNumber(text));
          this.changed();
        });
      });
    });
  }
}
