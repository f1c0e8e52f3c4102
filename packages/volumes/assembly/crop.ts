// Sutherland and Hodgman's clipping, against the four edges of a window: left, bottom, right and top.
import { splat } from '../../geometry/assembly/vector';
import { VERTEX_BYTES, VERTEX_W } from '../../geometry/src/kernel/layout';
import {
  DRAWN_TRIANGLE_BYTES,
  MOST_CROPPED_CORNERS,
  WINDOW_EDGES,
  WINDOW_POLYGON,
  WINDOW_SPARE_POLYGON,
} from '../src/kernel/layout';

const ALL_EDGES = 0b1111;

/** A bit for each edge that the vertex is outside of. */
function outcode(vertex: usize, edges: v128): i32 {
  const xy = f32x4.mul(v128.load64_splat(vertex), f32x4(1, 1, -1, -1));
  return i32x4.bitmask(f32x4.lt(f32x4.add(xy, f32x4.mul(splat(vertex + VERTEX_W), edges)), f32x4.splat(0)));
}

function heightInside(edge: u32, vertex: usize, window: usize): f32 {
  const along = load<f32>(vertex + (edge & 1) * sizeof<f32>());
  const offset = load<f32>(window + edge * sizeof<f32>(), WINDOW_EDGES);
  return (edge > 1 ? -along : along) + load<f32>(vertex, VERTEX_W) * offset;
}

/** Writes what is left inside one edge of the polygon from `first` up to `end`, and returns where that ends. */
function cropToEdge(first: usize, end: usize, edge: u32, window: usize, out: usize): usize {
  let to = out;
  let a = v128.load(end - VERTEX_BYTES);
  let heightA = inline.always(heightInside(edge, end - VERTEX_BYTES, window));
  for (let vertex = first; vertex < end; vertex += VERTEX_BYTES) {
    const b = v128.load(vertex);
    const heightB = inline.always(heightInside(edge, vertex, window));
    if (heightA < 0 !== heightB < 0) {
      // The same bits with a and b exchanged, so that neighbours are cut at the very same point.
      const sum = f32x4.sub(f32x4.mul(a, f32x4.splat(heightB)), f32x4.mul(b, f32x4.splat(heightA)));
      v128.store(to, f32x4.div(sum, f32x4.splat(heightB - heightA)));
      to += VERTEX_BYTES;
    }
    v128.store(to, b);
    to += heightB < 0 ? 0 : VERTEX_BYTES;
    a = b;
    heightA = heightB;
  }
  return min(to, out + MOST_CROPPED_CORNERS * VERTEX_BYTES);
}

export function cropPolygons(polygons: usize, end: usize, corners: u32, window: usize, out: usize): usize {
  const edges = v128.load(window, WINDOW_EDGES);
  for (let polygon = polygons; polygon < end; polygon += corners * VERTEX_BYTES) {
    let first = polygon;
    let stop = polygon + corners * VERTEX_BYTES;
    let allOutside = ALL_EDGES;
    let crossed = 0;
    for (let vertex = first; vertex < stop; vertex += VERTEX_BYTES) {
      const outside = inline.always(outcode(vertex, edges));
      allOutside &= outside;
      crossed |= outside;
    }
    if (allOutside !== 0) continue;
    for (; crossed !== 0 && stop > first; crossed &= crossed - 1) {
      const room = window + (first === window + WINDOW_POLYGON ? WINDOW_SPARE_POLYGON : WINDOW_POLYGON);
      stop = cropToEdge(first, stop, ctz(crossed), window, room);
      first = room;
    }
    for (let vertex = first + 2 * VERTEX_BYTES; vertex < stop; vertex += VERTEX_BYTES) {
      v128.store(out, v128.load(first));
      v128.store(out + VERTEX_BYTES, v128.load(vertex - VERTEX_BYTES));
      v128.store(out + 2 * VERTEX_BYTES, v128.load(vertex));
      out += DRAWN_TRIANGLE_BYTES;
    }
  }
  return out;
}
