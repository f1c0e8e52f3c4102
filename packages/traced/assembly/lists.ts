import {
  BIN_BYTES,
  BIN_DARK,
  BIN_FIRST_LINK,
  CENSUS_AREA,
  CENSUS_COVERING,
  CENSUS_DEEPEST,
  CENSUS_PAD,
  CENSUS_PARTIAL,
  CENSUS_SHALLOWEST,
  CENSUS_SPAN,
  GRID_SIZE,
  GRID_X,
  LINK_COVERS,
  LINK_NEAR,
  LINK_NEXT,
  LINK_TRIANGLE,
  MOST_SORTED,
  TRIANGLE_PAD,
  VERTEX_BYTES,
  VERTEX_CODE,
} from '../src/kernel/records';
import { CELL_DARK, CELL_RESOLUTION, CELL_START, ENTRY_A, ENTRY_B, ENTRY_C, ENTRY_NEXT, TEXEL } from '../src/layout';
import { NEVER } from '../src/limits';
import { crossXY, least3, most3, sumXY } from './lanes';

const FLOAT = 4;
const TEXEL_BYTES = FLOAT * TEXEL;

export function takeCensus(bin: usize, grid: usize, out: usize): void {
  const size = load<f32>(grid, GRID_SIZE);
  const corner = v128.load64_zero(grid, GRID_X);
  const opposite = f32x4.add(corner, f32x4.splat(size));
  const dark = load<f32>(bin, BIN_DARK);
  let covering = 0;
  let partial = 0;
  let span: f32 = 0;
  let area: f32 = 0;
  let pad: f32 = 0;
  let shallowest = f32x4.splat(<f32>NEVER);
  let deepest = f32x4.splat(-(<f32>NEVER));
  for (let link = load<u32>(bin, BIN_FIRST_LINK); link; link = load<u32>(link, LINK_NEXT)) {
    if (load<f32>(link, LINK_NEAR) > dark) continue;
    shallowest = f32x4.pmin(shallowest, v128.load32_splat(link, LINK_NEAR));
    deepest = f32x4.pmax(deepest, v128.load32_splat(link, LINK_NEAR));
    if (load<u32>(link, LINK_COVERS)) {
      covering++;
      continue;
    }
    const triangle = load<u32>(link, LINK_TRIANGLE);
    const a = v128.load(triangle);
    const b = v128.load(triangle, VERTEX_BYTES);
    const c = v128.load(triangle, 2 * VERTEX_BYTES);
    const within = f32x4.sub(f32x4.pmin(most3(a, b, c), opposite), f32x4.pmax(least3(a, b, c), corner));
    const extent = f32x4.pmax(within, f32x4.splat(0));
    const whole = abs(crossXY(f32x4.sub(b, a), f32x4.sub(c, a)));
    const box = f32x4.extract_lane(extent, 0) * f32x4.extract_lane(extent, 1);
    partial++;
    span += sumXY(extent);
    pad += load<f32>(triangle, TRIANGLE_PAD);
    area += f32x4.extract_lane(f32x4.pmin(f32x4.splat(whole), f32x4.splat(box)), 0);
  }
  store<f32>(out, <f32>covering, CENSUS_COVERING);
  store<f32>(out, <f32>partial, CENSUS_PARTIAL);
  store<f32>(out, span / size, CENSUS_SPAN);
  store<f32>(out, pad / size, CENSUS_PAD);
  store<f32>(out, area / (2 * size * size), CENSUS_AREA);
  store<f32>(out, f32x4.extract_lane(shallowest, 0), CENSUS_SHALLOWEST);
  store<f32>(out, f32x4.extract_lane(deepest, 0), CENSUS_DEEPEST);
}

/** Returns the address after the list, or 0 once it has more than `longest` entries. */
function gatherNearestFirst(bin: usize, longest: u32, list: usize): usize {
  const dark = load<f32>(bin, BIN_DARK);
  let count: u32 = 0;
  for (let link = load<u32>(bin, BIN_FIRST_LINK); link; link = load<u32>(link, LINK_NEXT)) {
    const near = load<f32>(link, LINK_NEAR);
    if (near > dark) continue;
    if (count === longest) return 0;
    let at = list + TEXEL_BYTES * count;
    const stop = at - TEXEL_BYTES * min(count, MOST_SORTED);
    for (; at > stop && load<f32>(at - TEXEL_BYTES, FLOAT * ENTRY_NEXT) > near; at -= TEXEL_BYTES) {
      v128.store(at, v128.load(at - TEXEL_BYTES));
    }
    const triangle = load<u32>(link, LINK_TRIANGLE);
    let entry = f32x4.splat(near);
    entry = v128.load32_lane(triangle, entry, <u8>ENTRY_A, VERTEX_CODE);
    entry = v128.load32_lane(triangle, entry, <u8>ENTRY_B, VERTEX_BYTES + VERTEX_CODE);
    entry = v128.load32_lane(triangle, entry, <u8>ENTRY_C, 2 * VERTEX_BYTES + VERTEX_CODE);
    v128.store(at, entry);
    count++;
  }
  return list + TEXEL_BYTES * count;
}

/** `lit` is in every lane. */
function writeCell(cell: usize, bin: usize, start: i32, lit: v128): void {
  const withStart = f32x4.replace_lane(lit, <u8>CELL_START, <f32>start);
  const withDark = v128.load32_lane(bin, withStart, <u8>CELL_DARK, BIN_DARK);
  v128.store(cell, f32x4.replace_lane(withDark, <u8>CELL_RESOLUTION, 0));
}

export function writeLists(
  bins: usize,
  count: u32,
  longest: u32,
  page: usize,
  firstCell: u32,
  top: u32,
  crowded: usize,
): u32 {
  for (let i: u32 = 0; i < count; i++) {
    const bin = bins + BIN_BYTES * i;
    const cell = page + TEXEL_BYTES * (firstCell + i);
    if (!load<u32>(bin, BIN_FIRST_LINK)) {
      inline.always(writeCell(cell, bin, top, f32x4.splat(<f32>NEVER)));
      continue;
    }
    const list = page + TEXEL_BYTES * top;
    const end = inline.always(gatherNearestFirst(bin, longest, list));
    if (!end) {
      store<u32>(crowded, i);
      crowded += 4;
      continue;
    }
    let rest = f32x4.splat(<f32>NEVER);
    for (let at = end - TEXEL_BYTES; at >= list; at -= TEXEL_BYTES) {
      const near = v128.load32_splat(at, FLOAT * ENTRY_NEXT);
      store<f32>(at, f32x4.extract_lane(rest, 0), FLOAT * ENTRY_NEXT);
      rest = f32x4.pmin(rest, near);
    }
    inline.always(writeCell(cell, bin, top, rest));
    top += <u32>(end - list) / TEXEL_BYTES;
  }
  store<i32>(crowded, -1);
  return top;
}
