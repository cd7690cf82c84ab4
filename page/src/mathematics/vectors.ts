/** Small dense vectors and matrices, and permutations. */

export type Vector = number[];
export type Matrix = Vector[];

export const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);
export const sum = (v: Vector): number => v.reduce((total, a) => total + a, 0);
export const dot = (v: Vector, w: Vector): number => v.reduce((s, a, j) => s + a * w[j], 0);
export const norm = (v: Vector): number => Math.hypot(...v);
export const times = (c: number, v: Vector): Vector => v.map((a) => c * a);
export const plus = (v: Vector, w: Vector, c = 1): Vector => v.map((a, j) => a + c * w[j]);
export const centred = (v: Vector): Vector => v.map((a) => a - sum(v) / v.length);
export const ascending = (v: Vector): Vector => [...v].sort((a, z) => a - z);
export const apply = (m: Matrix, v: Vector): Vector => m.map((row) => dot(row, v));
export const transposed = (m: Matrix): Matrix => m[0].map((_, j) => m.map((row) => row[j]));
export const columnSums = (m: Matrix): Vector => transposed(m).map(sum);
export const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
export const choose = (n: number, r: number): number =>
  factorial(n) / factorial(r) / factorial(n - r);

/** The indices that sort a vector. */
export const order = (v: Vector): number[] => range(v.length).sort((i, j) => v[i] - v[j]);

export function permutations<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((first, i) =>
    permutations(items.filter((_, j) => j !== i)).map((rest) => [first, ...rest]),
  );
}

/** Rows that are an orthonormal basis of the k-vectors whose sum is 0 (Helmert's contrasts). */
export function contrasts(k: number): Matrix {
  return range(k - 1).map((l) =>
    range(k).map((j) => (j <= l ? -1 : j === l + 1 ? j : 0) / Math.sqrt((l + 1) * (l + 2))),
  );
}

/** The lower triangle L with LLᵀ = m. A pivot that rounding has eaten is kept just above 0. */
export function cholesky(m: Matrix): Matrix {
  const least = 1e-16 * sum(m.map((row, j) => row[j])) + 1e-300;
  const lower = m.map((row) => row.map(() => 0));
  m.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - dot(lower[i].slice(0, j), lower[j]);
      lower[i][j] = i === j ? Math.sqrt(Math.max(rest, least)) : rest / lower[j][j];
    }
  });
  return lower;
}

/** For a matrix that is symmetric and positive definite. */
export function solve(m: Matrix, v: Vector): Vector {
  const [lower, x] = [cholesky(m), [...v]];
  for (let i = 0; i < x.length; i++) x[i] = (x[i] - dot(x.slice(0, i), lower[i])) / lower[i][i];
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= lower[j][i] * x[j];
    x[i] /= lower[i][i];
  }
  return x;
}
