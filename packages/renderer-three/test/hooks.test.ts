import { expect, test } from 'vitest';
import { interceptMethod, wrapMethod } from '../src/hooks.ts';

const shout = (method) => () => `${method()}!`;

test('an intercepted method may be assigned, and is left as the game last set it', () => {
  const owner = Object.create({ speak: () => 'inherited' });
  interceptMethod(owner, 'speak', shout)(owner);
  expect(Object.getOwnPropertyNames(owner)).toEqual([]);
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

test('unwrapping leaves a later wrapper in place', () => {
  const owner = { speak: () => 'a' };
  const unwrap = wrapMethod(owner, 'speak', shout);
  const unwrapLater = wrapMethod(owner, 'speak', shout);
  unwrap();
  expect(owner.speak()).toBe('a!!');
  unwrapLater();
  expect(owner.speak()).toBe('a!');
});
