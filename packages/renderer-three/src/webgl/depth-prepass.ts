// A lookup for a fragment that is painted over later is wasted. So before the first receiver of a view, the large opaque
// meshes that are still to come write their depth. That takes away only fragments which they would have covered.
//
// A cut-out's holes are in front of that depth, so they would still be shaded and then discarded, and foliage is mostly
// holes. A cut-out that receives therefore writes its exact depth, and is then drawn only where the depth is equal.
import {
  type Camera,
  type DepthModes,
  EqualDepth,
  type GeometryGroup,
  type InstancedMesh,
  LessEqualDepth,
  Material,
  type Mesh,
  Object3D,
  type RenderItem,
  type Scene,
  Sphere,
  Vector4,
  type WebGLRenderer,
} from 'three';
import { createDepthTwins, hasDepthTwin } from './depth-twins.ts';
import { canReceive } from './receivers.ts';
import { hasStandardDepth } from './uniforms.ts';

export interface DepthPrepass {
  /** Call it when an outermost render begins, before three.js lists what it will draw. */
  begin(): void;
  /** Call it in an outermost render, just before this object is drawn with this material. */
  draw(camera: Camera, object: Object3D, material: Material): void;
  /** Call it for every draw that follows, in their order. Returns the depth test to draw with. */
  testFor(object: Object3D, material: Material, group: unknown): DepthModes;
  /** Call it when a render ends. */
  end(): void;
  dispose(): void;
}

/** A mesh with fewer pixels in its bounds for each triangle costs more to draw again than it saves. Timed on llvmpipe. */
const LEAST_PIXELS_PER_TRIANGLE = 16;
/** Little can be hidden until the meshes' bounds add up to this many viewports. */
const LEAST_LAYERS = 2;

/** Whether drawing it might read the depth buffer in another way than usual, mask or clear it, or change what is to come. */
function isBarrier({ object, material }: RenderItem): boolean {
  return (
    object.onBeforeRender !== Object3D.prototype.onBeforeRender ||
    object.onAfterRender !== Object3D.prototype.onAfterRender ||
    material.onBeforeRender !== Material.prototype.onBeforeRender ||
    material.stencilWrite ||
    (material.depthWrite && !material.colorWrite) ||
    material.depthFunc !== LessEqualDepth
  );
}

const needsEqualDepth = ({ object, material }: RenderItem): boolean =>
  material.alphaTest > 0 && object.receiveShadow && canReceive(material);

function trianglesOf({ object, group }: RenderItem): number {
  const { geometry, isInstancedMesh, count } = object as InstancedMesh;
  const corners = (group as GeometryGroup | null)?.count ?? Infinity;
  const all = (geometry.index ?? geometry.attributes.position)?.count ?? 0;
  return (Math.min(corners, all, geometry.drawRange.count) / 3) * (isInstancedMesh ? count : 1);
}

/** `drawDirect` is the renderer's own `renderBufferDirect`. */
export function createDepthPrepass(
  renderer: WebGLRenderer,
  scene: Scene,
  drawDirect: WebGLRenderer['renderBufferDirect'],
): DepthPrepass {
  const twins = createDepthTwins();
  const chosen: RenderItem[] = [];
  /** Of those, the ones from `next` up to `count` are still to be drawn in colour. */
  let next = 0;
  let count = 0;
  const sphere = new Sphere();
  const viewport = new Vector4();

  /** Roughly the share of the viewport that the mesh's bounds cover. */
  function coverOf(mesh: Mesh, { matrixWorldInverse, projectionMatrix: { elements } }: Camera): number {
    const bounds = (mesh as InstancedMesh).boundingSphere ?? mesh.geometry.boundingSphere;
    if (!bounds) return 0;
    const { center, radius } = sphere.copy(bounds).applyMatrix4(mesh.matrixWorld).applyMatrix4(matrixWorldInverse);
    const w = elements[11] * center.z + elements[15];
    return w > 0 ? Math.min(1, (Math.PI / 4) * Math.abs(elements[0] * elements[5]) * (radius / w) ** 2) : 1;
  }

  /** Fills `chosen` from `items[first]` on, and returns how many are worth drawing. */
  function choose(items: readonly RenderItem[], first: number, camera: Camera): number {
    renderer.getCurrentViewport(viewport);
    let found = 0;
    let layers = 0;
    for (let i = first; i < items.length && !isBarrier(items[i]); i++) {
      const mesh = items[i].object as Mesh;
      if (!mesh.isMesh || 'isSkinnedMesh' in mesh || !mesh.layers.test(camera.layers)) continue;
      const cover = coverOf(mesh, camera);
      const isLarge = cover * viewport.z * viewport.w >= LEAST_PIXELS_PER_TRIANGLE * trianglesOf(items[i]);
      if (isLarge && hasDepthTwin(items[i].material)) chosen[found++] = items[i];
      layers += cover;
    }
    return layers >= LEAST_LAYERS ? found : 0;
  }

  return {
    begin() {
      // After a render has thrown, three.js fills a later list, and what is left in the first must not be drawn.
      renderer.renderLists.get(scene, 0).opaque.length = 0;
    },
    draw(camera, object, material) {
      twins.sweep();
      // The twins' offset is ignored with logarithmic depth, and runs the wrong way with reversed depth.
      if (!hasStandardDepth(renderer) || scene.overrideMaterial) return;
      const items = renderer.renderLists.get(scene, 0).opaque;
      let first = 0;
      while (first < items.length && (items[first].object !== object || items[first].material !== material)) first++;
      next = 0;
      count = choose(items, first, camera);
      for (let i = 0; i < count; i++) {
        const { object: mesh, geometry, material: own, group } = chosen[i];
        mesh.modelViewMatrix.multiplyMatrices(camera.matrixWorldInverse, mesh.matrixWorld);
        const twin = twins.of(own);
        twin.polygonOffset = !needsEqualDepth(chosen[i]);
        drawDirect.call(renderer, camera, scene, geometry as Mesh['geometry'], twin, mesh, group as never);
      }
    },
    testFor(object, material, group) {
      const item = chosen[next];
      const isNext = next < count && item.object === object && item.material === material && item.group === group;
      if (isNext) next++;
      return isNext && needsEqualDepth(item) ? EqualDepth : material.depthFunc;
    },
    end() {
      count = 0;
    },
    dispose: twins.dispose,
  };
}
