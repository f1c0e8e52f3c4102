import { createSceneShadows } from '@splitplane/renderer-three/internal';
import { ConeGeometry, DirectionalLight, InstancedMesh, MathUtils, Matrix4, PerspectiveCamera, Scene } from 'three';
import { type Figure, race } from './timing.ts';

export interface Meadow {
  readonly name: string;
  readonly blades: number;
}

const TARGET = { width: 1024, height: 768, largestTexture: 8192 };
const OPAQUE = { width: 1, height: 1, data: Uint8Array.of(255) };
/** Takes the grids and uploads nothing, which leaves the time that reading the scene and building them take. */
const IDLE_HOST = { begin: () => TARGET, upload: () => 0, canReceive: () => true, readChannel: () => OPAQUE };

/** What `attachShadows` does in a frame, for one InstancedMesh of grass under a sun, as a camera walks over it. */
export function measureMeadow({ name, blades }: Meadow): Figure[] {
  const grass = new InstancedMesh(new ConeGeometry(0.05, 0.6, 3, 1, true), undefined, blades);
  const spread = (): number => Math.sqrt(blades) * (MathUtils.seededRandom() - 0.5);
  for (let i = 0; i < blades; i++) grass.setMatrixAt(i, new Matrix4().makeTranslation(spread(), 0.3, spread()));
  const sun = new DirectionalLight();
  sun.position.set(3, 5, 2);
  grass.castShadow = sun.castShadow = true;
  const scene = new Scene().add(grass, sun);
  scene.updateMatrixWorld();
  const camera = new PerspectiveCamera(60, TARGET.width / TARGET.height);
  camera.position.y = 2;
  const shadows = createSceneShadows(scene, {}, IDLE_HOST);

  function walk(): void {
    camera.position.z -= 0.05;
    camera.updateMatrixWorld();
    shadows.read(camera);
    shadows.trace(camera);
  }
  function walkAndMoveOne(): void {
    grass.instanceMatrix.array[13] = grass.instanceMatrix.version % 2;
    grass.instanceMatrix.needsUpdate = true;
    walk();
  }

  const start = performance.now();
  walk();
  const firstMs = performance.now() - start;
  const [still] = race([walk], 500);
  const [oneMoving] = race([walkAndMoveOne], 100);
  shadows.dispose();
  return [
    { name: `${name}: first frame`, value: firstMs, unit: 'ms' },
    { name: `${name}: time`, value: still, unit: 'ms a frame' },
    { name: `${name}: one moves`, value: oneMoving, unit: 'ms a frame' },
  ];
}
