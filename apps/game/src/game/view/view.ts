import { type EntityId, query } from 'bitecs';
import { vec3 } from 'gl-matrix';
import type { Regl, Vec4 } from 'regl';
import type { Model } from '../art/model.ts';
import { GLOW } from '../art/palette.ts';
import type { Look } from '../logic/components.ts';
import type { Game } from '../logic/game.ts';
import { type Camera, sees, updateCamera } from './camera.ts';
import { type Drawable, type Geometry, uploadModel } from './drawable.ts';
import { createHaze } from './haze.ts';
import { createLight, placeLight, reaches } from './light.ts';
import { createSurfaces } from './surfaces.ts';

const CLEAR = { color: [...GLOW.night, 1] as Vec4, depth: 1, stencil: 0 };

/** Returns the function that draws a frame. */
export function createView(regl: Regl, camera: Camera): (game: Game, showGoals: boolean) => void {
  const matrix = new Float64Array(16);
  const light = createLight();
  const surfaces = createSurfaces(regl, camera, light);
  const haze = createHaze(regl, camera, matrix);
  const geometries = new Map<Model, Geometry>();
  let drawables = new WeakMap<Look, Drawable>();
  let game: Game;
  let entities: ArrayLike<EntityId> & Iterable<EntityId>;

  // regl brings buffers back empty after a lost context. The shadow system looks after its own.
  regl.on('restore', () => {
    for (const { attributes } of geometries.values()) for (const buffer of Object.values(attributes)) buffer?.destroy();
    geometries.clear();
    drawables = new WeakMap();
  });

  function drawableOf(entity: EntityId): Drawable {
    const look = game.components.Look[entity];
    let drawable = drawables.get(look);
    if (!drawable) {
      const geometry = geometries.get(look.model) ?? uploadModel(regl, look.model);
      geometries.set(look.model, geometry);
      const skeleton = game.components.Figure[entity]?.skeleton;
      drawable = { geometry, skeleton, matrix: new Float64Array(16), centre: vec3.create() };
      drawables.set(look, drawable);
    }
    return drawable;
  }

  /** Called by the shadow system once for each light in view, with only that light's lit pixels writable. */
  function drawLit(lampEntity: EntityId): void {
    const lamp = game.components.Lamp[lampEntity];
    game.transform.read(lampEntity, matrix);
    placeLight(light, lamp, matrix);
    for (const entity of entities) {
      const drawable = drawableOf(entity);
      if (game.components.Look[entity].finish === 'lit' && sees(camera, drawable) && reaches(light, lamp, drawable))
        surfaces[lamp.type](drawable);
    }
  }

  return (current, showGoals) => {
    game = current;
    const { world, components, transform, shadows, thief } = game;
    const { Look, Lamp, Halo, Sweep, Gem, Beacon } = components;
    entities = query(world, [Look]);
    updateCamera(camera, regl._gl.drawingBufferWidth / regl._gl.drawingBufferHeight);
    regl.clear(CLEAR);

    // First the scene in shadow, which also fills the depth buffer.
    for (const entity of entities) {
      const drawable = drawableOf(entity);
      transform.read(entity, drawable.matrix);
      vec3.transformMat4(drawable.centre, drawable.geometry.centre, drawable.matrix);
      if (Look[entity].finish === 'lit' && entity !== thief && sees(camera, drawable)) surfaces.ambient(drawable);
    }
    for (const gem of query(world, [Gem])) surfaces.outline(drawableOf(gem));
    surfaces.outline(drawableOf(thief));
    surfaces.ambient(drawableOf(thief));

    // Then each light, where it falls.
    shadows.render(camera, drawLit);

    // Last, what takes no shadow. The shadow system need not know of it, since it comes after.
    for (const entity of entities) {
      const { finish } = Look[entity];
      if (finish !== 'lit') surfaces[finish](drawableOf(entity));
    }
    for (const entity of query(world, [Sweep])) {
      transform.read(entity, matrix);
      haze.beam(Lamp[entity]);
    }
    for (const entity of query(world, [Halo])) {
      transform.read(entity, matrix);
      haze.halo(Halo[entity]);
    }
    if (!showGoals) return;
    for (const entity of query(world, [game.gemsLeft > 0 ? Gem : Beacon])) {
      transform.read(entity, matrix);
      haze.pointer();
    }
  };
}
