import type { Scene } from '@splitplane/assets';
import type { ShadowStats } from '@splitplane/ecs';
import { element } from '../../page/element.ts';
import { casterOf, triangleCountOf } from '../scene/casters.ts';
import { createFigures } from './figures.ts';

export interface FramePanel {
  showScene(scene: Scene): void;
  showFrame(stats: Readonly<ShadowStats>, isTraced: boolean): void;
}

const SOLID_CUT_OUTS = ' With volumes, cut-outs cast solid shadows.';

export function createFramePanel(): FramePanel {
  const [casters, volumes, traced, note] = ['#casters', '#volumes', '#traced', '#frame .note'].map((id) => element(id));
  const showCasters = createFigures(casters, {
    drawn: 'Casters’ own triangles',
    triangles: 'Casting triangles',
    parts: 'Parts',
  });
  const showTraced = createFigures(traced, {
    trianglesBuilt: 'Triangles sorted',
    pagesBuilt: 'Pages built',
    bytesUsed: 'Bytes held',
  });
  const showStats = createFigures(volumes, {
    castersBuilt: 'Volumes built',
    castersKept: 'Volumes kept',
    silhouetteEdges: 'Silhouette edges',
    triangles: 'Volume triangles',
    drawCalls: 'Shadow draw calls',
    bytesUploaded: 'Bytes uploaded',
  });
  let hasCutOuts = false;
  return {
    showScene({ objects }) {
      const meshes = objects.filter((object) => object.castShadow).map((object) => object.mesh);
      hasCutOuts = meshes.some((mesh) => mesh.cutOuts);
      showCasters({
        drawn: meshes.reduce((sum, mesh) => sum + triangleCountOf(mesh), 0),
        triangles: meshes.reduce((sum, mesh) => sum + triangleCountOf(casterOf(mesh)), 0),
        parts: meshes.reduce((sum, mesh) => sum + (casterOf(mesh).decomposition?.planes.length ?? 1), 0),
      });
    },
    showFrame(stats, isTraced) {
      volumes.hidden = isTraced;
      traced.hidden = !isTraced;
      showStats(stats);
      showTraced(stats.traced);
      note.textContent = stats.fallbacks.join(' ') + (hasCutOuts && !isTraced ? SOLID_CUT_OUTS : '');
    },
  };
}
