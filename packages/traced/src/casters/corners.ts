// A caster's texels: its vertices, in the world's axes and relative to the origin, and then each of its cut-outs.
// They do not depend on any light, so all lights share them, and a light that moves uploads none.
import type { Wrap } from '@splitplane/geometry';
import {
  cached,
  createBlock,
  type Heap,
  type LoadedMesh,
  MATRIX_BYTES,
  type PreparedCutOuts,
  SOLID,
} from '@splitplane/geometry/internal';
import type { GridArena } from '../kernel/arena.ts';
import { VERTEX_BYTES } from '../kernel/records.ts';
import * as layout from '../layout.ts';
import { CUT_OUT_TEXELS, TEXEL } from '../layout.ts';
import { type AlphaAtlas, firstRowOf } from '../memory/alpha-atlas.ts';
import { NO_ROOM } from '../memory/free-list.ts';
import { copyTexels, type Texels, takeTexels } from '../memory/texels.ts';
import type { Caster } from './casters.ts';

const WRAPS: Record<Wrap, number> = {
  repeat: layout.WRAP_REPEAT,
  clamp: layout.WRAP_CLAMP,
  mirror: layout.WRAP_MIRROR,
};

/** Where a mesh's triangles have their corners, counted from a caster's first texel. */
export interface CornerTable {
  /** The address of three integers a triangle, as a list's entry has them. */
  readonly entries: number;
  readonly texelCount: number;
}

export interface CornerStore {
  tableOf(mesh: LoadedMesh): CornerTable;
  /** Stores the caster's corners unless they are there. Returns false if there is no room. */
  store(caster: Caster, origin: Float64Array): boolean;
}

function layOutCorners(heap: Heap, mesh: LoadedMesh): CornerTable {
  const { triangles, sourceVertex, cutOuts } = mesh.prepared;
  let texelCount = sourceVertex.length;
  if (!cutOuts) return { entries: mesh.triangles, texelCount };
  const table = triangles.slice();
  cutOuts.materialOfTriangle.forEach((material, t) => {
    if (material === SOLID) return;
    table.set([-texelCount, texelCount + 1, texelCount + 2], 3 * t);
    texelCount += CUT_OUT_TEXELS;
  });
  const entries = heap.store(table);
  mesh.blocks.push(entries);
  return { entries, texelCount };
}

function writeCutOuts(data: Float32Array, caster: Caster, cutOuts: PreparedCutOuts, atlas: AlphaAtlas): void {
  const { triangles, sourceVertex } = caster.mesh.prepared;
  let record = TEXEL * (caster.firstTexel + sourceVertex.length);
  for (let t = 0; t < cutOuts.materialOfTriangle.length; t++) {
    if (cutOuts.materialOfTriangle[t] === SOLID) continue;
    const { image, cutoff, wrapS, wrapT } = cutOuts.materials[cutOuts.materialOfTriangle[t]];
    const vs = record + TEXEL * layout.CUT_OUT_V;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = TEXEL * (caster.firstTexel + triangles[3 * t + corner]);
      for (let k = 0; k < 3; k++) data[record + TEXEL * corner + k] = data[vertex + k];
      data[record + TEXEL * corner + layout.CORNER_U] = cutOuts.uvs[6 * t + 2 * corner];
      data[vs + corner] = cutOuts.uvs[6 * t + 2 * corner + 1];
    }
    data[vs + layout.CUT_OUT_CUTOFF] = cutoff;
    const about = record + TEXEL * layout.CUT_OUT_IMAGE;
    data[about + layout.IMAGE_WIDTH] = image.width;
    data[about + layout.IMAGE_HEIGHT] = image.height;
    data[about + layout.IMAGE_FIRST_ROW] = firstRowOf(atlas, image);
    data[about + layout.IMAGE_WRAP] = WRAPS[wrapS] + layout.WRAP_MODES * WRAPS[wrapT];
    record += TEXEL * CUT_OUT_TEXELS;
  }
}

export function createCornerStore(arena: GridArena, texels: Texels, atlas: AlphaAtlas): CornerStore {
  const { heap, kernels } = arena;
  const tableOf = cached((mesh: LoadedMesh) => layOutCorners(heap, mesh));
  const scratch = createBlock();

  return {
    tableOf,
    store(caster, origin) {
      if (caster.texelCount > 0) return true;
      const { texelCount } = tableOf(caster.mesh);
      const { sourceVertex, cutOuts } = caster.mesh.prepared;
      // An image that does not fit throws, and must do so before anything is half written.
      for (let i = 0; cutOuts && i < cutOuts.materials.length; i++) firstRowOf(atlas, cutOuts.materials[i].image);
      caster.firstTexel = takeTexels(texels, texelCount);
      if (caster.firstTexel === NO_ROOM) return false;
      caster.texelCount = texelCount;

      const { toWorld, shape } = caster.body;
      const matrix = arena.reserve(scratch, MATRIX_BYTES + VERTEX_BYTES * sourceVertex.length);
      heap.f32.set(toWorld, matrix >> 2);
      for (let k = 0; k < 3; k++) heap.f32[(matrix >> 2) + 12 + k] = toWorld[12 + k] - origin[k];
      kernels().transformVertices(shape.positions, sourceVertex.length, matrix, matrix + MATRIX_BYTES);
      copyTexels(texels, caster.firstTexel, sourceVertex.length, heap.f32, matrix + MATRIX_BYTES);
      if (cutOuts) writeCutOuts(texels.data, caster, cutOuts, atlas);
      return true;
    },
  };
}
