import {
  BasicShadowMap,
  Box3,
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  LinearSRGBColorSpace,
  Mesh,
  PerspectiveCamera,
  Scene,
  Vector3,
  type WebGLRenderer,
} from 'three';
import { createRenderer } from '../three/renderer.ts';
import type { Size } from './canvas.ts';
import type { Contender } from './contender.ts';
import type { PosedObject } from './posed-object.ts';
import type { PosedScene } from './posed-scene.ts';
import { type Bias, createThreeLight } from './three-light.ts';
import { createThreeMaterials, type ThreeMaterials } from './three-materials.ts';

const BIASES: Bias[] = [0, 0.5, 1, 2].flatMap((normal) => [0, 1].map((depth) => ({ normal, depth })));
/** Drawing both sides into the map costs more, so it must remove at least this share of the errors. */
const BOTH_SIDES_GAIN = 0.1;

export function createThreeRenderer(size: Size): WebGLRenderer {
  const renderer = createRenderer(size);
  renderer.outputColorSpace = LinearSRGBColorSpace;
  renderer.shadowMap.enabled = true;
  renderer.shadowMap.type = BasicShadowMap;
  renderer.info.autoReset = false;
  return renderer;
}

/** Each shadow map takes a texture unit and a varying, and the material needs a few of its own. */
export function mostShadowMaps({ capabilities }: WebGLRenderer): number {
  return Math.min(capabilities.maxTextures, capabilities.maxVaryings - 3);
}

function createGeometry({ object, positions, ranges }: PosedObject, materials: ThreeMaterials): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(object.mesh.indices, 1));
  const { uvs, cutOuts } = object.mesh;
  if (uvs && cutOuts?.length) geometry.setAttribute('uv', new BufferAttribute(uvs, 2));
  for (const range of ranges) geometry.addGroup(range.first, range.count, materials.indexOf(range));
  geometry.computeVertexNormals();
  geometry.computeBoundingBox();
  return geometry;
}

/** The scene in three.js, with unfiltered shadow maps of `mapSize`, or with no shadows when that is 0. */
export function createThreeContender(renderer: WebGLRenderer, posed: PosedScene, mapSize: number): Contender {
  const scene = new Scene();
  const camera = new PerspectiveCamera();
  const materials = createThreeMaterials();
  const geometries = new Map<Float32Array, BufferGeometry>();
  const meshes = posed.objects.map((source) => {
    const geometry = geometries.get(source.positions) ?? createGeometry(source, materials);
    geometries.set(source.positions, geometry);
    const mesh = new Mesh(geometry, materials.list);
    Object.assign(mesh, { matrixAutoUpdate: false, castShadow: source.object.castShadow, receiveShadow: mapSize > 0 });
    scene.add(mesh);
    return { mesh, source };
  });
  const lights = posed.lights.map((light) => createThreeLight(light, mapSize));
  for (const { light } of lights) scene.add(light, ...('target' in light ? [light.target] : []));
  const extent = { casters: new Box3(), all: new Box3() };
  let bias = BIASES[0];

  function use(choice: { bias: Bias; bothSides: boolean }): void {
    bias = choice.bias;
    for (const material of materials.list) material.shadowSide = choice.bothSides ? DoubleSide : null;
  }

  return {
    gl: renderer.getContext(),
    prepare() {
      camera.projectionMatrix.fromArray(posed.camera.projection);
      camera.matrix.fromArray(posed.camera.view).invert().decompose(camera.position, camera.quaternion, new Vector3());
      // The world moves around the camera, so that precision holds far from the origin.
      scene.position.copy(camera.position).negate();
      camera.position.set(0, 0, 0);
      extent.casters.makeEmpty();
      extent.all.makeEmpty();
      for (const { mesh, source } of meshes) {
        mesh.matrix.fromArray(source.object.matrix);
        if (source.deforms) {
          mesh.geometry.attributes.position.needsUpdate = true;
          mesh.geometry.computeVertexNormals();
          mesh.geometry.computeBoundingBox();
          mesh.geometry.computeBoundingSphere();
        }
        const box = new Box3().copy(mesh.geometry.boundingBox as Box3).applyMatrix4(mesh.matrix);
        extent.all.union(box);
        if (mesh.castShadow) extent.casters.union(box);
      }
      for (const light of lights) light.fit(extent, bias);
    },
    draw() {
      renderer.info.reset();
      renderer.render(scene, camera);
    },
    counts: () => ({ drawCalls: renderer.info.render.calls, bytesUploaded: 0 }),
    tune(countErrors) {
      const trials = [false, true].flatMap((bothSides) =>
        BIASES.map((bias) => {
          use({ bias, bothSides });
          return { bias, bothSides, cost: countErrors() / (bothSides ? 1 - BOTH_SIDES_GAIN : 1) };
        }),
      );
      const [best] = trials.sort((a, b) => a.cost - b.cost);
      use(best);
      return `${best.bothSides ? 'both sides' : 'back faces'}, normal bias ${bias.normal} and depth bias ${bias.depth} texels`;
    },
  };
}
