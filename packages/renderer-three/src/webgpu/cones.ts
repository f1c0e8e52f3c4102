import { IESSpotLight, ProjectorLight, type SpotLight } from 'three/webgpu';
import { sizeOf } from '../scene/alpha-images.ts';

/** WebGPURenderer has two kinds of spot light that shine beyond their `angle`. */
export function coneOf(light: SpotLight): number {
  const { angle, map, shadow } = light;
  if (light instanceof IESSpotLight && light.iesMap) return Math.PI;
  if (!(light instanceof ProjectorLight)) return angle;
  // It fills the view of its shadow's camera, out to the corners.
  const { width, height } = map ? sizeOf(map) : { width: 1, height: 1 };
  const aspect = ((light.aspect ?? (width / height || 1)) * shadow.mapSize.width) / shadow.mapSize.height;
  return Math.atan(Math.abs(Math.tan(angle * shadow.focus)) * Math.hypot(1, aspect));
}
