import { $internal, type InternalWorld, type World } from 'bitecs';

/** An entity's bits under this mask are its array index, as `getId` gives it; the others are its version. */
export const indexMaskOf = (world: World): number => (world as InternalWorld)[$internal].entityIndex.entityMask;

/**
 * Writes a component's field, filling any gap before it so that the array stays dense. For numbers only: arrays
 * that pass through here with anything else would have the engine box every fraction written to them later.
 */
export function write(field: number[], index: number, value: number): void {
  while (field.length < index) field.push(value);
  field[index] = value;
}
