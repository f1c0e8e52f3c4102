export function least3(a: v128, b: v128, c: v128): v128 {
  return f32x4.pmin(f32x4.pmin(a, b), c);
}

export function most3(a: v128, b: v128, c: v128): v128 {
  return f32x4.pmax(f32x4.pmax(a, b), c);
}

/** Twice the signed area between two vectors' x and y. */
export function crossXY(u: v128, v: v128): f32 {
  const products = f32x4.mul(u, f32x4.shuffle(v, v, 1, 0, 2, 3));
  return f32x4.extract_lane(products, 0) - f32x4.extract_lane(products, 1);
}

export function sumXY(v: v128): f32 {
  return f32x4.extract_lane(v, 0) + f32x4.extract_lane(v, 1);
}
