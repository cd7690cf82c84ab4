/** The user's table: its text, and the whole numbers that the mathematics works on. */

import type { Matrix } from "./mathematics/vectors";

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

export function written({ blocks, treatments, cells }: Table): string {
  const lines = [["block", ...treatments], ...cells.map((row, i) => [blocks[i], ...row])];
  return lines.map((line) => line.join("\t")).join("\n");
}
