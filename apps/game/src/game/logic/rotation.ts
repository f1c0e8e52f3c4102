import type { Transform } from '@splitplane/ecs';
import type { EntityId } from 'bitecs';

/** Pitches an entity about x, then turns it about the upright. */
export function orient({ rotation }: Transform, entity: EntityId, yaw: number, pitch = 0): void {
  const sinYaw = Math.sin(yaw / 2);
  const cosYaw = Math.cos(yaw / 2);
  rotation.x[entity] = cosYaw * Math.sin(pitch / 2);
  rotation.y[entity] = sinYaw * Math.cos(pitch / 2);
  rotation.z[entity] = -sinYaw * Math.sin(pitch / 2);
  rotation.w[entity] = cosYaw * Math.cos(pitch / 2);
}

/** Tilts an entity's x axis up by `slope`, then turns it about the upright. */
export function tilt({ rotation }: Transform, entity: EntityId, yaw: number, slope: number): void {
  const sinYaw = Math.sin(yaw / 2);
  const cosYaw = Math.cos(yaw / 2);
  rotation.x[entity] = sinYaw * Math.sin(slope / 2);
  rotation.y[entity] = sinYaw * Math.cos(slope / 2);
  rotation.z[entity] = cosYaw * Math.sin(slope / 2);
  rotation.w[entity] = cosYaw * Math.cos(slope / 2);
}

/** Points an entity's -z, which is the way a light shines, along a direction. */
export function aim(transform: Transform, entity: EntityId, x: number, y: number, z: number): void {
  orient(transform, entity, Math.atan2(-x, -z), Math.atan2(y, Math.hypot(x, z)));
}

/** The shortest turn from one angle to another. */
export const turnBetween = (from: number, to: number): number => Math.atan2(Math.sin(to - from), Math.cos(to - from));
