import { type Body, boundsOfBox, emptyBounds, growBounds, type Stage } from '@splitplane/geometry/internal';

/** A caster joins a batch after this many steps without a change. */
const STEPS_TO_SETTLE = 8;
/** A cell is this many times as wide as the bodies in it, give or take a factor of two. */
const CELL_IN_BODIES = 32;
/** Keeps a level built on a ground plane at zero from being cut into two layers of cells. */
const GRID_OFFSET = 0.37;

/** Still casters of like size in one cell of a grid. A change makes a new batch, so one that is listed is current. */
export interface Batch {
  readonly members: readonly Body[];
  readonly bounds: Float64Array;
  readonly triangleCount: number;
  readonly widest: Body;
}

export interface StillBatches {
  /** The same array until a batch changes. */
  list(): readonly Batch[];
}

interface Cell {
  readonly key: string;
  readonly members: Set<Body>;
  /** Null while it is out of date. */
  batch: Batch | null;
}

interface Membership {
  readonly body: Body;
  readonly changedAt: number;
  readonly cell: Cell;
}

export function createStillBatches(stage: Stage): StillBatches {
  const cells = new Map<string, Cell>();
  /** By body id. */
  const memberships: (Membership | null)[] = [];
  const bounds = new Float64Array(6);
  let batches: readonly Batch[] | null = null;
  let revision = -1;

  function widthOf({ box }: Body): number {
    boundsOfBox(bounds, box, 0);
    return Math.max(bounds[3] - bounds[0], bounds[4] - bounds[1], bounds[5] - bounds[2]);
  }

  function join(body: Body): Membership {
    const size = CELL_IN_BODIES * 4 ** Math.round(Math.log2(widthOf(body) || 1) / 2);
    const key = `${size} ${Array.from(body.box.subarray(0, 3), (value) => Math.floor(value / size + GRID_OFFSET))}`;
    const cell = cells.get(key) ?? { key, members: new Set(), batch: null };
    cells.set(key, cell);
    cell.members.add(body);
    cell.batch = batches = null;
    return { body, changedAt: stage.changedAt[body.id], cell };
  }

  function leave({ body, cell }: Membership): void {
    cell.members.delete(body);
    cell.batch = batches = null;
    if (cell.members.size === 0) cells.delete(cell.key);
  }

  function batchOf(cell: Cell): Batch {
    const members = [...cell.members];
    const around = new Float64Array(6);
    emptyBounds(around);
    for (const { box } of members) {
      boundsOfBox(bounds, box, 0);
      growBounds(around, bounds);
    }
    return {
      members,
      bounds: around,
      triangleCount: members.reduce((sum, { shape }) => sum + shape.mesh.prepared.triangles.length / 3, 0),
      widest: members.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a)),
    };
  }

  const isStillCaster = (body: Body): boolean =>
    stage.steps - stage.changedAt[body.id] >= STEPS_TO_SETTLE && body.state === 'placed' && body.layers !== 0;

  function followBodies(): void {
    const { bodies } = stage;
    while (memberships.length < bodies.length) memberships.push(null);
    for (let id = 0; id < bodies.length; id++) {
      const body = bodies[id];
      const membership = memberships[id];
      if (membership) {
        if (membership.body === body && membership.changedAt === stage.changedAt[id]) continue;
        leave(membership);
      }
      memberships[id] = body && isStillCaster(body) ? join(body) : null;
    }
  }

  return {
    list() {
      if (revision !== stage.revision) followBodies();
      revision = stage.revision;
      batches ??= Array.from(cells.values(), (cell) => {
        cell.batch ??= batchOf(cell);
        return cell.batch;
      });
      return batches;
    },
  };
}
