/** The page, the same screens as a notebook's widget, and the answers that verify it. */

import { select } from "d3-selection";
import { Editor } from "./editor";
import { Model } from "./model";
import type { Kept, Screen } from "./screens/stage";
import { Stage } from "./screens/stage";
import { test } from "./screens/test";
import { theorem1 } from "./screens/theorem1";
import { theorem2 } from "./screens/theorem2";
import { theorem3 } from "./screens/theorem3";
import { theorem4 } from "./screens/theorem4";
import { ties } from "./screens/ties";
import style from "./style.css";
import type { Table } from "./table";
import { Refusal } from "./table";

export { reply } from "./protocol";

const SCREENS: Record<string, Screen> = {
  test,
  "theorem-1": theorem1,
  "theorem-2": theorem2,
  "theorem-3": theorem3,
  "theorem-4": theorem4,
  ties,
};

/** With no screen named, it has tabs for them all. */
function mount(host: HTMLElement, table: Table, only?: string): void {
  // A shadow keeps a notebook's styles out, and the attribute keeps its shortcuts out.
  host.dataset.lmSuppressShortcuts = "true";
  const shadow = host.attachShadow({ mode: "open" });
  const root = select(shadow.appendChild(document.createElement("div")));
  root.append("style").text(style);
  const page = root
    .attr("class", "frame")
    .append("div")
    .attr("class", only ? "page alone" : "page");
  const [tabs, header, main, aside] = ["nav", "header", "main", "aside"].map((tag) =>
    page.append<HTMLElement>(tag),
  );
  let current = only ?? "test";
  let kept: Kept = {};

  const modelled = (): Model | Refusal => {
    try {
      return new Model(editor.shown);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  };
  const edit = (block: number, treatment: number, text: string) => {
    const old = editor.shown.cells[block][treatment];
    editor.set(block, treatment, text);
    const model = modelled();
    if (model instanceof Model) return model;
    editor.set(block, treatment, old);
  };
  const show = () => {
    const [screen, model] = [SCREENS[current], modelled()];
    tabs.selectAll<HTMLElement, string>("button").attr("aria-current", (name) => name === current);
    // A message takes the pictures' room, so that a cell below them stays under the finger.
    main.style("min-height", model instanceof Model ? "0" : `${main.node()!.offsetHeight}px`);
    for (const part of [header, main]) part.selectChildren().remove();
    header.append("h1").text(screen.idea);
    const isRounded = model instanceof Model && model.isRounded;
    header
      .append("p")
      .text(screen.hint + (isRounded ? " The cells are rounded to about 12 digits." : ""));
    if (model instanceof Model) screen.show(new Stage(main.node()!, edit, kept), model);
    else main.append("p").attr("class", "message").attr("role", "alert").text(model.message);
  };
  const editor = new Editor(aside.node()!, structuredClone(table), show);
  tabs
    .selectAll("button")
    .data(only ? [] : Object.keys(SCREENS))
    .join("button")
    .text((name) => SCREENS[name].tab)
    .on("click", (_, name) => {
      [current, kept] = [name, {}];
      show();
    });
  show();
}

interface Widget {
  el: HTMLElement;
  model: { get(name: "table"): Table; get(name: "screen"): string };
}

export default {
  render({ el, model }: Widget): void {
    mount(el.appendChild(document.createElement("div")), model.get("table"), model.get("screen"));
  },
};

const host = globalThis.document?.querySelector<HTMLElement>("[data-blockcheck-table]");
if (host && !host.shadowRoot) mount(host, JSON.parse(host.dataset.blockcheckTable!) as Table);
