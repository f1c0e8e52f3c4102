import { transform } from '../../geometry/assembly/vector';
import {
  BEYOND_ANY_SIDE,
  PROJECTION_FIRST_TEXEL,
  PROJECTION_HOLE,
  PROJECTION_LEAST_SAFE,
  PROJECTION_LEAST_W,
  PROJECTION_MATRIX,
  PROJECTION_MOST_SAFE,
  PROJECTION_PAD,
  PROJECTION_PAD_PER_DEPTH,
  PROJECTION_PIVOT,
  PROJECTION_SLACK,
  PROJECTION_SLACK_PER_SQUARE,
  PROJECTION_WINDOW,
  TRIANGLE_BYTES,
  TRIANGLE_IS_CLIPPED,
  TRIANGLE_IS_SOLID,
  TRIANGLE_PAD,
  TRIANGLE_SLACK,
  UNSAFE,
  VERTEX_BYTES,
  VERTEX_CODE,
} from '../src/kernel/records';
import { crossXY, least3, most3, sumXY } from './lanes';

export function transformVertices(positions: usize, count: u32, matrix: usize, out: usize): void {
  for (let at: usize = 0; at < <usize>(VERTEX_BYTES * count); at += VERTEX_BYTES) {
    v128.store(out + at, inline.always(transform(matrix, positions + at)));
  }
}

export function projectVertices(positions: usize, count: u32, projection: usize, out: usize): void {
  // The four lanes are the four sides, each turned so that outside is less.
  const inwards = f32x4(1, 1, -1, -1);
  const window = f32x4.mul(v128.load(projection, PROJECTION_WINDOW), inwards);
  const leastSafe = load<f32>(projection, PROJECTION_LEAST_SAFE);
  const mostSafe = load<f32>(projection, PROJECTION_MOST_SAFE);
  const safe = f32x4(leastSafe, leastSafe, -mostSafe, -mostSafe);
  const leastW = v128.load32_splat(projection, PROJECTION_LEAST_W);
  const padPerDepth = v128.load32_splat(projection, PROJECTION_PAD_PER_DEPTH);
  for (let at: usize = 0; at < <usize>(VERTEX_BYTES * count); at += VERTEX_BYTES) {
    const vertex = inline.always(transform(projection + PROJECTION_MATRIX, positions + at));
    const w = f32x4.shuffle(vertex, vertex, 3, 3, 3, 3);
    const sides = f32x4.mul(f32x4.shuffle(vertex, vertex, 0, 1, 0, 1), inwards);
    const pad = f32x4.mul(padPerDepth, f32x4.abs(f32x4.shuffle(vertex, vertex, 2, 2, 2, 2)));
    const beyond = i32x4.bitmask(f32x4.lt(f32x4.add(sides, pad), f32x4.mul(window, w)));
    const isUnsafe = v128.any_true(v128.or(f32x4.lt(sides, f32x4.mul(safe, w)), f32x4.lt(w, leastW)));
    v128.store(out + at, f32x4.div(vertex, w));
    store<i32>(out + at, beyond | (isUnsafe ? UNSAFE : 0), VERTEX_CODE);
  }
}

export function projectTriangles(
  triangles: usize,
  entries: usize,
  count: u32,
  vertices: usize,
  projection: usize,
  winding: i32,
  out: usize,
  unsafe: usize,
): usize {
  const firstTexel = load<i32>(projection, PROJECTION_FIRST_TEXEL);
  const hole = f32x4.mul(v128.load(projection, PROJECTION_HOLE), f32x4(1, 1, -1, -1));
  const pivot = f32x4(0, 0, load<f32>(projection, PROJECTION_PIVOT), 0);
  for (let t: u32 = 0; t < count; t++, triangles += 12, entries += 12) {
    const atA = vertices + VERTEX_BYTES * load<u32>(triangles);
    const atB = vertices + VERTEX_BYTES * load<u32>(triangles, 4);
    const atC = vertices + VERTEX_BYTES * load<u32>(triangles, 8);
    const codeA = load<i32>(atA, VERTEX_CODE);
    const codeB = load<i32>(atB, VERTEX_CODE);
    const codeC = load<i32>(atC, VERTEX_CODE);
    if (codeA & codeB & codeC & BEYOND_ANY_SIDE) continue;
    if ((codeA | codeB | codeC) & UNSAFE) {
      store<u32>(unsafe, t);
      unsafe += 4;
      continue;
    }
    // A code, read as a float, is so small that arithmetic on it is slow. The corners' texels take its place first.
    const entryA = load<i32>(entries);
    const a = f32x4.replace_lane(v128.load(atA), 3, <f32>(entryA < 0 ? entryA - firstTexel : entryA + firstTexel));
    const b = f32x4.replace_lane(v128.load(atB), 3, <f32>(load<i32>(entries, 4) + firstTexel));
    const c = f32x4.replace_lane(v128.load(atC), 3, <f32>(load<i32>(entries, 8) + firstTexel));
    const low = least3(a, b, c);
    const high = most3(a, b, c);
    const depth = f32x4.extract_lane(f32x4.pmax(f32x4.neg(low), high), 2);
    const pad = load<f32>(projection, PROJECTION_PAD) + load<f32>(projection, PROJECTION_PAD_PER_DEPTH) * depth;
    const slack =
      load<f32>(projection, PROJECTION_SLACK) + load<f32>(projection, PROJECTION_SLACK_PER_SQUARE) * depth * depth;
    v128.store(out, f32x4.add(a, pivot));
    v128.store(out, f32x4.add(b, pivot), VERTEX_BYTES);
    v128.store(out, f32x4.add(c, pivot), 2 * VERTEX_BYTES);
    store<f32>(out, pad, TRIANGLE_PAD);
    store<f32>(out, slack, TRIANGLE_SLACK);
    store<u32>(out, <u32>(entryA >= 0), TRIANGLE_IS_SOLID);
    store<u32>(out, 0, TRIANGLE_IS_CLIPPED);
    // Half of a closed shell fails this test, at random, so it moves the cursor rather than branching.
    const area = <f32>winding * crossXY(f32x4.sub(b, a), f32x4.sub(c, a));
    const mayFace = area >= -2 * pad * (sumXY(f32x4.sub(high, low)) + 4 * pad);
    const reach = f32x4.add(f32x4.shuffle(high, f32x4.neg(low), 0, 1, 4, 5), f32x4.splat(pad));
    out += TRIANGLE_BYTES * (<i32>mayFace | <i32>i32x4.all_true(f32x4.ge(reach, hole)));
  }
  store<i32>(unsafe, -1);
  return out;
}
