/** The user's table: its text, and the whole numbers that the mathematics works on. */

import type { Matrix } from "./mathematics/vectors";
import { range } from "./mathematics/vectors";

export interface Table {
  blocks: string[];
  treatments: string[];
  cells: string[][];
}

/** Each block less its least entry, in multiples of `unit`. */
export interface Lattice {
  rows: Matrix;
  unit: number;
  isRounded: boolean;
}

/** A table that cannot be shown, with a cause and a remedy for the user. */
export class Refusal extends Error {}

export const MOST_BLOCKS = 200;
const NUMBER = /^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

const plain = (cell: string): string => cell.trim().replace("−", "-").replace(",", ".");
export const isNumber = (cell: string): boolean => NUMBER.test(plain(cell));
export const numberIn = (cell: string): number => Number(plain(cell));

export function lattice(cells: string[][]): Lattice {
  const values = cells.map((row) => row.map(numberIn));
  const largest = Math.max(...values.flat().map(Math.abs));
  if (largest && !(1e-100 < largest && largest < 1e100)) {
    throw new Refusal("These numbers are too large or too small to draw. Change their units.");
  }
  const needed = cells.flat().map((cell) => {
    const [, decimals = "", exponent = "0"] = NUMBER.exec(plain(cell)) ?? [];
    return decimals.replace(/0+$/, "").length - Number(exponent);
  });
  // Totals must stay well within the 2^53 that a double counts exactly.
  const room = Math.floor(Math.log10(1e14 / cells.length / (largest || 1)));
  const places = Math.min(Math.max(...needed), room);
  const rows = values.map((row) => row.map((a) => Math.round(a * 10 ** places)));
  return {
    rows: rows.map((row) => row.map((a) => a - Math.min(...row))),
    unit: 10 ** -places,
    isRounded: places < Math.max(...needed),
  };
}

/** A row for each block, with or without a header and a first column of labels. */
export function parsed(text: string): Table {
  const mark = ["\t", ";", ","].find((each) => text.includes(each)) ?? /\s+/;
  const split = (line: string) => (typeof mark === "string" ? line : line.trim()).split(mark);
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim());
  const rows = lines.map((line) => split(line).map((cell) => cell.trim().replace(/^"|"$/g, "")));
  if (!rows.length) throw new Refusal("There is no table here. Give a row for each block.");
  const isWord = (cell: string) => !isNumber(cell);
  const [corner, ...others] = rows[0];
  const isNamed = /^(block|subject|id|)$/i.test(corner);
  const header = isNamed || others.every(isWord) ? rows.shift() : undefined;
  const width = rows[0]?.length ?? 0;
  const isNumbered = header && width > 2 && rows.every((row, i) => row[0] === String(i + 1));
  const isShort = header?.length === width - 1;
  const start = +Boolean(isNamed || isShort || isNumbered || rows.every((row) => isWord(row[0])));
  if (width - start < 2 || rows.length > MOST_BLOCKS) {
    throw new Refusal(`Give at least 2 treatments, and from 1 to ${MOST_BLOCKS} blocks.`);
  }
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0 || (header && !isShort && header.length !== width)) {
    throw new Refusal(`Row ${Math.max(ragged, 0) + 1} has the wrong length. Fill in every cell.`);
  }
  return {
    blocks: rows.map((row, i) => (start ? row[0] : String(i + 1))),
    treatments: header?.slice(isShort ? 0 : start) ?? range(width - start).map((j) => `T${j + 1}`),
    cells: rows.map((row) => row.slice(start)),
  };
}

export function written({ blocks, treatments, cells }: Table): string {
  const lines = [["block", ...treatments], ...cells.map((row, i) => [blocks[i], ...row])];
  return lines.map((line) => line.join("\t")).join("\n");
}
