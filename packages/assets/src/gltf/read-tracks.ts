import type { GLTF } from '@gltf-transform/core';
import { describeClash } from '../clips.ts';
import { corrupt } from '../file-errors.ts';
import { listNames } from '../list-names.ts';
import type { RigClip, RigNode, Track } from '../rig.ts';
import { follow, type Gltf, readFloats } from './gltf.ts';

const VALUE_TYPES = { translation: 'VEC3', rotation: 'VEC4', scale: 'VEC3', weights: 'SCALAR' } as const;
const POINTER = 'KHR_animation_pointer';
const NODE_POINTER = /^\/nodes\/(\d+)\/(translation|rotation|scale|weights)$/;

type Target = GLTF.IAnimationChannel['target'];

function pointerOf(target: Target): string | undefined {
  const pointer = (target.extensions?.[POINTER] as { pointer?: unknown } | undefined)?.pointer;
  return (target.path as string) === 'pointer' ? String(pointer) : undefined;
}

/** The node and the property that a channel drives, directly or by a pointer. Undefined if it drives anything else. */
export function drivenBy(target: Target): { node: number; path: keyof typeof VALUE_TYPES } | undefined {
  const pointed = pointerOf(target)?.match(NODE_POINTER);
  const { node, path } = pointed ? { node: Number(pointed[1]), path: pointed[2] } : target;
  return node !== undefined && Object.hasOwn(VALUE_TYPES, path)
    ? { node, path: path as keyof typeof VALUE_TYPES }
    : undefined;
}

function warnOfPointers(animations: GLTF.IAnimation[], warnings: string[]): void {
  const targets = animations.flatMap(({ channels }) => channels.map(({ target }) => target));
  const pointers = new Set(targets.flatMap((target) => (drivenBy(target) ? [] : (pointerOf(target) ?? []))));
  if (pointers.size === 0) return;
  warnings.push(
    `${POINTER} animates ${listNames([...pointers], 1)}, which will stay still. Only a node's translation, rotation, scale and weights are played.`,
  );
}

/** Groups the channels of all animations by the property they drive. `morphWeights` is keyed by node. */
export function readTracks(
  gltf: Gltf,
  nodeAt: RigNode[],
  morphWeights: Map<number, Float64Array>,
  warnings: string[],
): { tracks: Track[]; clips: RigClip[] } {
  const { animations = [] } = gltf.json;
  const tracks = new Map<Float64Array, Track>();
  const clips = animations.map((animation, index) => {
    const channels = animation.channels.flatMap((channel) => {
      const driven = drivenBy(channel.target);
      if (!driven) return [];
      const { node, path } = driven;
      const target = path === 'weights' ? morphWeights.get(node) : follow(nodeAt, node, 'node')[path];
      if (!target) return [];
      const {
        input,
        output,
        interpolation = 'LINEAR',
      } = follow(animation.samplers, channel.sampler, 'animation sampler');
      const times = readFloats(gltf, input, 'SCALAR');
      const values = readFloats(gltf, output, VALUE_TYPES[path]);
      if (values.length < times.length * target.length * (interpolation === 'CUBICSPLINE' ? 3 : 1)) {
        throw corrupt(`animation ${index} has fewer values than keyframes`);
      }
      return times.length > 0 ? [{ node, target, isRotation: path === 'rotation', times, values, interpolation }] : [];
    });
    const period = channels.reduce((longest, { times }) => Math.max(longest, times[times.length - 1]), 0);
    const clip: RigClip = {
      name: String(animation.name || `animation_${index}`),
      duration: period,
      nodes: new Set(channels.map(({ node }) => node)),
      playedWith: new Set(),
      playing: true,
    };
    for (const { target, isRotation, times, values, interpolation } of channels) {
      const track = tracks.get(target) ?? {
        target,
        isRotation,
        keyframes: [],
        rest: target.slice(),
        sample: target.slice(),
      };
      // Spelt out, since a spread gives each object its own shape and reading `period` then allocates.
      track.keyframes.push({ times, values, interpolation, period, clip });
      tracks.set(target, track);
    }
    return clip;
  });
  warnOfPointers(animations, warnings);
  const clash = describeClash(clips);
  if (clash) warnings.push(clash);
  return { tracks: [...tracks.values()], clips };
}
