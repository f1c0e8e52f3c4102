// Two ways to step into a method of three.js's and out again, beside other libraries that do the same.
import { cached } from '@splitplane/geometry/internal';

type Method = (...args: never[]) => unknown;

/** For each stand-in that has been retired, the method that it passes its calls on to. */
const retired = new WeakMap<object, unknown>();

/**
 * Replaces a method, and returns what puts it back. If something has wrapped it since, a stand-in must stay to pass
 * calls on, but that lets go of the wrapper and all that it holds.
 */
export function wrapMethod<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrap: (inner: Owner[Name]) => Owner[Name],
): () => void {
  const inner = owner[name];
  let called = wrap(inner) as Method;
  function standIn(this: Owner, ...args: never[]): unknown {
    return called.apply(this, args);
  }
  owner[name] = standIn as Owner[Name];
  return () => {
    called = inner as Method;
    retired.set(standIn, inner);
    while (retired.has(owner[name] as Method)) owner[name] = retired.get(owner[name] as Method) as Owner[Name];
  };
}

interface Accessors {
  get(this: object): Method;
  set(this: object, method: Method): void;
}

/** Accessors that pass each use on to those that the object keeps under `key`. */
interface Relay extends Accessors {
  readonly key: symbol;
}

function createRelay(): Relay {
  const key = Symbol();
  return {
    key,
    get() {
      return Reflect.get(this, key).get.call(this);
    },
    set(method) {
      Reflect.get(this, key).set.call(this, method);
    },
  };
}

/**
 * By prototype and name. Objects that are alike must get the same accessors, or V8 turns each into a dictionary, and
 * three.js is then slower at every read of a material.
 */
const relaysOf = cached((_prototype: object): Record<string, Relay> => ({}));

/**
 * Shows `disguise(method)` to whoever reads the method. The game may still assign it at any time, and other libraries'
 * accessors go on working. Returns what undoes it, which is given the owner so as not to keep that alive.
 */
export function interceptMethod(
  owner: object,
  name: string,
  disguise: (method: Method) => Method,
): (owner: object) => void {
  const prototype = Object.getPrototypeOf(owner);
  /** Has the property as the owner would without this. */
  const beneath = Object.create(prototype);
  const own = Object.getOwnPropertyDescriptor(owner, name);
  if (own?.set && !own.configurable) {
    // troika's accessors cannot be replaced. But its setter stores the game's hook under a private key, and its method
    // ends with a call of that. Setting a hook on an empty object reveals the key, which is then intercepted instead.
    own.set.call(beneath, () => {});
    const [privateKey] = Object.keys(beneath);
    (owner as Record<string, Method>)[privateKey] ??= beneath[privateKey];
    return interceptMethod(owner, privateKey, disguise);
  }
  if (own) Object.defineProperty(beneath, name, own);
  let holder = beneath;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const setter = Object.getOwnPropertyDescriptor(holder, name)?.set;

  const accessors: Accessors = {
    get() {
      return disguise(Reflect.get(beneath, name, this));
    },
    set(method) {
      if (setter) setter.call(this, method);
      else beneath[name] = method;
    },
  };
  const relays = relaysOf(prototype);
  relays[name] ??= createRelay();
  // An accessor of its own may be that relay already.
  const { key, get, set } = own?.get ? createRelay() : relays[name];
  Object.defineProperty(owner, key, { value: accessors, configurable: true });
  Object.defineProperty(owner, name, { get, set, configurable: true, enumerable: own?.enumerable });

  return (same) => {
    if (Object.getOwnPropertyDescriptor(same, name)?.get !== get) return;
    const latest = Object.getOwnPropertyDescriptor(beneath, name);
    if (latest) Object.defineProperty(same, name, latest);
    else Reflect.deleteProperty(same, name);
    Reflect.deleteProperty(same, key);
  };
}
