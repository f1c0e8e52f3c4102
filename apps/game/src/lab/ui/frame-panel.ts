import type { Scene } from '@splitplane/assets';
import type { ShadowStats } from '@splitplane/ecs';
import { element } from '../../page/element.ts';
import { createFigures } from './figures.ts';

export interface FramePanel {
  showScene(scene: Scene): void;
  showFrame(stats: Readonly<ShadowStats>): void;
}

export function createFramePanel(): FramePanel {
  const [list, note] = [element('#frame dl'), element('#frame .note')];
  const showCasters = createFigures(list, { triangles: 'Casting triangles', parts: 'Parts' });
  const showStats = createFigures(list, {
    castersBuilt: 'Volumes built',
    castersKept: 'Volumes kept',
    silhouetteEdges: 'Silhouette edges',
    triangles: 'Volume triangles',
    drawCalls: 'Shadow draw calls',
    bytesUploaded: 'Bytes uploaded',
  });
  return {
    showScene({ objects }) {
      const meshes = objects.filter((object) => object.castShadow).map((object) => object.mesh);
      showCasters({
        triangles: meshes.reduce((sum, mesh) => sum + mesh.indices.length / 3, 0),
        parts: meshes.reduce((sum, mesh) => sum + (mesh.decomposition?.planes.length ?? 1), 0),
      });
    },
    showFrame(stats) {
      showStats(stats);
      note.textContent = stats.fallbacks.join(' ');
    },
  };
}
