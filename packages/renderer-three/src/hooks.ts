// Two ways to step into a method of three.js's and out again, beside other libraries that do the same.

type Method = (...args: never[]) => unknown;

/** Replaces a method. Returns what puts it back; if something has wrapped it since, the wrapper must stay and pass calls on. */
export function wrapMethod<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrap: (inner: Owner[Name]) => Owner[Name],
): () => void {
  const inner = owner[name];
  const wrapper = wrap(inner);
  owner[name] = wrapper;
  return () => {
    if (owner[name] === wrapper) owner[name] = inner;
  };
}

/**
 * Shows `disguise(method)` to whoever reads the method. The game may still assign it at any time, and other libraries'
 * accessors go on working. Returns what undoes it, which is given the owner so as not to keep that alive.
 */
export function interceptMethod(
  owner: object,
  name: string,
  disguise: (method: Method) => Method,
): (owner: object) => void {
  /** Has the property as the owner would without this. */
  const beneath = Object.create(Object.getPrototypeOf(owner));
  const own = Object.getOwnPropertyDescriptor(owner, name);
  if (own) Object.defineProperty(beneath, name, own);
  let holder = beneath;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const setter = Object.getOwnPropertyDescriptor(holder, name)?.set;

  function get(this: object): Method {
    return disguise(Reflect.get(beneath, name, this));
  }
  function set(this: object, method: Method): void {
    if (setter) setter.call(this, method);
    else beneath[name] = method;
  }
  Object.defineProperty(owner, name, { get, set, configurable: true, enumerable: own?.enumerable ?? false });

  return (same) => {
    if (Object.getOwnPropertyDescriptor(same, name)?.get !== get) return;
    const latest = Object.getOwnPropertyDescriptor(beneath, name);
    if (latest) Object.defineProperty(same, name, latest);
    else Reflect.deleteProperty(same, name);
  };
}
