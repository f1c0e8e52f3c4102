// The SIMD kernels, in AssemblyScript. src/kernel/kernels.ts documents each, and scalar-kernels.ts is their twin,
// in the same order.
// Rebuild src/kernel/simd-binary.ts with `pnpm --filter @splitplane/geometry wasm`.

function splat(at: usize): v128 {
  return v128.load32_splat(at);
}

function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz));
}

function facesLight(planes: usize, x: v128, y: v128, z: v128, w: v128): v128 {
  const along = dot3(v128.load(planes), v128.load(planes, 16), v128.load(planes, 32), x, y, z);
  return f32x4.gt(f32x4.add(along, f32x4.mul(v128.load(planes, 48), w)), f32x4.splat(0));
}

function clusterFacing(planes: usize, x: v128, y: v128, z: v128, w: v128): v128 {
  const a = inline.always(facesLight(planes, x, y, z, w));
  const b = inline.always(facesLight(planes + 64, x, y, z, w));
  const c = inline.always(facesLight(planes + 128, x, y, z, w));
  const d = inline.always(facesLight(planes + 192, x, y, z, w));
  return v128.and(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)), i8x16.splat(1));
}

export function classify(planes: usize, first: u32, end: u32, light: usize, facing: usize): void {
  const x = splat(light);
  const y = splat(light + 4);
  const z = splat(light + 8);
  const w = splat(light + 12);
  for (let cluster = first; cluster < end; cluster++) {
    v128.store(facing + 16 * cluster, inline.always(clusterFacing(planes + 256 * cluster, x, y, z, w)));
  }
}

export function classifyByCones(
  planes: usize,
  cones: usize,
  row: u32,
  first: u32,
  end: u32,
  light: usize,
  facing: usize,
  mixed: usize,
): u32 {
  const x = splat(light);
  const y = splat(light + 4);
  const z = splat(light + 8);
  const w = splat(light + 12);
  const step = 4 * row;
  let count: u32 = 0;
  for (let group = first; group < end; group += 4) {
    const at = cones + 4 * group;
    const vx = f32x4.sub(x, f32x4.mul(v128.load(at + 4 * step), w));
    const vy = f32x4.sub(y, f32x4.mul(v128.load(at + 5 * step), w));
    const vz = f32x4.sub(z, f32x4.mul(v128.load(at + 6 * step), w));
    const along = dot3(v128.load(at), v128.load(at + step), v128.load(at + 2 * step), vx, vy, vz);
    const spread = f32x4.mul(v128.load(at + 3 * step), f32x4.sqrt(dot3(vx, vy, vz, vx, vy, vz)));
    const certain = f32x4.gt(f32x4.abs(along), f32x4.add(spread, f32x4.mul(v128.load(at + 7 * step), w)));
    let doubts = ~i32x4.bitmask(certain);
    let lit = i32x4.bitmask(f32x4.gt(along, f32x4.splat(0)));
    const stop = min(group + 4, end);
    for (let cluster = group; cluster < stop; cluster++) {
      v128.store(facing + 16 * cluster, i8x16.splat(i8(lit & 1)));
      store<u32>(mixed + 4 * count, cluster);
      count += doubts & 1;
      doubts >>= 1;
      lit >>= 1;
    }
  }
  for (let i: u32 = 0; i < count; i++) {
    const cluster = load<u32>(mixed + 4 * i);
    v128.store(facing + 16 * cluster, inline.always(clusterFacing(planes + 256 * cluster, x, y, z, w)));
  }
  return count;
}

export function scanEdges(edges: usize, first: u32, end: u32, facing: usize, out: usize): usize {
  let edge = edges + 16 * first;
  for (let code = 2 * first; code < 2 * end; code += 2) {
    const lit = u32(load<u8>(facing + load<u32>(edge)));
    store<u32>(out, code | lit);
    out += (lit ^ u32(load<u8>(facing + load<u32>(edge, 4)))) << 2;
    edge += 16;
  }
  return out;
}

export function scanClusters(edges: usize, starts: usize, mixed: usize, count: u32, facing: usize, out: usize): usize {
  for (let i: u32 = 0; i < count; i++) {
    const start = starts + 4 * load<u32>(mixed + 4 * i);
    out = inline.always(scanEdges(edges, load<u32>(start), load<u32>(start, 4), facing, out));
  }
  return out;
}

export function scanBorders(edges: usize, first: u32, end: u32, facing: usize, halves: u32, out: usize): usize {
  for (let e = first; e < end; e++) {
    const lit = u32(load<u8>(facing + load<u32>(edges + 16 * e)));
    store<u32>(out, (2 * e) | (lit ^ load<u32>(edges + 16 * e, 4)));
    out += ((halves >> lit) & 1) << 2;
  }
  return out;
}

function transform(c0: v128, c1: v128, c2: v128, c3: v128, vertex: usize): v128 {
  return f32x4.add(dot3(c0, c1, c2, splat(vertex), splat(vertex + 4), splat(vertex + 8)), c3);
}

function transformBy(m: usize, vertex: usize): v128 {
  return inline.always(transform(v128.load(m), v128.load(m, 16), v128.load(m, 32), v128.load(m, 48), vertex));
}

export function writeSides(
  edges: usize,
  codes: usize,
  count: u32,
  positions: usize,
  matrices: usize,
  flip: u32,
  out: usize,
): void {
  const n0 = v128.load(matrices);
  const n1 = v128.load(matrices, 16);
  const n2 = v128.load(matrices, 32);
  const n3 = v128.load(matrices, 48);
  const f0 = v128.load(matrices, 64);
  const f1 = v128.load(matrices, 80);
  const f2 = v128.load(matrices, 96);
  const f3 = v128.load(matrices, 112);
  for (let i: u32 = 0; i < count; i++) {
    const code = load<u32>(codes + 4 * i);
    const edge = edges + 16 * (code >> 1);
    const a = positions + 16 * load<u32>(edge, 8);
    const b = positions + 16 * load<u32>(edge, 12);
    const swap = ((code ^ flip) & 1) << 5;
    const nearA = inline.always(transform(n0, n1, n2, n3, a));
    const farA = inline.always(transform(f0, f1, f2, f3, a));
    const nearB = inline.always(transform(n0, n1, n2, n3, b));
    const farB = inline.always(transform(f0, f1, f2, f3, b));
    v128.store(out, nearA);
    v128.store(out - swap + 48, farA);
    v128.store(out + swap, nearB, 16);
    v128.store(out, farB, 32);
    out += 64;
  }
}

export function writeCaps(
  triangles: usize,
  first: u32,
  end: u32,
  facing: usize,
  halves: u32,
  skipped: usize,
  positions: usize,
  matrix: usize,
  flip: u32,
  out: usize,
): usize {
  for (let t = first; t < end; t++) {
    const lit = u32(load<u8>(facing + t));
    if (((halves >> lit) & 1) === 0 || (skipped !== 0 && load<u8>(skipped + t) !== 0)) continue;
    const corners = triangles + 12 * t;
    const swap = (lit ^ flip) << 4;
    v128.store(out, inline.always(transformBy(matrix, positions + 16 * load<u32>(corners))));
    v128.store(out + swap, inline.always(transformBy(matrix, positions + 16 * load<u32>(corners, 4))), 16);
    v128.store(out - swap + 32, inline.always(transformBy(matrix, positions + 16 * load<u32>(corners, 8))));
    out += 48;
  }
  return out;
}

function heightsInWindow(vertex: usize, window: v128): v128 {
  const xy = v128.load64_splat(vertex);
  return f32x4.add(f32x4.mul(xy, f32x4(1, 1, -1, -1)), f32x4.mul(splat(vertex + 12), window));
}

function heightAbove(side: u32, lanes: u32, vertex: usize, window: usize): f32 {
  const along = load<f32>(vertex + 4 * (side & lanes));
  return (side > lanes ? -along : along) + load<f32>(vertex, 12) * load<f32>(window + 4 * side);
}

export function cropPolygons(polygons: usize, end: usize, corners: u32, window: usize, lanes: u32, out: usize): usize {
  const offsets = v128.load(window);
  for (let polygon = polygons; polygon < end; polygon += 16 * corners) {
    let all = 15;
    let some = 0;
    for (let vertex = polygon; vertex < polygon + 16 * corners; vertex += 16) {
      const heights = lanes > 1 ? v128.load(vertex) : inline.always(heightsInWindow(vertex, offsets));
      const outside = i32x4.bitmask(f32x4.lt(heights, f32x4.splat(0)));
      all &= outside;
      some |= outside;
    }
    if (all !== 0) continue;
    let first = polygon;
    let stop = polygon + 16 * corners;
    for (; some !== 0 && stop > first; some &= some - 1) {
      const side = ctz(some);
      const start = first === window + 16 ? window + 272 : window + 16;
      let to = start;
      let a = v128.load(stop - 16);
      let heightA = inline.always(heightAbove(side, lanes, stop - 16, window));
      for (let vertex = first; vertex < stop; vertex += 16) {
        const b = v128.load(vertex);
        const heightB = inline.always(heightAbove(side, lanes, vertex, window));
        if (heightA < 0 !== heightB < 0) {
          const sum = f32x4.sub(f32x4.mul(a, f32x4.splat(heightB)), f32x4.mul(b, f32x4.splat(heightA)));
          v128.store(to, f32x4.div(sum, f32x4.splat(heightB - heightA)));
          to += 16;
        }
        v128.store(to, b);
        to += heightB < 0 ? 0 : 16;
        a = b;
        heightA = heightB;
      }
      first = start;
      stop = min(to, start + 128);
    }
    for (let vertex = first + 32; vertex < stop; vertex += 16) {
      v128.store(out, v128.load(first));
      v128.store(out, v128.load(vertex - 16), 16);
      v128.store(out, v128.load(vertex), 32);
      out += 48;
    }
  }
  return out;
}

export function cutShares(list: usize, end: usize, flip: u32, face: usize, out: usize): usize {
  let to = out;
  for (; list < end; list += 4) {
    const triangle = load<u32>(list);
    const lean = f32x4.mul(splat(triangle + 12), v128.load(face, 192));
    let some = 0;
    for (let at: usize = 0; at < 48; at += 16) {
      const vertex = triangle + (flip ? 32 - at : at);
      const corner = inline.always(transformBy(face, vertex));
      const least = inline.always(transformBy(face + 64, vertex));
      some |= i32x4.bitmask(f32x4.gt(corner, least));
      v128.store(face + at, f32x4.sub(corner, f32x4.mul(least, lean)), 208);
    }
    if (some === 15) to = cropPolygons(face + 208, face + 256, 3, face + 256, 3, to);
  }
  for (; out < to; out += 16) v128.store(out, inline.always(transformBy(face + 128, out)));
  return to;
}

export function morph(positions: usize, target: usize, count: u32, weight: usize): void {
  const scale = splat(weight);
  for (let at: usize = 0; at < 16 * count; at += 16) {
    v128.store(positions + at, f32x4.add(v128.load(positions + at), f32x4.mul(v128.load(target + at), scale)));
  }
}

export function skin(positions: usize, count: u32, bindings: usize, influences: u32, matrices: usize): void {
  for (let vertex = positions; vertex < positions + 16 * count; vertex += 16) {
    let sum = f32x4.splat(0);
    for (let i: u32 = 0; i < influences; i++) {
      const moved = inline.always(transformBy(matrices + 64 * load<u32>(bindings), vertex));
      sum = f32x4.add(sum, f32x4.mul(moved, splat(bindings + 4)));
      bindings += 8;
    }
    v128.store(vertex, sum);
  }
}

function rotated(v: v128): v128 {
  return v128.shuffle<f32>(v, v, 1, 2, 0, 3);
}

export function measure(triangles: usize, first: u32, end: u32, positions: usize, planes: usize, out: usize): void {
  let low = f32x4.splat(f32.MAX_VALUE);
  let high = f32x4.splat(-f32.MAX_VALUE);
  let volume: f32 = 0;
  for (let t = first; t < end; t++) {
    const a = v128.load(positions + 16 * load<u32>(triangles + 12 * t));
    const b = v128.load(positions + 16 * load<u32>(triangles + 12 * t, 4));
    const c = v128.load(positions + 16 * load<u32>(triangles + 12 * t, 8));
    low = f32x4.pmin(f32x4.pmin(low, a), f32x4.pmin(b, c));
    high = f32x4.pmax(f32x4.pmax(high, a), f32x4.pmax(b, c));
    const u = f32x4.sub(b, a);
    const v = f32x4.sub(c, a);
    const normal = rotated(f32x4.sub(f32x4.mul(u, rotated(v)), f32x4.mul(rotated(u), v)));
    const terms = f32x4.mul(normal, a);
    const along = f32x4.extract_lane(terms, 0) + f32x4.extract_lane(terms, 1) + f32x4.extract_lane(terms, 2);
    const plane = planes + 16 * (t & ~3) + 4 * (t & 3);
    store<f32>(plane, f32x4.extract_lane(normal, 0));
    store<f32>(plane, f32x4.extract_lane(normal, 1), 16);
    store<f32>(plane, f32x4.extract_lane(normal, 2), 32);
    store<f32>(plane, -along, 48);
    volume += along;
  }
  v128.store(out, low);
  v128.store(out, f32x4.replace_lane(high, 3, volume), 12);
}
