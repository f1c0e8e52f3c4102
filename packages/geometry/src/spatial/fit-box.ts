// Boxes that lie along a mesh's own axes. Volumes are clamped by them, so they repay being tight.
import { PADDING } from './box.ts';

const WORLD_AXES = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** Eigenvectors of a symmetric 3x3 matrix, as rows, by Jacobi rotations. Destroys `m`. */
function principalAxes(m: number[]): number[] {
  const axes = WORLD_AXES.slice();
  const rotate = (values: number[], i: number, j: number, cos: number, sin: number): void => {
    const first = values[i];
    values[i] = cos * first + sin * values[j];
    values[j] = cos * values[j] - sin * first;
  };
  for (let step = 0; step < 15; step++) {
    const p = step % 3;
    const q = (p + 1) % 3;
    // The smaller of the two angles that serve: the larger swaps axes, and the sweep would not converge.
    const angle = Math.atan((2 * m[3 * p + q]) / (m[4 * p] - m[4 * q]) || 0) / 2;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let k = 0; k < 3; k++) rotate(m, 3 * p + k, 3 * q + k, cos, sin);
    for (let k = 0; k < 3; k++) rotate(m, 3 * k + p, 3 * k + q, cos, sin);
    for (let k = 0; k < 3; k++) rotate(axes, 3 * p + k, 3 * q + k, cos, sin);
  }
  return axes;
}

function spanAlong(axes: number[], positions: ArrayLike<number>, vertices: ArrayLike<number>, stride: number) {
  return [0, 3, 6].map((at) => {
    const axis = axes.slice(at, at + 3);
    const [x, y, z] = axis;
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < vertices.length; i++) {
      const v = stride * vertices[i];
      const along = x * positions[v] + y * positions[v + 1] + z * positions[v + 2];
      if (along < low) low = along;
      if (along > high) high = along;
    }
    return { axis, middle: (low + high) / 2, half: (high - low) / 2 };
  });
}

function covariance(positions: ArrayLike<number>, vertices: ArrayLike<number>, stride: number): number[] {
  const origin = stride * vertices[0];
  const sums = [0, 0, 0];
  const products = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < vertices.length; i++) {
    const v = stride * vertices[i];
    for (let j = 0; j < 3; j++) {
      const offset = positions[v + j] - positions[origin + j];
      sums[j] += offset;
      for (let k = 0; k < 3; k++) products[3 * j + k] += offset * (positions[v + k] - positions[origin + k]);
    }
  }
  return products.map((product, i) => product - (sums[i % 3] * sums[Math.floor(i / 3)]) / vertices.length);
}

/** Fits a box around at least one vertex: along their principal axes or the coordinate axes, whichever is tighter. Its longest axis comes first. */
export function fitBox(
  positions: ArrayLike<number>,
  vertices: ArrayLike<number>,
  out: Float64Array,
  at = 0,
  stride = 3,
): void {
  const [aligned, turned] = [WORLD_AXES, principalAxes(covariance(positions, vertices, stride))].map((axes) =>
    spanAlong(axes, positions, vertices, stride).sort((a, b) => b.half - a.half),
  );
  const area = ([a, b, c]: typeof aligned): number => a.half * b.half + b.half * c.half + c.half * a.half;
  const spans = area(turned) < area(aligned) ? turned : aligned;
  const padding = PADDING * (spans[0].half + Math.hypot(...spans.map((span) => span.middle))) + 1e-30;
  out.fill(0, at, at + 3);
  spans.forEach(({ axis, middle, half }, i) => {
    for (let k = 0; k < 3; k++) {
      out[at + k] += axis[k] * middle;
      out[at + 3 + 3 * i + k] = axis[k] * (half + padding);
    }
  });
}
