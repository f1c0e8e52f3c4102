import type { Pose } from '@splitplane/geometry';
import {
  type Body,
  checkPose,
  identity,
  multiply,
  type PoseMemory,
  rememberPose,
  rereadPose,
  type Stage,
} from '@splitplane/geometry/internal';
import { hasComponent, observe, onGet, onSet, type World } from 'bitecs';
import { ALL_LAYERS, type ShadowComponents } from './components.ts';
import type { Meshes } from './meshes.ts';
import type { TransformAccessor } from './read-transform.ts';
import type { Warn } from './warnings.ts';
import { type Stop, stopAll, watch } from './watch.ts';
import { createPrefabTest, indexMaskOf } from './world.ts';

/** An entity that is a caster, a receiver or both, and what was last read of it. A prefab has no bodies. */
export interface Member {
  readonly entity: number;
  /** Its place in the list of members. */
  slot: number;
  isCaster: boolean;
  isReceiver: boolean;
  /** Whether everything must be read again, even of a still entity. */
  stale: boolean;
  drawnMesh: number;
  castMesh: number;
  layers: number;
  receives: boolean;
  doubleSided: boolean;
  /**
   * The body of the mesh that the game draws, and that of another mesh if one casts in its place. Without volumes,
   * `drawn` is whichever mesh casts, and there is no `proxy`.
   */
  drawn: Body | null;
  proxy: Body | null;
  pose: PoseMemory | null;
  /** How often its meshes had been rewritten when its bodies were last posed. */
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
  /** Only volumes need to know what is drawn. Without them, an entity's one body is the mesh that casts. */
  update(hasVolumes: boolean): void;
  dispose(): void;
}

/** What the parts of one shadow system share. */
export interface Wiring {
  readonly world: World;
  readonly components: ShadowComponents;
  readonly transform: TransformAccessor;
  readonly warn: Warn;
}

type Role = 'isCaster' | 'isReceiver';

/** Carries a pose beside the component's values from a prefab to its instances. */
const POSE = Symbol('pose');

const NO_CASTER_MESH =
  'A ShadowCaster has no mesh, so it is ignored. Set its `mesh` to a handle from addMesh. If a snapshot brought it from a model, leave the entities that addModel returns out of snapshots, and call addModel after loading.';
const NO_RECEIVER_MESH = 'A ShadowReceiver has no mesh, so it is ignored. Set its `mesh` to a handle from addMesh.';

const NOT_POSED = -1;

const rewritesOf = ({ drawn, proxy }: Member): number => (drawn?.mesh.rewrites ?? 0) + (proxy?.mesh.rewrites ?? 0);
const needsPosingAnew = (member: Member): boolean => member.pose !== null && rewritesOf(member) !== member.rewrites;

export function trackBodies({ world, components, transform, warn }: Wiring, stage: Stage, meshes: Meshes): Bodies {
  const { ShadowCaster, ShadowReceiver } = components;
  const mask = indexMaskOf(world);
  const isPrefab = createPrefabTest(world);
  const members: Member[] = [];
  const byEntity = new Map<number, Member>();
  const byBody: (Member | undefined)[] = [];
  const matrix = identity();
  const outer = identity();
  const options = { casts: true, receives: false, doubleSided: false, layers: 0 };

  function dropBodies(member: Member): void {
    member.stale = true;
    if (!member.drawn) return;
    for (const body of [member.drawn, member.proxy]) {
      if (!body) continue;
      stage.removeBody(body);
      if (byBody[body.id] === member) byBody[body.id] = undefined;
    }
    member.drawn = member.proxy = null;
    member.rewrites = NOT_POSED;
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
      receives: false,
      doubleSided: false,
      drawn: null,
      proxy: null,
      pose: null,
      rewrites: NOT_POSED,
      owner: entity,
      local: null,
      warned: false,
    };
    byEntity.set(entity, member);
    members[member.slot] = member;
    member.stale = true;
    return member;
  }

  function leave(entity: number, role: Role): void {
    const member = byEntity.get(entity);
    if (!member) return;
    member[role] = false;
    dropBodies(member);
    if (member.isCaster || member.isReceiver) return;
    byEntity.delete(entity);
    const last = members.pop() as Member;
    if (last === member) return;
    last.slot = member.slot;
    members[last.slot] = last;
  }

  /** bitECS does not say when a prefab gains or loses a component. */
  function readRoles(member: Member): Member {
    member.isCaster = hasComponent(world, member.entity, ShadowCaster);
    member.isReceiver = hasComponent(world, member.entity, ShadowReceiver);
    return member;
  }

  function configure(member: Member, drawnMesh: number, castMesh: number): void {
    if (!member.drawn || drawnMesh !== member.drawnMesh || castMesh !== member.castMesh) {
      const [drawn, cast] = [meshes.get(drawnMesh), meshes.get(castMesh)];
      dropBodies(member);
      member.drawnMesh = drawnMesh;
      member.castMesh = castMesh;
      member.drawn = stage.addBody(drawn, options);
      byBody[member.drawn.id] = member;
      if (cast !== drawn) {
        member.proxy = stage.addBody(cast, options);
        byBody[member.proxy.id] = member;
      }
    }
    options.layers = member.proxy ? 0 : member.layers;
    // A mesh with holes does not hide what is behind it, so it cannot keep a receiver's promise.
    options.receives = member.receives && !member.drawn.shape.mesh.prepared.cutOuts;
    options.doubleSided = member.doubleSided;
    stage.configure(member.drawn, options);
    // A proxy counts as a receiver only if it lies just behind one.
    options.layers = member.layers;
    options.receives &&= Boolean(member.proxy?.mesh.behindDrawn);
    options.doubleSided &&= options.receives;
    if (member.proxy) stage.configure(member.proxy, options);
  }

  function applyPose(body: Body, memory: PoseMemory | null): void {
    if (memory) checkPose(body.shape, memory.pose);
    stage.pose(body, memory?.finite ? memory.pose : null);
  }

  function move(member: Member, drawn: Body): void {
    const { pose, proxy, local } = member;
    if ((pose && rereadPose(pose)) || needsPosingAnew(member) || (member.stale && !pose)) {
      member.rewrites = rewritesOf(member);
      applyPose(drawn, pose);
      if (proxy) applyPose(proxy, pose);
    }
    transform(member.owner, local ? outer : matrix);
    if (local) multiply(matrix, outer, local);
    // A pose that is not finite is passed on as such a matrix, which makes the stage leave the body out.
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

  function updateMember(member: Member, hasVolumes: boolean): void {
    if (isPrefab(member.owner)) {
      dropBodies(readRoles(member));
      return;
    }
    const i = member.entity & mask;
    const { isCaster, isReceiver } = member;
    const receiverMesh = isReceiver ? ShadowReceiver.mesh[i] : 0;
    const casterMesh = isCaster ? ShadowCaster.proxy[i] || ShadowCaster.mesh[i] : 0;
    const drawnMesh = (hasVolumes && (receiverMesh || (isCaster && ShadowCaster.mesh[i]))) || casterMesh;
    const castMesh = casterMesh || drawnMesh;
    if (isCaster && !casterMesh) warn(NO_CASTER_MESH);
    if (isReceiver && !receiverMesh) warn(NO_RECEIVER_MESH);
    if (!drawnMesh) {
      dropBodies(member);
      return;
    }
    const layers = casterMesh && (ShadowCaster.enabled[i] ?? 1) ? (ShadowCaster.layers[i] ?? ALL_LAYERS) : 0;
    const receives = hasVolumes && Boolean(receiverMesh);
    const doubleSided = receives && Boolean(ShadowReceiver.doubleSided[i]);
    const sameMeshes = drawnMesh === member.drawnMesh && castMesh === member.castMesh;
    const sameOptions = layers === member.layers && receives === member.receives && doubleSided === member.doubleSided;
    if (member.stale || !sameMeshes || !sameOptions) {
      member.layers = layers;
      member.receives = receives;
      member.doubleSided = doubleSided;
      member.stale = true;
      configure(member, drawnMesh, castMesh);
    }
    const isStill = (isCaster && ShadowCaster.still[i]) || (isReceiver && ShadowReceiver.still[i]);
    if (isStill && !member.stale && !needsPosingAnew(member)) return;
    move(member, member.drawn as Body);
  }

  function follow(component: object, role: Role): Stop {
    function join(entity: number): void {
      enrol(entity)[role] = true;
    }
    return stopAll(
      watch(world, component, join, (entity) => leave(entity, role)),
      observe(world, onGet(component), (entity) => {
        const memory = byEntity.get(entity)?.pose;
        return memory && { [POSE]: memory.pose };
      }),
      observe(world, onSet(component), (entity, values?: { [POSE]?: Pose }) => {
        join(entity);
        if (values?.[POSE]) bodies.setPose(entity, values[POSE]);
      }),
    );
  }

  const stop = stopAll(follow(ShadowCaster, 'isCaster'), follow(ShadowReceiver, 'isReceiver'));

  const bodies: Bodies = {
    touch(entity) {
      if (hasComponent(world, entity, ShadowCaster) || hasComponent(world, entity, ShadowReceiver)) {
        return readRoles(enrol(entity));
      }
      throw new Error(
        `Entity ${entity} is neither a caster nor a receiver. Call addCaster or addReceiver for it first.`,
      );
    },
    setPose(entity, pose) {
      const member = bodies.touch(entity);
      if (member.pose?.pose !== pose) member.pose = pose && rememberPose(pose);
    },
    usersOf: (handle) =>
      members.filter(({ entity }) => {
        const i = entity & mask;
        const casts = ShadowCaster.mesh[i] === handle || ShadowCaster.proxy[i] === handle;
        if (casts && hasComponent(world, entity, ShadowCaster)) return true;
        return ShadowReceiver.mesh[i] === handle && hasComponent(world, entity, ShadowReceiver);
      }),
    belongsTo: (body, entity) => byBody[body.id]?.entity === entity || byBody[body.id]?.owner === entity,
    update(hasVolumes) {
      for (let i = 0; i < members.length; i++) updateMember(members[i], hasVolumes);
    },
    dispose() {
      stop();
      members.length = byBody.length = 0;
      byEntity.clear();
    },
  };
  return bodies;
}
