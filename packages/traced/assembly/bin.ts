import {
  BIN_BYTES,
  BIN_DARK,
  BIN_FIRST_LINK,
  GRID_BINS,
  GRID_END_LINK,
  GRID_FIRST_LINK,
  GRID_RESOLUTION,
  GRID_SIZE,
  GRID_X,
  LINK_BYTES,
  LINK_COVERS,
  LINK_NEAR,
  LINK_NEXT,
  LINK_TRIANGLE,
  TRIANGLE_BYTES,
  TRIANGLE_IS_SOLID,
  TRIANGLE_PAD,
  TRIANGLE_SLACK,
  VERTEX_BYTES,
} from '../src/kernel/records';
import { NEVER, ROUNDING } from '../src/limits';
import { crossXY, least3, most3, sumXY } from './lanes';

/** The bits of a mask that stand for a triangle's three edges. The fourth lane is its depth. */
const EDGES = 7;

function addLink(bin: usize, link: usize, triangle: usize, near: f32, covers: bool): usize {
  if (near > load<f32>(bin, BIN_DARK)) return link;
  store<u32>(link, load<u32>(bin, BIN_FIRST_LINK), LINK_NEXT);
  store<u32>(link, <u32>triangle, LINK_TRIANGLE);
  store<f32>(link, near, LINK_NEAR);
  store<u32>(link, <u32>covers, LINK_COVERS);
  store<u32>(bin, <u32>link, BIN_FIRST_LINK);
  return link + LINK_BYTES;
}

function binTriangle(triangle: usize, grid: usize, perUnit: f32, link: usize): usize {
  const resolution = load<i32>(grid, GRID_RESOLUTION);
  const bins = <usize>load<u32>(grid, GRID_BINS);
  const corner = v128.load64_zero(grid, GRID_X);
  const scale = f32x4(perUnit, perUnit, 1, 0);
  const a = f32x4.mul(f32x4.sub(v128.load(triangle), corner), scale);
  const b = f32x4.mul(f32x4.sub(v128.load(triangle, VERTEX_BYTES), corner), scale);
  const c = f32x4.mul(f32x4.sub(v128.load(triangle, 2 * VERTEX_BYTES), corner), scale);
  const pad = perUnit * load<f32>(triangle, TRIANGLE_PAD);
  const slack = load<f32>(triangle, TRIANGLE_SLACK);
  const low = least3(a, b, c);
  const high = most3(a, b, c);
  const zero = f32x4.splat(0);
  const side = f32x4.splat(<f32>resolution);
  const box = f32x4.add(f32x4.shuffle(low, high, 0, 1, 4, 5), f32x4(-pad, -pad, pad + 1, pad + 1));
  const range = i32x4.trunc_sat_f32x4_s(f32x4.pmin(f32x4.pmax(box, zero), side));
  const firstX = i32x4.extract_lane(range, 0);
  const firstY = i32x4.extract_lane(range, 1);
  const endX = i32x4.extract_lane(range, 2);
  const endY = i32x4.extract_lane(range, 3);
  if (firstX >= endX || firstY >= endY) return link;
  const cells = (endX - firstX) * (endY - firstY);
  if (link + LINK_BYTES * cells > <usize>load<u32>(grid, GRID_END_LINK)) return 0;

  const nearest = f32x4.extract_lane(low, 2) - slack;
  const extent = f32x4.sub(high, low);
  const span = sumXY(extent);
  if (cells <= 2 && span < 2) {
    link = inline.always(addLink(bins + BIN_BYTES * (firstY * resolution + firstX), link, triangle, nearest, false));
    if (cells === 1) return link;
    return inline.always(
      addLink(bins + BIN_BYTES * ((endY - 1) * resolution + endX - 1), link, triangle, nearest, false),
    );
  }

  const ab = f32x4.sub(b, a);
  const ac = f32x4.sub(c, a);
  const area = crossXY(ab, ac);
  const perArea = <f32>1 / (abs(area) + <f32>(1 / NEVER));
  const winding = f32x4.splat(copysign<f32>(1, area));
  const xy = f32x4.shuffle(a, b, 0, 4, 1, 5);
  const xs = f32x4.shuffle(xy, c, 0, 1, 4, 0);
  const ys = f32x4.shuffle(xy, c, 2, 3, 5, 2);
  const slope = f32x4.sub(
    f32x4.mul(ac, f32x4.shuffle(ab, ab, 2, 2, 2, 2)),
    f32x4.mul(ab, f32x4.shuffle(ac, ac, 2, 2, 2, 2)),
  );
  const planeError = <f32>ROUNDING * span * span * f32x4.extract_lane(extent, 2) * perArea;
  const hasPlane = <f32>ROUNDING * span * span * perArea < 1;
  const perSlope = hasPlane ? perArea : 0;
  const edgesX = f32x4.sub(ys, f32x4.shuffle(ys, ys, 1, 2, 0, 3));
  const edgesY = f32x4.sub(f32x4.shuffle(xs, xs, 1, 2, 0, 3), xs);
  const perX = f32x4.mul(f32x4.replace_lane(edgesX, 3, f32x4.extract_lane(slope, 1) * perSlope), winding);
  const perY = f32x4.mul(f32x4.replace_lane(edgesY, 3, -f32x4.extract_lane(slope, 0) * perSlope), winding);
  const spread = f32x4.add(
    f32x4.mul(f32x4.add(f32x4.abs(perX), f32x4.abs(perY)), f32x4.splat(0.5 + pad)),
    f32x4.replace_lane(zero, 3, (hasPlane ? planeError : f32x4.extract_lane(extent, 2)) + slack),
  );
  const atA = f32x4.replace_lane(zero, 3, f32x4.extract_lane(a, 2));
  const isSolid = load<u32>(triangle, TRIANGLE_IS_SOLID);
  const farthest = f32x4.extract_lane(high, 2) + slack;
  const one = f32x4.splat(1);
  const firstMiddle = f32x4.splat(<f32>firstX + 0.5);
  let middleY = f32x4.splat(<f32>firstY + 0.5);
  for (let y = firstY; y < endY; y++, middleY = f32x4.add(middleY, one)) {
    const row = f32x4.add(f32x4.mul(perY, f32x4.sub(middleY, ys)), atA);
    let middleX = firstMiddle;
    for (let x = firstX; x < endX; x++, middleX = f32x4.add(middleX, one)) {
      const middle = f32x4.add(f32x4.mul(perX, f32x4.sub(middleX, xs)), row);
      const most = f32x4.add(middle, spread);
      if (i32x4.bitmask(f32x4.lt(most, zero)) & EDGES) continue;
      const least = f32x4.sub(middle, spread);
      const covers = (i32x4.bitmask(f32x4.gt(least, zero)) & EDGES) === EDGES;
      const bin = bins + BIN_BYTES * (y * resolution + x);
      const near = f32x4.extract_lane(f32x4.pmax(least, f32x4.splat(nearest)), 3);
      link = inline.always(addLink(bin, link, triangle, near, covers));
      if (!covers || !isSolid) continue;
      const far = f32x4.pmin(f32x4.pmin(most, f32x4.splat(farthest)), v128.load32_splat(bin, BIN_DARK));
      store<f32>(bin, f32x4.extract_lane(far, 3), BIN_DARK);
    }
  }
  return link;
}

function binsPerUnit(grid: usize): f32 {
  return <f32>load<i32>(grid, GRID_RESOLUTION) / load<f32>(grid, GRID_SIZE);
}

export function binTriangles(first: usize, end: usize, grid: usize): usize {
  const perUnit = binsPerUnit(grid);
  let top = <usize>load<u32>(grid, GRID_FIRST_LINK);
  for (let triangle = first; triangle < end && top; triangle += TRIANGLE_BYTES) {
    top = binTriangle(triangle, grid, perUnit, top);
  }
  return top;
}

export function divideBin(bin: usize, grid: usize): usize {
  const resolution = load<i32>(grid, GRID_RESOLUTION);
  const bins = <usize>load<u32>(grid, GRID_BINS);
  const dark = load<f32>(bin, BIN_DARK);
  for (let at = bins; at < bins + BIN_BYTES * resolution * resolution; at += BIN_BYTES) {
    store<u32>(at, 0, BIN_FIRST_LINK);
    store<f32>(at, dark, BIN_DARK);
  }
  const perUnit = binsPerUnit(grid);
  let top = <usize>load<u32>(grid, GRID_FIRST_LINK);
  for (let link = load<u32>(bin, BIN_FIRST_LINK); link && top; link = load<u32>(link, LINK_NEXT)) {
    if (load<f32>(link, LINK_NEAR) <= dark) top = binTriangle(load<u32>(link, LINK_TRIANGLE), grid, perUnit, top);
  }
  return top;
}
