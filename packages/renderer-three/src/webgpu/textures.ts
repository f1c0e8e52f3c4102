import { type DataTexture, type TracedData, takeChangedRows } from '@splitplane/traced';
import { FloatType, type Renderer, DataTexture as Texture, TextureNode } from 'three/webgpu';
import { sendRows } from './back-ends.ts';
import type { LightTable } from './light-table.ts';

type Rows = DataTexture<Float32Array | Uint8Array>;
type Contents = Pick<Rows, 'data' | 'width' | 'height'>;

/** The GPU's copies of what the lookup reads. */
export interface Textures {
  /** By the names that the shaders use. */
  readonly nodes: Readonly<Record<'tracedTexels' | 'tracedAtlas' | 'tracedTable', TextureNode>>;
  /** Returns the bytes that it sent. */
  sendGrids(data: TracedData): number;
  sendTable(): void;
  /** Frees the textures that have been outgrown. No pass may be open, since it might have drawn with them. */
  freeOutgrown(): void;
  /** Counts the present textures as outgrown. */
  retire(): void;
}

function createTexture({ data, width, height }: Contents): Texture {
  const type = data instanceof Float32Array && { type: FloatType };
  return Object.assign(new Texture(data, width, height), type, { needsUpdate: true });
}

/** A texture that follows some rows. */
function createGpuCopy(renderer: Renderer, first: Contents) {
  const node = new TextureNode(createTexture(first));
  let followed: Rows | undefined;
  let data: Rows['data'] | undefined;

  function send(firstRow: number, rowCount: number): void {
    sendRows(renderer, node.value, followed as Rows, firstRow, rowCount);
  }

  const update = (): number => (followed ? takeChangedRows(followed, send) : 0);

  return {
    node,
    fits: (rows: Rows): boolean => rows.data === data,
    /** Leaves the old texture to the caller. Like `update`, returns the bytes that it sent. */
    replace(rows: Rows): number {
      followed = rows;
      data = rows.data;
      node.value = createTexture(rows);
      node.value.source.dataReady = false;
      renderer.initTexture(node.value);
      rows.changedRows.fill(1, 0, rows.rowsUsed);
      return update();
    },
    update,
  };
}

/** `onReplace` is called when the nodes have been given new textures. */
export function createTextures(renderer: Renderer, lightTable: LightTable, onReplace: () => void): Textures {
  const texels = createGpuCopy(renderer, { data: new Float32Array(4), width: 1, height: 1 });
  const atlas = createGpuCopy(renderer, { data: new Uint8Array(4), width: 1, height: 1 });
  const table = createGpuCopy(renderer, lightTable);
  const outgrown: TextureNode['value'][] = [];

  function retire(): void {
    outgrown.push(texels.node.value, atlas.node.value, table.node.value);
  }

  function resendTable(): void {
    table.node.value.needsUpdate = true;
  }

  function freeOutgrown(): void {
    while (outgrown.length > 0) outgrown.pop()?.dispose();
  }

  return {
    nodes: { tracedTexels: texels.node, tracedAtlas: atlas.node, tracedTable: table.node },
    sendGrids(data) {
      if (texels.fits(data.texels) && atlas.fits(data.atlas)) return texels.update() + atlas.update();
      // All three go together, so that the draws which an open pass has recorded keep a set that agrees.
      retire();
      table.replace(lightTable);
      onReplace();
      return texels.replace(data.texels) + atlas.replace(data.atlas);
    },
    sendTable() {
      if (table.fits(lightTable)) table.update();
      // Until there are grids, three.js sends the first texture, whole.
      else takeChangedRows(lightTable, resendTable);
    },
    freeOutgrown,
    retire,
  };
}
