// Triangles that the reference ray caster can hit, with their holes.
import type { CutOut, Wrap } from '@splitplane/geometry';
import {
  BufferAttribute,
  BufferGeometry,
  type Intersection,
  type Ray,
  type Side,
  type Vector2,
  type Vector3,
} from 'three';
import { MeshBVH } from 'three-mesh-bvh';

export interface Corner {
  position: Vector3;
  /** In the image, for a cut-out's corner. */
  uv?: Vector2;
}

export interface RayTargets {
  add(corners: readonly Corner[], cutOut?: CutOut): void;
  /** The nearest hit outside any hole. Nothing may be added after the first call. */
  firstHit(ray: Ray, side: Side, near?: number, far?: number): Intersection | undefined;
}

const modulo = (x: number, period: number) => ((x % period) + period) % period;

/** The two texels that a coordinate lies between, each with its weight. */
function taps(coordinate: number, size: number, wrap: Wrap = 'repeat'): [number, number][] {
  const x = coordinate * size - 0.5;
  return [Math.floor(x), Math.floor(x) + 1].map((i) => {
    const mirrored = Math.min(modulo(i, 2 * size), modulo(-1 - i, 2 * size));
    const texel = { repeat: modulo(i, size), clamp: Math.min(Math.max(i, 0), size - 1), mirror: mirrored }[wrap];
    return [texel, 1 - Math.abs(x - i)];
  });
}

function isHole({ image, cutoff = 0.5, wrapS, wrapT }: CutOut, { x: u, y: v }: Vector2): boolean {
  let missing = 0;
  for (const [row, down] of taps(v, image.height, wrapT)) {
    for (const [column, across] of taps(u, image.width, wrapS)) {
      missing += down * across * (1 - image.data[row * image.width + column] / 255);
    }
  }
  return 1 - missing < cutoff;
}

export function createRayTargets(): RayTargets {
  // A tree needs at least one triangle, and nothing hits one with no area.
  const positions: number[] = Array(9).fill(0);
  const uvs: number[] = Array(6).fill(0);
  const cutOuts: (CutOut | undefined)[] = [undefined];
  let tree: MeshBVH | undefined;

  function isSolid({ face, uv }: Intersection): boolean {
    const cutOut = face && cutOuts[Math.floor(face.a / 3)];
    return !(cutOut && uv && isHole(cutOut, uv));
  }

  return {
    add(corners, cutOut) {
      cutOuts.push(cutOut);
      for (const { position, uv } of corners) {
        positions.push(position.x, position.y, position.z);
        uvs.push(uv?.x ?? 0, uv?.y ?? 0);
      }
    },
    firstHit(ray, side, near, far) {
      tree ??= new MeshBVH(
        new BufferGeometry()
          .setAttribute('position', new BufferAttribute(Float32Array.from(positions.splice(0)), 3))
          .setAttribute('uv', new BufferAttribute(Float32Array.from(uvs.splice(0)), 2)),
      );
      const first = tree.raycastFirst(ray, side, near, far);
      if (!first || isSolid(first)) return first ?? undefined;
      return tree
        .raycast(ray, side, near, far)
        .sort((a, b) => a.distance - b.distance)
        .find(isSolid);
    },
  };
}
