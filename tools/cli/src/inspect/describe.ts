import { plainText } from '@splitplane/assets/internal';
import { countOf, formatCount } from '../terminal.ts';
import type { CostlyMesh } from './costliest-meshes.ts';
import type { Inspection } from './inspect-scene.ts';

/** An inspection in plain words, as labelled lines. */
export function describe(inspection: Inspection): string {
  const { triangles, meshes, objects, drawnBounds: bounds, costliest } = inspection;
  const placed = objects === meshes ? '' : `, placed ${formatCount(objects)} times in all`;
  const size = bounds?.max.map((high, k) => Number((high - bounds.min[k]).toPrecision(4))).join(' x ');
  const sections: [string, string[]][] = [
    ['Mesh', [`${countOf(triangles, 'triangle')} in ${countOf(meshes, 'mesh', 'meshes')}${placed}.`]],
    ['Size', size ? [`${size} units.`] : []],
    ['Health', triangles > 0 ? describeHealth(inspection) : []],
    ['Shadow', describeCost(inspection)],
    ['Costly', costliest.flatMap(describeCostlyMesh)],
  ];
  return sections
    .flatMap(([label, lines]) => lines.map((line, i) => `  ${(i === 0 ? label : '').padEnd(8)}${line}\n`))
    .join('');
}

function describeHealth({
  shells,
  closedShells,
  boundaryEdges,
  nonManifoldEdges,
  degenerateTriangles,
}: Inspection): string[] {
  const flaws = [
    boundaryEdges > 0 && `${countOf(boundaryEdges, 'boundary edge')}, on the rim of a hole or a sheet.`,
    nonManifoldEdges > 0 && `${countOf(nonManifoldEdges, 'non-manifold edge')}, shared by more than two triangles.`,
    degenerateTriangles > 0 && `${countOf(degenerateTriangles, 'degenerate triangle')}, with no area.`,
  ].filter((line) => line !== false);
  const pieces = `${countOf(shells, 'separate shell')}, ${closedShells === shells ? 'all' : formatCount(closedShells)} closed.`;
  const summary = shells === 1 ? `One ${closedShells === 1 ? 'closed' : 'open'} shell.` : pieces;
  if (flaws.length === 0) return [summary, 'No holes, non-manifold edges or degenerate triangles.'];
  const advice = closedShells < shells ? ' Closed shells are cheaper than open ones.' : '';
  return [summary, ...flaws, `Shadows are exact without any repair.${advice}`];
}

function describeCost({ parts, decomposed, cost }: Inspection): string[] {
  if (parts === 0) return ['Nothing casts one.'];
  return [
    decomposed ? `Decomposed into ${countOf(parts, 'part')}.` : 'Not decomposed.',
    cost
      ? `For one light, about ${countOf(cost.silhouetteEdges, 'silhouette edge')}, whose volumes cover the screen ${cost.screensFilled} times.`
      : 'Cost not measured. For a large scene, use "splitplane simulate".',
  ];
}

function describeCostlyMesh({ name, placements, triangles, share, advice }: CostlyMesh): string[] {
  const placed = placements > 1 ? ` in ${formatCount(placements)} placements` : '';
  return [
    `"${plainText(name)}": ${countOf(triangles, 'triangle')}${placed}, ${Math.round(100 * share)}% of all that cast.`,
    ...(advice.length > 0 ? advice : ['It is already light.']).map((sentence) => `  ${sentence}`),
  ];
}
