// Makes the shadow components answer to bitECS's own verbs: addComponent, set, getComponent, IsA and removal.
import { addComponent, getAllEntities, hasComponent, observe, onGet, onSet, type World } from 'bitecs';
import { type Columns, completeRow, isDefaultRow, readRow, tagged, writeRow } from './columns.ts';
import { CASTER, type Kind, LIGHT, RECEIVER, type ShadowComponents } from './components.ts';
import { historyOf, withRowText } from './row-text.ts';
import { checkSpelling } from './spelling.ts';
import { type Warn, warnIn } from './warnings.ts';
import { type Stop, stopAll, watch } from './watch.ts';
import { indexMaskOf, lifeOf, livingIndices } from './world.ts';

const KINDS = [CASTER, RECEIVER, LIGHT];

/** Given a world, the components have their defaults, `set` and prefabs in it even while no shadow system exists. */
export function createShadowComponents(world?: World): ShadowComponents {
  const components: ShadowComponents = {
    ShadowCaster: withRowText({ mesh: [], proxy: [], layers: [], enabled: [], still: [] }, CASTER.defaults),
    ShadowReceiver: withRowText({ mesh: [], doubleSided: [], still: [] }, RECEIVER.defaults),
    ShadowLight: withRowText(
      { type: tagged<never>('str'), range: [], coneAngle: [], layers: [], algorithm: tagged<never>('str') },
      LIGHT.defaults,
    ),
  };
  if (world) keepComponents(world, components);
  return components;
}

function checkValues({ check, spelling }: Kind, values: object, warn: Warn): void {
  // A loaded scene's light is fit to be passed whole, and has a `matrix`.
  checkSpelling(values, 'matrix' in values ? { ...spelling, open: true } : spelling, warn);
  check?.(values);
}

/** Adds a component, or sets it anew: what neither `options` nor `rest` gives returns to its default. */
export function putComponent(
  { world, components, warn }: { world: World; components: ShadowComponents; warn: Warn },
  kind: Kind,
  entity: number,
  options: object,
  rest: object = {},
): void {
  checkValues(kind, options, warn);
  const component = components[kind.name];
  for (const values of [kind.defaults, options, rest]) {
    writeRow(component, kind.defaults, entity & indexMaskOf(world), values);
  }
  addComponent(world, entity, component);
}

/** bitECS hands an id out again with its data as they are. */
function clearRow(component: Columns, { defaults }: Kind, index: number): void {
  const { clearings, inModel } = historyOf(component);
  inModel.delete(index);
  if (isDefaultRow(component, defaults, index)) return;
  clearings.set(index, (clearings.get(index) ?? 0) + 1);
  writeRow(component, defaults, index, defaults);
}

function clearRowsBut(component: Columns, kind: Kind, kept: Set<number>): void {
  for (const key in kind.defaults) {
    component[key].forEach((_, index) => {
      if (!kept.has(index)) clearRow(component, kind, index);
    });
  }
}

/** For after `resetWorld` or `deleteWorld`, which remove entities unobserved. */
export function clearUnusedRows(world: World, components: ShadowComponents): void {
  const entities = lifeOf(world) ? getAllEntities(world) : [];
  for (const kind of KINDS) {
    const holders = entities.filter((entity) => hasComponent(world, entity, components[kind.name]));
    clearRowsBut(components[kind.name], kind, new Set(holders.map((entity) => entity & indexMaskOf(world))));
  }
}

function keepComponent(world: World, component: Columns, kind: Kind): Stop {
  const mask = indexMaskOf(world);
  historyOf(component).indexMask = mask;
  clearRowsBut(component, kind, livingIndices(world));
  return stopAll(
    watch(
      world,
      component,
      (entity) => completeRow(component, kind.defaults, entity & mask),
      (entity) => clearRow(component, kind, entity & mask),
    ),
    observe(world, onGet(component), (entity) => readRow(component, kind.defaults, entity & mask)),
    observe(world, onSet(component), (entity, values: unknown) => {
      if (typeof values !== 'object' || !values) {
        warnIn(
          world,
          `set(${kind.name}, …) ignores what is not an object. Name the fields, as in { ${kind.spelling.known[0]} }.`,
        );
        return;
      }
      checkValues(kind, values, (message) => warnIn(world, message));
      writeRow(component, kind.defaults, entity & mask, values);
    }),
  );
}

/** Doing this twice for one world does no harm. */
export const keepComponents = (world: World, components: ShadowComponents): Stop =>
  stopAll(...KINDS.map((kind) => keepComponent(world, components[kind.name], kind)));
