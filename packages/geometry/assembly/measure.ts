import {
  CORNER_A,
  CORNER_B,
  CORNER_C,
  MEASURED_GREATEST,
  MEASURED_LEAST,
  MEASURED_VOLUME,
  PLANE_GROUP_BYTES,
  PLANE_W,
  PLANE_X,
  PLANE_Y,
  PLANE_Z,
  TRIANGLE_BYTES,
  VERTEX_BYTES,
} from '../src/kernel/layout';

/** x, y, z become y, z, x. */
function rotated(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 1, 2, 0, 3);
}

export function measure(triangles: usize, first: u32, end: u32, positions: usize, planes: usize, out: usize): void {
  let least = f32x4.splat(f32.MAX_VALUE);
  let greatest = f32x4.splat(-f32.MAX_VALUE);
  let volume: f32 = 0;
  for (let t = first; t < end; t++) {
    const corners = triangles + t * TRIANGLE_BYTES;
    const a = v128.load(positions + load<u32>(corners, CORNER_A) * VERTEX_BYTES);
    const b = v128.load(positions + load<u32>(corners, CORNER_B) * VERTEX_BYTES);
    const c = v128.load(positions + load<u32>(corners, CORNER_C) * VERTEX_BYTES);
    least = f32x4.pmin(f32x4.pmin(least, a), f32x4.pmin(b, c));
    greatest = f32x4.pmax(f32x4.pmax(greatest, a), f32x4.pmax(b, c));
    const u = f32x4.sub(b, a);
    const v = f32x4.sub(c, a);
    const normal = rotated(f32x4.sub(f32x4.mul(u, rotated(v)), f32x4.mul(rotated(u), v)));
    const terms = f32x4.mul(normal, a);
    const along = f32x4.extract_lane(terms, 0) + f32x4.extract_lane(terms, 1) + f32x4.extract_lane(terms, 2);
    const plane = planes + (t >> 2) * PLANE_GROUP_BYTES + 4 * (t & 3);
    store<f32>(plane, f32x4.extract_lane(normal, 0), PLANE_X);
    store<f32>(plane, f32x4.extract_lane(normal, 1), PLANE_Y);
    store<f32>(plane, f32x4.extract_lane(normal, 2), PLANE_Z);
    store<f32>(plane, -along, PLANE_W);
    volume += along;
  }
  // Each store overwrites the unused fourth lane of the one before.
  v128.store(out, least, MEASURED_LEAST);
  v128.store(out, greatest, MEASURED_GREATEST);
  store<f32>(out, volume, MEASURED_VOLUME);
}
