import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { interceptMethod, wrapMethod } from '../src/hooks.ts';

const shout = (method) => () => `${method()}!`;

test('an intercepted method may be assigned, and is left as the game last set it', () => {
  const owner = Object.create({ speak: () => 'inherited' });
  interceptMethod(owner, 'speak', shout)(owner);
  expect(Reflect.ownKeys(owner)).toEqual([]);
  const undo = interceptMethod(owner, 'speak', shout);
  expect(owner.speak()).toBe('inherited!');
  owner.speak = () => 'own';
  expect(owner.speak()).toBe('own!');
  undo(owner);
  expect(owner.speak()).toBe('own');
});

test("another library's accessor goes on working", () => {
  const owner = {
    users: () => 'none',
    get speak() {
      return () => `library, ${this.users()}`;
    },
    set speak(method) {
      this.users = method;
    },
  };
  const undo = interceptMethod(owner, 'speak', shout);
  owner.speak = () => 'game';
  expect(owner.speak()).toBe('library, game!');
  undo(owner);
  expect(owner.speak()).toBe('library, game');
});

test('objects that are alike get the same accessors, and keep their own methods', () => {
  const owners = ['a', 'b'].map((word) => ({ speak: () => word }));
  for (const owner of owners) interceptMethod(owner, 'speak', shout);
  const [first, second] = owners.map((owner) => Object.getOwnPropertyDescriptor(owner, 'speak'));
  expect(first).toEqual(second);
  expect(owners.map((owner) => owner.speak())).toEqual(['a!', 'b!']);
});

test('a method may be intercepted twice, through a proxy, or on an object and then on its prototype', () => {
  const base = { speak: () => 'a' };
  const derived = Object.create(base);
  for (const owner of [derived, base]) interceptMethod(owner, 'speak', shout);
  const undo = interceptMethod(base, 'speak', shout);
  expect([base.speak(), derived.speak(), new Proxy(derived, {}).speak()]).toEqual(['a!!', 'a!!!', 'a!!!']);
  undo(base);
  expect(derived.speak()).toBe('a!!');
});

test('unwrapping leaves a later wrapper in place, and the last to go leaves the method as it was', () => {
  const speak = () => 'a';
  const owner = { speak };
  const unwrap = wrapMethod(owner, 'speak', shout);
  const unwrapLater = wrapMethod(owner, 'speak', (method) => () => `${method()}?`);
  expect(owner.speak()).toBe('a!?');
  unwrap();
  expect(owner.speak()).toBe('a?');
  unwrapLater();
  expect(owner.speak).toBe(speak);
});

test('a wrapper that is undone under a later one is let go', async () => {
  setFlagsFromString('--expose-gc');
  const owner = { speak: () => 'a' };
  const wrappers = [];
  const wrap = () =>
    wrapMethod(owner, 'speak', (method) => {
      const wrapper = shout(method);
      wrappers.push(new WeakRef(wrapper));
      return wrapper;
    });
  const [unwrap] = [wrap(), wrap()];
  unwrap();
  await setImmediate();
  runInNewContext('gc')();
  expect([owner.speak(), ...wrappers.map((each) => each.deref() !== undefined)]).toEqual(['a!', false, true]);
});
