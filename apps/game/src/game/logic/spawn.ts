import type { Placement, ShadowAlgorithm } from '@splitplane/ecs';
import { addComponent, addEntity, type EntityId } from 'bitecs';
import type { Model } from '../art/model.ts';
import { type Components, LAMP_LAYER, type Lamp, MOON_LAYER, type Proxies } from './components.ts';
import type { Stage } from './game.ts';

type ComponentValues = { [Name in keyof Components]?: Components[Name][number] };

/** The calls that fill a level. They also declare its casters, receivers and lights to the shadow system. */
export interface Spawner extends Stage {
  attach(entity: EntityId, values: ComponentValues): void;
  spawn(placement: Placement, values: ComponentValues): EntityId;
  /** Something that lights fall on, and that blocks those on the layers in `blocks`: all by default. */
  spawnSolid(
    model: Model,
    placement: Placement,
    options: { still: boolean; blocks?: number },
    values?: ComponentValues,
  ): EntityId;
  /** A light, shining along the entity's -z. */
  spawnLamp(lamp: Lamp, placement: Placement, values?: ComponentValues): EntityId;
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

  function attach(entity: EntityId, values: ComponentValues): void {
    for (const [name, value] of Object.entries(values)) {
      const component = components[name as keyof Components];
      addComponent(world, entity, component);
      component[entity] = value;
    }
  }

  function spawn(placement: Placement, values: ComponentValues): EntityId {
    const entity = addEntity(world);
    transform.add(entity, placement);
    attach(entity, values);
    return entity;
  }

  return {
    ...stage,
    attach,
    spawn,
    spawnSolid(model, placement, { still, blocks = MOON_LAYER | LAMP_LAYER }, values = {}) {
      const { mesh, Proxies } = meshes.get(model) ?? addMeshes(model);
      const entity = spawn(placement, { ...values, Look: { model, finish: 'lit' } });
      shadows.addReceiver(entity, mesh, { still });
      if (blocks) {
        shadows.addCaster(entity, mesh, { still, layers: blocks, proxy: Proxies.traced });
        attach(entity, { Proxies });
      }
      if (values.Figure) shadows.setPose(entity, { jointMatrices: values.Figure.skeleton.jointMatrices });
      return entity;
    },
    spawnLamp(lamp, placement, values = {}) {
      const entity = spawn(placement, { ...values, Lamp: lamp });
      lightLamp(stage, entity);
      return entity;
    },
  };
}
