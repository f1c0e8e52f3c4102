import type { Pose } from '@splitplane/geometry';
import { type Body, identity, multiply, type Stage } from '@splitplane/geometry/internal';
import type { World } from 'bitecs';
import { ALL_LAYERS, type ShadowComponents, writeCaster, writeReceiver } from './components.ts';
import { indexMaskOf } from './entity-index.ts';
import type { Meshes } from './meshes.ts';
import { type PoseMemory, rememberPose, rereadPose } from './pose-memory.ts';
import type { TransformAccessor } from './transform.ts';
import { watch } from './watch.ts';

/** An entity that is a caster, a receiver or both, and what was last read of it. */
export interface Member {
  readonly entity: number;
  slot: number;
  isCaster: boolean;
  isReceiver: boolean;
  /** Whether everything must be read again, even of a still entity. */
  stale: boolean;
  drawnMesh: number;
  castMesh: number;
  layers: number;
  doubleSided: boolean;
  /** The mesh that the game draws, and another that casts in its place. */
  drawn: Body | null;
  proxy: Body | null;
  pose: PoseMemory | null;
  rewrites: number;
  /** For an object of a model: the entity whose transform it follows, and its matrix within that. */
  owner: number;
  local: Float64Array | null;
  warned: boolean;
}

/** Keeps a stage's bodies in step with a world's casters and receivers. */
export interface Bodies {
  /** Throws unless the entity is a caster or a receiver. The next update reads all of it again. */
  touch(entity: number): Member;
  setPose(entity: number, pose: Pose | null): void;
  /** The members whose components name a mesh. */
  usersOf(handle: number): Member[];
  belongsTo(body: Body, entity: number): boolean;
  update(): void;
  dispose(): void;
}

export interface Wiring {
  readonly world: World;
  readonly components: ShadowComponents;
  readonly transform: TransformAccessor;
  readonly warn: (message: string) => void;
}

export function trackBodies({ world, components, transform, warn }: Wiring, stage: Stage, meshes: Meshes): Bodies {
  const { ShadowCaster, ShadowReceiver } = components;
  const mask = indexMaskOf(world);
  const members: Member[] = [];
  const byEntity = new Map<number, Member>();
  const byBody: (Member | undefined)[] = [];
  const matrix = identity();
  const outer = identity();
  const options = { casts: true, receives: false, doubleSided: false, layers: 0 };

  function dropBodies(member: Member): void {
    for (const body of [member.drawn, member.proxy]) {
      if (!body) continue;
      stage.removeBody(body);
      if (byBody[body.id] === member) byBody[body.id] = undefined;
    }
    member.drawn = member.proxy = null;
    member.stale = true;
  }

  function enrol(entity: number): Member {
    const member: Member = byEntity.get(entity) ?? {
      entity,
      slot: members.length,
      isCaster: false,
      isReceiver: false,
      stale: true,
      drawnMesh: 0,
      castMesh: 0,
      layers: 0,
      doubleSided: false,
      drawn: null,
      proxy: null,
      pose: null,
      rewrites: 0,
      owner: entity,
      local: null,
      warned: false,
    };
    byEntity.set(entity, member);
    members[member.slot] = member;
    member.stale = true;
    return member;
  }

  function leave(entity: number, role: 'isCaster' | 'isReceiver'): void {
    const member = enrol(entity);
    member[role] = false;
    // bitECS hands the id out again with its data as they are.
    if (role === 'isCaster') writeCaster(components, entity & mask, 0, {});
    else writeReceiver(components, entity & mask, 0, {});
    dropBodies(member);
    if (member.isCaster || member.isReceiver) return;
    byEntity.delete(entity);
    const last = members.pop() as Member;
    if (last === member) return;
    last.slot = member.slot;
    members[last.slot] = last;
  }

  function configure(member: Member, drawnMesh: number, castMesh: number): void {
    if (!member.drawn || drawnMesh !== member.drawnMesh || castMesh !== member.castMesh) {
      const [drawn, cast] = [meshes.get(drawnMesh), meshes.get(castMesh)];
      dropBodies(member);
      member.drawnMesh = drawnMesh;
      member.castMesh = castMesh;
      member.drawn = stage.addBody(drawn, options);
      byBody[member.drawn.id] = member;
      if (cast !== drawn) member.proxy = stage.addBody(cast, options);
      if (member.proxy) byBody[member.proxy.id] = member;
    }
    options.layers = member.proxy ? 0 : member.layers;
    options.receives = member.isReceiver;
    options.doubleSided = member.doubleSided;
    stage.configure(member.drawn, options);
    options.layers = member.layers;
    options.receives = options.doubleSided = false;
    if (member.proxy) stage.configure(member.proxy, options);
  }

  function move(member: Member, drawn: Body): void {
    const { pose, proxy, local } = member;
    // A rewritten mesh needs its pose applied anew.
    const shapes = drawn.mesh.rewrites + (proxy?.mesh.rewrites ?? 0);
    if ((pose && (rereadPose(pose) || shapes !== member.rewrites)) || member.stale) {
      member.rewrites = shapes;
      stage.pose(drawn, pose?.finite ? pose.pose : null);
      if (proxy) stage.pose(proxy, pose?.finite ? pose.pose : null);
    }
    transform(member.owner, local ? outer : matrix);
    if (local) multiply(matrix, outer, local);
    if (pose && !pose.finite) matrix[12] = NaN;
    stage.place(drawn, matrix);
    if (proxy) stage.place(proxy, matrix);
    member.stale = false;
    if (drawn.state !== 'broken' || member.warned) return;
    member.warned = true;
    warn(
      `Entity ${member.entity} casts no shadow while its transform or pose holds NaN or Infinity. Give it finite values.`,
    );
  }

  function updateMember(member: Member): void {
    const i = member.entity & mask;
    const { isCaster, isReceiver } = member;
    const drawnMesh = isReceiver ? ShadowReceiver.mesh[i] : ShadowCaster.mesh[i];
    const castMesh = isCaster ? ShadowCaster.proxy[i] || ShadowCaster.mesh[i] : drawnMesh;
    const layers = isCaster && (ShadowCaster.enabled[i] ?? 1) ? (ShadowCaster.layers[i] ?? ALL_LAYERS) : 0;
    const doubleSided = isReceiver && Boolean(ShadowReceiver.doubleSided[i]);
    const sameMeshes = drawnMesh === member.drawnMesh && castMesh === member.castMesh;
    if (member.stale || !sameMeshes || layers !== member.layers || doubleSided !== member.doubleSided) {
      member.layers = layers;
      member.doubleSided = doubleSided;
      member.stale = true;
      configure(member, drawnMesh, castMesh);
    } else if ((isCaster && ShadowCaster.still[i]) || (isReceiver && ShadowReceiver.still[i])) return;
    move(member, member.drawn as Body);
  }

  const stops = (['isCaster', 'isReceiver'] as const).map((role) =>
    watch(
      world,
      role === 'isCaster' ? ShadowCaster : ShadowReceiver,
      (entity) => {
        enrol(entity)[role] = true;
      },
      (entity) => leave(entity, role),
    ),
  );

  const bodies: Bodies = {
    touch(entity) {
      if (byEntity.has(entity)) return enrol(entity);
      throw new Error(
        `Entity ${entity} is neither a caster nor a receiver. Call addCaster or addReceiver for it first.`,
      );
    },
    setPose(entity, pose) {
      if (pose && byEntity.get(entity)?.pose?.pose === pose) bodies.touch(entity);
      else bodies.touch(entity).pose = pose && rememberPose(pose);
    },
    usersOf: (handle) =>
      members.filter(({ entity }) =>
        [ShadowCaster.mesh, ShadowCaster.proxy, ShadowReceiver.mesh].some((field) => field[entity & mask] === handle),
      ),
    belongsTo: (body, entity) => byBody[body.id]?.entity === entity || byBody[body.id]?.owner === entity,
    update() {
      for (let i = 0; i < members.length; i++) updateMember(members[i]);
    },
    dispose() {
      for (const stop of stops) stop();
      members.length = byBody.length = 0;
      byEntity.clear();
    },
  };
  return bodies;
}
