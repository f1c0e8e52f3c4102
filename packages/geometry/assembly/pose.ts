import { BINDING_BYTES, BINDING_JOINT, BINDING_WEIGHT, MATRIX_BYTES, VERTEX_BYTES } from '../src/kernel/layout';
import { splat, transform } from './vector';

export function morph(positions: usize, target: usize, count: u32, weight: usize): void {
  const scale = splat(weight);
  for (let at: usize = 0; at < count * VERTEX_BYTES; at += VERTEX_BYTES) {
    v128.store(positions + at, f32x4.add(v128.load(positions + at), f32x4.mul(v128.load(target + at), scale)));
  }
}

export function skin(positions: usize, count: u32, bindings: usize, influences: u32, matrices: usize): void {
  for (let vertex = positions; vertex < positions + count * VERTEX_BYTES; vertex += VERTEX_BYTES) {
    let sum = f32x4.splat(0);
    for (let i: u32 = 0; i < influences; i++) {
      const moved = inline.always(transform(matrices + load<u32>(bindings, BINDING_JOINT) * MATRIX_BYTES, vertex));
      sum = f32x4.add(sum, f32x4.mul(moved, splat(bindings + BINDING_WEIGHT)));
      bindings += BINDING_BYTES;
    }
    v128.store(vertex, sum);
  }
}
