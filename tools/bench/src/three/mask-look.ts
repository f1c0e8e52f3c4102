import {
  type Material,
  MeshLambertMaterial,
  type MeshLambertMaterialParameters,
  type MeshStandardMaterial,
} from 'three';
import type { StagedFile } from './stage-file.ts';

/** Bright enough that any light at all turns a Lambert surface white, so the picture is a mask. */
const INTENSITY = 1e9;

/** Keeps a cut-out's alpha, but not its colour. */
const whiten: Material['onBeforeCompile'] = (shaders) => {
  shaders.fragmentShader = shaders.fragmentShader.replace(
    '#include <alphatest_fragment>',
    '$&\ndiffuseColor.rgb = vec3(1);',
  );
};

/** Makes a Lambert material that stays white under its map. */
type CreateWhite = (parameters: MeshLambertMaterialParameters) => Material;

const createWhite: CreateWhite = (parameters) =>
  Object.assign(new MeshLambertMaterial(parameters), parameters.map && { onBeforeCompile: whiten });

/** A mask follows the full-size texture, and geometric normals. */
function maskParametersOf({ side, alphaTest, opacity, map }: MeshStandardMaterial): MeshLambertMaterialParameters {
  if (!(alphaTest > 0)) return { side, flatShading: true };
  if (map) Object.assign(map, { minFilter: map.magFilter, generateMipmaps: false });
  return { side, flatShading: true, alphaTest, opacity, map };
}

/** Makes the lights so bright, and the materials so plain, that a pixel is white where it is lit and else black. */
export function giveMaskLook({ meshes, lights }: StagedFile, createMaterial: CreateWhite = createWhite): void {
  const replaced = new Map<Material, Material>();
  for (const mesh of meshes) {
    const own = mesh.material as MeshStandardMaterial;
    mesh.material = replaced.get(own) ?? createMaterial(maskParametersOf(own));
    replaced.set(own, mesh.material);
    if ('instanceColor' in mesh) mesh.instanceColor = null;
  }
  for (const light of lights) {
    light.color.set(0xffffff);
    light.intensity = INTENSITY;
    if ('decay' in light) light.decay = 0;
    if ('penumbra' in light) light.penumbra = 0;
  }
}
