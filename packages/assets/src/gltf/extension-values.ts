import type { GLTF } from '@gltf-transform/core';

/** A string, number or boolean somewhere inside an extension. */
export interface ExtensionValue {
  readonly extension: string;
  /** The name of the property that holds the value, or that holds the list it is in. */
  readonly name: string;
  readonly value: unknown;
  replace(value: unknown): void;
}

/** Every plain value in every extension of a file, at any depth. `extras` are the application's, and are skipped. */
export function* extensionValues(json: GLTF.IGLTF): Generator<ExtensionValue> {
  const pending: { holder: object; name: string; extension?: string }[] = [{ holder: json, name: '' }];
  for (const { holder, name: holderName, extension: outer } of pending) {
    for (const [key, value] of Object.entries(holder)) {
      if (key === 'extras') continue;
      const name = Array.isArray(holder) ? holderName : key;
      const extension = holderName === 'extensions' ? key : outer;
      if (typeof value === 'object' && value !== null) pending.push({ holder: value, name, extension });
      else if (extension) yield { extension, name, value, replace: (other) => Reflect.set(holder, key, other) };
    }
  }
}
