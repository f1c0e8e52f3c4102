import { mat4, vec3 } from 'gl-matrix';
import { checkScene } from './check-scene.ts';
import type { ClipChoice } from './clips.ts';
import { PATH_SECONDS, type Path, samplePath } from './generated/path.ts';
import { createFloor } from './generated/shapes.ts';
import { poseScene } from './pose-scene.ts';
import type { Rig, RigNode, Track } from './rig.ts';
import type { Scene, SceneMesh, SceneObject } from './scene.ts';
import { type Bounds, measureBounds, posedPositions } from './scene-bounds.ts';

/**
 * Makes a bare model viewable: adds a camera and a light that circle it, and a floor under it, with a warning saying so.
 * A scene with both a camera and a light is returned as it is. Otherwise the result is posed at time 0 and shares
 * its objects with `scene`.
 */
export function stageScene(scene: Scene): Scene;
/** The same, with what is added fitted to the start of `clip`, which is as for `poseScene`. */
export function stageScene(scene: Scene, options: { clip?: ClipChoice }): Scene;
export function stageScene(scene: Scene, { clip }: { clip?: ClipChoice } = {}): Scene {
  checkScene(scene, 'stageScene');
  if (scene.camera && scene.light) return scene;
  poseScene(scene, 0, clip);
  const casters = scene.objects.filter((object) => object.castShadow);
  const bounds = measureBounds(casters.length > 0 ? casters : scene.objects, posedPositions) ?? {
    min: [-1, -1, -1],
    max: [1, 1, 1],
  };
  const centre = vec3.lerp([0, 0, 0], bounds.min, bounds.max, 0.5);
  const radius = vec3.distance(bounds.min, bounds.max) / 2 || 1;

  const nodes = [...(scene.rig?.nodes ?? [])];
  const tracks = [...(scene.rig?.tracks ?? [])];
  function circle(distance: number, height: number, start: number, turns: number): Float64Array {
    const target = [centre[0], (centre[1] + bounds.min[1]) / 2, centre[2]] as const;
    return follow({ target, distance: distance * radius, height: height * radius, start, turns }, nodes, tracks);
  }
  const camera = scene.camera ?? {
    type: 'perspective',
    yfov: 0.9,
    near: radius / 50,
    far: 50 * radius,
    matrix: circle(2.6, 1.4, 1.1, 1),
  };
  const light = scene.light ?? {
    type: 'point',
    range: Infinity,
    coneAngle: Math.PI,
    matrix: circle(2.4, 3.6, 2.3, -1),
  };
  // An object that only receives is the author's own floor.
  const floors = casters.length === scene.objects.length ? [floorUnder(bounds, radius)] : [];

  const added = [!scene.camera && 'a camera', !scene.light && 'a light', floors.length > 0 && 'a floor'].filter(
    (item) => item !== false,
  );
  const rig: Rig = { instances: [], skins: [], ...scene.rig, nodes, tracks };
  const staged: Scene = {
    meshes: [...scene.meshes, ...floors.map(({ mesh }) => mesh)],
    objects: [...scene.objects, ...floors],
    camera,
    light,
    lights: scene.lights?.length ? scene.lights : [light],
    duration: Math.max(scene.duration, PATH_SECONDS),
    warnings: [...scene.warnings, `Added ${new Intl.ListFormat('en-GB').format(added)}, which the file does not have.`],
    rig,
  };
  poseScene(staged, 0, clip);
  return staged;
}

/** Adds a node that travels along `path`, and returns its world matrix. */
function follow(path: Path, nodes: RigNode[], tracks: Track[]): Float64Array {
  const { times, ...values } = samplePath(path);
  const node = {
    parent: -1,
    translation: new Float64Array(3),
    rotation: new Float64Array(4),
    scale: Float64Array.of(1, 1, 1),
    world: new Float64Array(16),
  };
  nodes.push(node);
  for (const name of ['translation', 'rotation'] as const) {
    tracks.push({
      target: node[name],
      isRotation: name === 'rotation',
      keyframes: [{ times, values: values[name], interpolation: 'LINEAR', period: PATH_SECONDS }],
      sample: node[name].slice(),
    });
  }
  return node.world;
}

function floorUnder({ min, max }: Bounds, radius: number): SceneObject {
  const { positions, indices } = createFloor(8 * radius);
  const mesh: SceneMesh = {
    name: 'floor',
    positions: Float32Array.from(positions),
    indices: Uint32Array.from(indices),
    surfaces: [
      { firstIndex: 0, indexCount: indices.length, doubleSided: false, alphaMode: 'opaque', color: [0.6, 0.6, 0.6, 1] },
    ],
    doubleSided: false,
  };
  const matrix = new Float64Array(16);
  // A little lower than the model, so that a flat base does not fight with it.
  mat4.fromTranslation(matrix, [(min[0] + max[0]) / 2, min[1] - radius / 200, (min[2] + max[2]) / 2]);
  return { name: 'floor', mesh, castShadow: false, matrix };
}
