import { corrupt } from '../file-errors.ts';
import type { RigNode, Track } from '../rig.ts';
import { follow, type Gltf, readFloats } from './gltf.ts';

const VALUE_TYPES = { translation: 'VEC3', rotation: 'VEC4', scale: 'VEC3', weights: 'SCALAR' } as const;

/** Groups the channels of all animations by the property they drive. `morphWeights` is keyed by node. */
export function readTracks(gltf: Gltf, nodeAt: RigNode[], morphWeights: Map<number, Float64Array>): Track[] {
  const tracks = new Map<Float64Array, Track>();
  gltf.json.animations?.forEach((animation, index) => {
    const channels = animation.channels.flatMap(({ sampler, target: { node, path } }) => {
      if (node === undefined || !Object.hasOwn(VALUE_TYPES, path)) return [];
      const target = path === 'weights' ? morphWeights.get(node) : follow(nodeAt, node, 'node')[path];
      if (!target) return [];
      const { input, output, interpolation = 'LINEAR' } = follow(animation.samplers, sampler, 'animation sampler');
      const times = readFloats(gltf, input, 'SCALAR');
      const values = readFloats(gltf, output, VALUE_TYPES[path]);
      if (values.length < times.length * target.length * (interpolation === 'CUBICSPLINE' ? 3 : 1)) {
        throw corrupt(`animation ${index} has fewer values than keyframes`);
      }
      return times.length > 0 ? [{ target, isRotation: path === 'rotation', times, values, interpolation }] : [];
    });
    const period = channels.reduce((longest, { times }) => Math.max(longest, times[times.length - 1]), 0);
    for (const { target, isRotation, times, values, interpolation } of channels) {
      const track = tracks.get(target) ?? { target, isRotation, keyframes: [], sample: target.slice() };
      // Spelt out, since a spread gives each object its own shape and reading `period` then allocates.
      track.keyframes.push({ times, values, interpolation, period });
      tracks.set(target, track);
    }
  });
  return [...tracks.values()];
}
