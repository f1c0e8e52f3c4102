// Hornus et al., "ZP+: Correct Z-pass Stencil Shadows": each pixel starts from the number of casting triangles
// between the light and its point on the near plane, found by drawing them from the light onto that plane.
import {
  ABOVE,
  clipPolygon,
  clipToRegion,
  createPolygon,
  IDENTITY,
  identity,
  multiply,
  projectFromLight,
  transform,
} from '@splitplane/geometry/internal';
import type { Volume } from '../find-silhouettes/volume.ts';
import { NEAR_END } from '../kernel/layout.ts';
import type { Draw } from '../shadow-pass.ts';
import { NEAR_PLANE } from '../space/regions.ts';
import { VIEWPORT } from '../space/screen-bounds.ts';
import { BLOCKERS, createExtruder, LIGHT_CAP } from '../write-draws/extruder.ts';
import { createStream } from '../write-draws/stream.ts';
import { addPolygon, createVertexList, readPolygon } from '../write-draws/vertex-list.ts';
import { createVolumeWriter, type VolumeWriter } from '../write-draws/volume-writer.ts';
import type { Counting, PassContext } from './algorithm.ts';
import { createZFailFallback } from './z-fail.ts';

/** With the light this near the near plane, as a sine, the projection onto it is too steep to match the sides. */
const TOO_STEEP = 0.02;

export function createZPPlus(context: PassContext): Counting {
  return correctAtNearPlane(context, createVolumeWriter(context.arena, context.view, { rule: 'z-pass' }), 'everywhere');
}

/** Mends a writer that counts from the near plane, in the pixels of `region`. */
export function correctAtNearPlane(context: PassContext, writer: VolumeWriter, region: Draw['region']): Counting {
  const { arena, view } = context;
  const { light } = view;
  const fallback = createZFailFallback(context);
  const style = { kind: 'near-correction', topology: 'triangles', rule: 'always', region, inClipSpace: true } as const;
  const correction = createStream(arena, style);
  const extruder = createExtruder(arena, view);
  const triangles = createVertexList();
  const polygon = createPolygon();
  /** The near plane, with the light on its positive side. */
  const plane = new Float64Array(4);
  const projection = identity();
  const toClip = identity();
  let lightIsBehind = false;

  /** Finds the way from view space, along the light's rays, to the near plane. Returns false if it is too steep. */
  function aimAtNearPlane(): boolean {
    const { frustum, nearBox } = view;
    let height = 0;
    let squared = 0;
    for (let k = 0; k < 4; k++) height += frustum.planes[NEAR_PLANE + k] * light[k];
    for (let k = 0; k < 3; k++) squared += (light[k] - nearBox[k] * light[3]) ** 2 + light[3] * nearBox[3 + k] ** 2;
    if (height * height <= TOO_STEEP * TOO_STEEP * squared) return false;
    lightIsBehind = height < 0;
    for (let k = 0; k < 4; k++) plane[k] = frustum.planes[NEAR_PLANE + k] / height;
    projectFromLight(projection, light, plane, IDENTITY);
    multiply(toClip, view.toClip, projection);
    // Depth is not tested, and at 0 it is safe from clipping.
    for (let z = 2; z < 16; z += 4) toClip[z] = 0;
    return true;
  }

  function writeCorrection(volume: Volume): void {
    triangles.count = 0;
    extruder.setEnd(NEAR_END, volume.caster.toView);
    // From behind the near plane the light sees the triangles as the camera does; from in front, mirrored.
    extruder.writeCap(triangles, volume, lightIsBehind ? LIGHT_CAP : BLOCKERS);
    for (let first = 0; first < triangles.count; first += 3) {
      readPolygon(polygon, arena.heap, triangles, first, 3);
      clipPolygon(polygon, plane, 0, ABOVE);
      for (let at = 0; at < 4 * polygon.count; at += 4) transform(polygon.points, at, toClip, polygon.points, at);
      clipToRegion(polygon, VIEWPORT);
      addPolygon(arena, correction.vertices, polygon);
    }
  }

  return {
    streams: [...writer.streams, correction, ...fallback.streams],
    write(volume) {
      if (!volume.mayHoldNearBox) writer.write(volume);
      else if (aimAtNearPlane()) {
        writeCorrection(volume);
        writer.write(volume);
      } else fallback.write(volume);
    },
  };
}
