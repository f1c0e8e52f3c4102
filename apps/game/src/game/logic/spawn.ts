import type { Placement } from '@splitplane/ecs';
import { addComponent, addEntity, type EntityId } from 'bitecs';
import type { Model } from '../art/model.ts';
import type { Components, Lamp } from './components.ts';
import type { Stage } from './game.ts';

type Parts = { [Name in keyof Components]?: Components[Name][number] };

/** The calls that fill a level. Everything the shadow system is ever told about an entity is told here. */
export interface Spawner extends Stage {
  attach(entity: EntityId, parts: Parts): void;
  spawn(placement: Placement, parts: Parts): EntityId;
  /** Something that lights fall on, and that blocks them unless `casts` is false. */
  spawnSolid(model: Model, placement: Placement, options: { still: boolean; casts?: boolean }, parts?: Parts): EntityId;
  /** A light, shining along the entity's -z. */
  spawnLamp(lamp: Lamp, placement: Placement, parts?: Parts): EntityId;
}

export function createSpawner(stage: Stage): Spawner {
  const { world, components, transform, shadows } = stage;
  const meshes = new Map<Model, number>();

  function attach(entity: EntityId, parts: Parts): void {
    for (const [name, value] of Object.entries(parts)) {
      const component = components[name as keyof Components];
      addComponent(world, entity, component);
      component[entity] = value;
    }
  }

  function spawn(placement: Placement, parts: Parts): EntityId {
    const entity = addEntity(world);
    transform.add(entity, placement);
    attach(entity, parts);
    return entity;
  }

  return {
    ...stage,
    attach,
    spawn,
    spawnSolid(model, placement, { still, casts = true }, parts = {}) {
      const entity = spawn(placement, { ...parts, Look: { model, finish: 'lit' } });
      const mesh = meshes.get(model) ?? shadows.addMesh(model);
      meshes.set(model, mesh);
      shadows.addReceiver(entity, mesh, { still });
      if (casts) shadows.addCaster(entity, mesh, { still });
      if (parts.Figure) shadows.setPose(entity, { jointMatrices: parts.Figure.skeleton.jointMatrices });
      return entity;
    },
    spawnLamp(lamp, placement, parts = {}) {
      const entity = spawn(placement, { ...parts, Lamp: lamp });
      shadows.addLight(entity, lamp);
      return entity;
    },
  };
}
