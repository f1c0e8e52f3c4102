import { vec3 } from 'gl-matrix';
import type { Buffer, Regl, Texture2D } from 'regl';
import type { Model } from '../art/model.ts';
import type { Skeleton } from '../art/skeleton.ts';

/** What a model's shaders must do for it. `cards` are cut-outs, seen from both sides. */
export const BUILDS = ['rigid', 'skinned', 'cards'] as const;
export type Build = (typeof BUILDS)[number];

/** A model on the GPU, flat shaded, with a sphere around it at rest. */
export interface Geometry {
  readonly build: Build;
  readonly attributes: Record<'position' | 'normal' | 'color' | 'joints' | 'weights' | 'uv', Buffer | undefined>;
  readonly image: Texture2D | undefined;
  readonly count: number;
  readonly centre: vec3;
  readonly radius: number;
}

/** One entity, ready to draw. */
export interface Drawable {
  readonly geometry: Geometry;
  readonly matrix: Float64Array;
  /** A sphere around it, in the world. */
  readonly centre: vec3;
  radius: number;
  readonly skeleton: Skeleton | undefined;
}

export function uploadModel(regl: Regl, model: Model): Geometry {
  const indices = Array.from(model.indices);
  const perCorner = (values: ArrayLike<number>, size: number) =>
    indices.map((vertex) => Array.from({ length: size }, (_, i) => values[vertex * size + i]));
  const corners = perCorner(model.positions, 3);
  const normals = model.colors.map((_, triangle) => {
    const [a, b, c] = corners.slice(triangle * 3, triangle * 3 + 3);
    const normal = vec3.cross([0, 0, 0], vec3.subtract([0, 0, 0], b, a), vec3.subtract([0, 0, 0], c, a));
    return Array.from(vec3.normalize(normal, normal));
  });
  const thrice = (rows: readonly (readonly number[])[]) => rows.flatMap((row) => [...row, ...row, ...row]);

  const min = corners.reduce<vec3>((least, corner) => vec3.min(least, least, corner), vec3.clone(corners[0]));
  const max = corners.reduce<vec3>((most, corner) => vec3.max(most, most, corner), vec3.clone(corners[0]));
  const image = model.cutOuts?.[0].image;
  return {
    build: image ? 'cards' : model.joints ? 'skinned' : 'rigid',
    image: image && regl.texture({ ...image, format: 'alpha', min: 'linear', mag: 'linear', wrap: 'repeat' }),
    attributes: {
      position: regl.buffer(corners),
      normal: regl.buffer(thrice(normals)),
      color: regl.buffer(thrice(model.colors)),
      joints: model.joints && regl.buffer(perCorner(model.joints, 2)),
      weights: model.weights && regl.buffer(perCorner(model.weights, 2)),
      uv: model.uvs && regl.buffer(perCorner(model.uvs, 2)),
    },
    count: corners.length,
    centre: vec3.lerp(vec3.create(), min, max, 0.5),
    radius: vec3.distance(min, max) / 2,
  };
}

export function destroyGeometry({ attributes, image }: Geometry): void {
  for (const resource of [...Object.values(attributes), image]) resource?.destroy();
}
