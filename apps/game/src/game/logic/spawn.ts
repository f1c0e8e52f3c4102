import type { Placement, ShadowAlgorithm } from '@splitplane/ecs';
import { addComponent, addEntity, type EntityId } from 'bitecs';
import type { Model } from '../art/model.ts';
import { type Components, LAMP_LAYER, type Lamp, MOON_LAYER, type Proxies } from './components.ts';
import type { Stage } from './game.ts';

type Parts = { [Name in keyof Components]?: Components[Name][number] };

/** The calls that fill a level. They also declare its casters, receivers and lights to the shadow system. */
export interface Spawner extends Stage {
  attach(entity: EntityId, parts: Parts): void;
  spawn(placement: Placement, parts: Parts): EntityId;
  /** Something that lights fall on, and that blocks those on the layers in `blocks`: all by default. */
  spawnSolid(model: Model, placement: Placement, options: { still: boolean; blocks?: number }, parts?: Parts): EntityId;
  /** A light, shining along the entity's -z. */
  spawnLamp(lamp: Lamp, placement: Placement, parts?: Parts): EntityId;
}

export function lightLamp({ components, shadows }: Stage, entity: EntityId, algorithm?: ShadowAlgorithm): void {
  const { type, range, coneAngle, layers } = components.Lamp[entity];
  shadows.addLight(entity, { type, range, coneAngle, layers, algorithm });
}

export function createSpawner(stage: Stage): Spawner {
  const { world, components, transform, shadows } = stage;
  const meshes = new Map<Model, { mesh: number; Proxies: Proxies }>();

  function addMeshes(model: Model) {
    const traced = model.shadowMesh ? shadows.addMesh(model.shadowMesh) : 0;
    const volumes = model.cutOuts ? shadows.addMesh({ ...model, cutOuts: undefined }) : traced;
    const added = { mesh: shadows.addMesh(model), Proxies: { traced, volumes } };
    meshes.set(model, added);
    return added;
  }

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
    spawnSolid(model, placement, { still, blocks = MOON_LAYER | LAMP_LAYER }, parts = {}) {
      const { mesh, Proxies } = meshes.get(model) ?? addMeshes(model);
      const entity = spawn(placement, { ...parts, Look: { model, finish: 'lit' } });
      shadows.addReceiver(entity, mesh, { still });
      if (blocks) {
        shadows.addCaster(entity, mesh, { still, layers: blocks, proxy: Proxies.traced });
        attach(entity, { Proxies });
      }
      if (parts.Figure) shadows.setPose(entity, { jointMatrices: parts.Figure.skeleton.jointMatrices });
      return entity;
    },
    spawnLamp(lamp, placement, parts = {}) {
      const entity = spawn(placement, { ...parts, Lamp: lamp });
      lightLamp(stage, entity);
      return entity;
    },
  };
}
