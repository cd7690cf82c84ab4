/** Pasted text, as a table. What is guessed about it is shown, and can be switched. */

import { range } from "./mathematics/vectors";
import type { Table } from "./table";
import { isNumber, MOST_BLOCKS, Refusal } from "./table";

export interface Layout {
  hasHeader: boolean;
  hasLabels: boolean;
}

const BLOCKS = /^(block|subject|patient|id|rep|year|)$/i;
const SUMMARY = /^(total|sum|mean|average)s?$/i;
const THOUSANDS = /^[-+−]?[1-9]\d{0,2},\d{3}$/;

export function rowsOf(text: string): string[][] {
  const mark = ["\t", ";", ","].find((each) => text.includes(each)) ?? /\s+/;
  const split = (line: string) => (typeof mark === "string" ? line : line.trim()).split(mark);
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  if (!lines.length) throw new Refusal("There is no table here. Give a row for each block.");
  return lines.map((line) => split(line).map((cell) => cell.trim().replace(/^"|"$/g, "")));
}

export function guessed([first, ...rest]: string[][]): Layout {
  const isWord = (cell: string) => !isNumber(cell);
  const isNamed = BLOCKS.test(first[0]);
  const stem = (label: string) => label.replace(/\d+$/, "");
  // As `dose` is, above r1, r2 and r3.
  const isApart =
    rest.length > 1 &&
    rest.every(([label]) => stem(label) === stem(rest[0][0])) &&
    stem(first[0]) !== stem(rest[0][0]);
  const hasHeader = isNamed || first.slice(1).every(isWord) || (isWord(first[0]) && isApart);
  const body = hasHeader ? rest : [first, ...rest];
  const width = body[0]?.length ?? 0;
  const isNumbered = width > 2 && body.every((row, i) => +row[0] === +body[0][0] + i);
  const isShort = first.length === width - 1;
  const isWorded = body.every((row) => isWord(row[0]));
  return { hasHeader, hasLabels: isNamed || isShort || isWorded || (hasHeader && isNumbered) };
}

export function tableOf(all: string[][], { hasHeader, hasLabels }: Layout): Table {
  const [header, rows, start] = [hasHeader ? all[0] : undefined, all.slice(+hasHeader), +hasLabels];
  const width = rows[0]?.length ?? 0;
  if (width - start < 2 || rows.length > MOST_BLOCKS) {
    throw new Refusal(`Give at least 2 treatments, and from 1 to ${MOST_BLOCKS} blocks.`);
  }
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0 || (header && ![width, width - start].includes(header.length))) {
    throw new Refusal(`Row ${Math.max(ragged, 0) + 1} has the wrong length. Fill in every cell.`);
  }
  const table = {
    blocks: rows.map((row, i) => (start ? row[0] : String(i + 1))),
    treatments: header?.slice(start - width) ?? range(width - start).map((j) => `T${j + 1}`),
    cells: rows.map((row) => row.slice(start)),
  };
  const summary = [...table.treatments, ...table.blocks].find((name) => SUMMARY.test(name));
  if (summary) throw new Refusal(`“${summary}” looks like a summary. Remove it, or rename it.`);
  const commas = table.cells.flat().filter((cell) => cell.includes(","));
  if (commas.length && commas.every((cell) => THOUSANDS.test(cell))) {
    throw new Refusal(`The comma in ${commas[0]} could mark thousands. Remove it, or use a point.`);
  }
  return table;
}
