import { checkScene } from './check-scene.ts';
import { listNames } from './list-names.ts';
import type { Clip, RigClip } from './rig.ts';
import type { Scene } from './scene.ts';

/** A clip's name or its place in `listClips`, or several of these to play together. An empty list is the rest pose. */
export type ClipChoice = string | number | readonly (string | number)[];

/** A warning or an error names no more clips than this. */
const MOST_NAMED = 12;

/** The scene's animations, in the file's order. */
export function listClips(scene: Scene): Clip[] {
  checkScene(scene, 'listClips');
  return (scene.rig?.clips ?? []).map(({ name, duration }) => ({ name, duration }));
}

const namesOf = (clips: readonly RigClip[]): string =>
  listNames(
    clips.map(({ name }) => name),
    MOST_NAMED,
  );

/** A warning, if any of these clips share a node. */
export function describeClash(clips: readonly RigClip[]): string | undefined {
  const drivers = new Map<number, number>();
  for (const { nodes } of clips) for (const node of nodes) drivers.set(node, (drivers.get(node) ?? 0) + 1);
  const clashing = clips.filter(({ nodes }) => [...nodes].some((node) => drivers.get(node) !== 1));
  if (clashing.length === 0) return undefined;
  return `The clips ${namesOf(clashing)} drive the same nodes, so playing them together gives a pose that none of them has. A game chooses one with poseScene(scene, time, name).`;
}

function findClip(clips: readonly RigClip[], choice: string | number): RigClip {
  for (let i = 0; i < clips.length; i++) if (choice === i || choice === clips[i].name) return clips[i];
  const cure = clips.length > 0 ? `Choose among ${namesOf(clips)}.` : 'It has no animations: leave the clip out.';
  throw new RangeError(`The scene has no clip ${JSON.stringify(choice)}. ${cure}`);
}

function warnOfClash(a: RigClip, b: RigClip): void {
  if (a === b || a.playedWith.has(b)) return;
  a.playedWith.add(b);
  b.playedWith.add(a);
  const clash = describeClash([a, b]);
  if (clash) console.warn(clash);
}

/** Marks the clips that play: all of them, if there is no choice. */
export function chooseClips(clips: readonly RigClip[], choice: ClipChoice | undefined): void {
  for (let i = 0; i < clips.length; i++) clips[i].playing = choice === undefined;
  if (choice === undefined) return;
  if (!Array.isArray(choice)) {
    findClip(clips, choice as string | number).playing = true;
    return;
  }
  for (let i = 0; i < choice.length; i++) {
    const clip = findClip(clips, choice[i]);
    clip.playing = true;
    for (let j = 0; j < i; j++) warnOfClash(findClip(clips, choice[j]), clip);
  }
}
