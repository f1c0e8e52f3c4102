import { createShadowSystem, createTransform } from '@splitplane/ecs';
import type { MeshSource } from '@splitplane/geometry';
import type { ShadowRenderer } from '@splitplane/volumes';
import { addEntity, createWorld } from 'bitecs';
import { mat4 } from 'gl-matrix';
import { bytesAllocated, type Figure, race } from './timing.ts';

const SPACING = 2;

/** Takes passes and draws nothing, which leaves the system's own time. */
function createIdleRenderer(): ShadowRenderer<null> {
  const target = { width: 1024, height: 768, depthClamp: true };
  const nothing = (): void => {};
  return {
    stats: { drawCalls: 0, bytesUploaded: 0, fallbacks: [] },
    begin: () => target,
    drawStencil: nothing,
    beginMask: nothing,
    addToMask: nothing,
    endMask: () => null,
    drawDebug: nothing,
    release: nothing,
    dispose: nothing,
  };
}

export interface Crowd {
  readonly name: string;
  readonly mesh: MeshSource;
  readonly count: number;
  /** `declared` casters say that they are still; `unchanging` ones leave the system to find out. */
  readonly motion: 'moving' | 'unchanging' | 'declared';
}

/** `update` and `render` for a square of casters on a floor under one point light, all in view of a circling camera. */
export function measureCrowd({ name, mesh, count, motion }: Crowd): Figure[] {
  const world = createWorld();
  const transform = createTransform(world);
  const shadows = createShadowSystem(world, { transform: transform.read, renderer: createIdleRenderer() });
  const side = Math.ceil(Math.sqrt(count));
  const half = (SPACING * side) / 2;
  const spawn = (position: number[]): number => {
    const entity = addEntity(world);
    transform.add(entity, { position });
    return entity;
  };
  const floor = {
    positions: [-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1].map((v) => 1.5 * half * v),
    indices: [0, 1, 2, 0, 2, 3],
  };
  shadows.addReceiver(spawn([0, 0, 0]), shadows.addMesh(floor));
  shadows.addLight(spawn([0.4 * half, 1.2 * half, 0.3 * half]));
  const handle = shadows.addMesh(mesh);
  const casters = Int32Array.from({ length: count }, (_, i) => {
    const entity = spawn([SPACING * (i % side) - half + 0.5, 1.1, SPACING * Math.floor(i / side) - half + 0.5]);
    shadows.addCaster(entity, handle, { still: motion === 'declared' });
    shadows.addReceiver(entity, handle);
    return entity;
  });

  // The motion is worked out beforehand: it is the game's cost, not the shadows'.
  const sines = Float64Array.from({ length: 256 }, (_, i) => Math.sin((Math.PI * i) / 128));
  const projection = mat4.perspective(new Float64Array(16), 0.9, 4 / 3, 0.1, 10 * half);
  const cameras = Array.from({ length: 256 }, (_, i) => ({
    view: mat4.lookAt(
      new Float64Array(16),
      [2 * half * sines[i], 1.7 * half, 2 * half * sines[(i + 64) & 255]],
      [0, 0, 0],
      [0, 1, 0],
    ),
    projection,
  }));
  const drawLit = (): void => {};
  let frame = 0;
  // A function of its own, so that it is compiled. Inside `step`, its first turn may run uncompiled and box numbers.
  function move(i: number): void {
    transform.position.y[casters[i]] = 1.1 + 0.5 * sines[(4 * frame + 7 * i) & 255];
    transform.rotation.y[casters[i]] = sines[(frame + i) & 255];
    transform.rotation.w[casters[i]] = sines[(frame + i + 64) & 255];
  }
  function step(): void {
    frame++;
    for (let i = 0; motion === 'moving' && i < count; i++) move(i);
    shadows.update();
    shadows.render(cameras[frame & 255], drawLit);
  }

  for (let i = 0; i < 2000; i++) step();
  const [ms] = race([step], 200);
  const { castersBuilt, castersKept } = shadows.stats;
  const figures = [
    { name: `${name}: time`, value: ms, unit: `ms a frame (${castersBuilt} built, ${castersKept} kept)` },
    { name: `${name}: garbage`, value: bytesAllocated(step), unit: 'bytes a frame' },
  ];
  shadows.dispose();
  return figures;
}
