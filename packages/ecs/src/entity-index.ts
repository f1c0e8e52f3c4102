import { $internal, type InternalWorld, type World } from 'bitecs';

/** An entity's bits under this mask are its array index, as `getId` gives it; the others are its version. */
export const indexMaskOf = (world: World): number => (world as InternalWorld)[$internal].entityIndex.entityMask;

/** Writes a component's field, filling any gap before it so that the array stays dense and fast. */
export function write<T>(field: T[], index: number, value: T): void {
  while (field.length < index) field.push(value);
  field[index] = value;
}
