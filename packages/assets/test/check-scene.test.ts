import { describe, expect, it } from 'vitest';
import { cloneScene, listClips, poseScene, stageScene, viewScene } from '../src/index.ts';

describe.each([
  ['a scene that was not awaited', Promise.resolve({ objects: [] })],
  ["what three.js's loader gives", { scene: {}, animations: [] }],
  ['nothing', undefined],
])('given %s', (_, given) => {
  it.each(Object.entries({ cloneScene, listClips, poseScene, stageScene, viewScene }))('%s says so', (name, call) => {
    expect(() => call(given, 1)).toThrow(new RegExp(`^${name} was given no scene.*await loadScene`));
  });
});
