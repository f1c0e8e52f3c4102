import { writeCorrectedZPass } from '../algorithms/blockers.ts';
import { bodyAt, createBodyList, findCasters } from '../build/casters.ts';
import { endByExtrusion } from '../build/far-end.ts';
import type { Job } from '../build/job.ts';
import { enterBody, findPieceSilhouette, walkPieces } from '../build/walk.ts';
import type { Light } from '../settings.ts';
import type { VertexBuffer } from '../shadow-pass.ts';

export interface Auto {
  build(job: Job, light: Light): void;
  forget(light: Light): void;
  dispose(): void;
}

export function createAuto(_release: (buffer: VertexBuffer) => void): Auto {
  const casters = createBodyList();
  function writePiece(job: Job): void {
    findPieceSilhouette(job);
    writeCorrectedZPass(job, null);
  }
  return {
    build(job) {
      findCasters(casters, job);
      for (let i = 0; i < casters.count; i++) {
        enterBody(job, bodyAt(job, casters, i));
        endByExtrusion(job);
        walkPieces(job, writePiece);
      }
    },
    forget() {},
    dispose() {},
  };
}
