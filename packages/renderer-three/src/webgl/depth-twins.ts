// Materials that write the depth that another would, and nothing else.
import { Material, MeshBasicMaterial, type MeshStandardMaterial, NormalBlending } from 'three';
import { createWatch, hasChanged, see, type Watch } from '../scene/watch.ts';
import { makeDepthRepeatable } from './patch-shader.ts';

export interface DepthTwins {
  /** The material must pass `hasDepthTwin`. */
  of(material: Material): Material;
  /** Call it once for each view. It frees the twins that have long been idle. */
  sweep(): void;
  dispose(): void;
}

interface Twin {
  readonly material: MeshBasicMaterial;
  readonly watch: Watch;
  usedAt: number;
}

const IDLE_VIEWS = 256;
/** With `polygonOffset` a twin lies a little deeper, so that its own surface passes the depth test however the two are rounded. */
const SETTINGS = {
  colorWrite: false,
  fog: false,
  toneMapped: false,
  polygonOffsetFactor: 0.25,
  polygonOffsetUnits: 4,
  onBeforeCompile: makeDepthRepeatable,
};

/** Whether a built-in material hides all that is behind its plain triangles, less what its textures cut out. */
export function hasDepthTwin(anyMaterial: Material): boolean {
  const material = anyMaterial as MeshStandardMaterial;
  const isBuiltIn =
    !('isShaderMaterial' in material || 'isNodeMaterial' in material) &&
    material.onBeforeCompile === Material.prototype.onBeforeCompile;
  const hides =
    material.colorWrite && material.depthWrite && material.depthTest && material.blending === NormalBlending;
  const isMoved = material.displacementMap || material.polygonOffset;
  const hasOtherHoles =
    material.wireframe ||
    material.alphaHash ||
    material.alphaToCoverage ||
    material.clippingPlanes?.length ||
    (material.alphaTest > 0 && material.vertexColors);
  return isBuiltIn && hides && !isMoved && !hasOtherHoles;
}

function follow({ material: twin, watch }: Twin, material: MeshStandardMaterial): void {
  const isCut = material.alphaTest > 0;
  twin.side = material.side;
  twin.precision = material.precision;
  twin.alphaTest = material.alphaTest;
  twin.opacity = material.opacity;
  twin.map = (isCut && material.map) || null;
  twin.alphaMap = (isCut && material.alphaMap) || null;
  see(watch, material.version);
  see(watch, twin.map?.channel);
  see(watch, twin.alphaMap?.channel);
  if (hasChanged(watch)) twin.needsUpdate = true;
}

export function createDepthTwins(): DepthTwins {
  const twins = new Map<Material, Twin>();
  let views = 0;

  function freeUsedBefore(view: number): void {
    for (const [material, twin] of twins) {
      if (twin.usedAt >= view) continue;
      twin.material.dispose();
      twins.delete(material);
    }
  }

  return {
    of(material) {
      const twin = twins.get(material) ?? {
        material: new MeshBasicMaterial(SETTINGS),
        watch: createWatch(),
        usedAt: -1,
      };
      if (twin.usedAt < 0) twins.set(material, twin);
      twin.usedAt = views;
      follow(twin, material as MeshStandardMaterial);
      return twin.material;
    },
    sweep() {
      if (++views % IDLE_VIEWS === 0) freeUsedBefore(views - IDLE_VIEWS);
    },
    dispose: () => freeUsedBefore(Infinity),
  };
}
