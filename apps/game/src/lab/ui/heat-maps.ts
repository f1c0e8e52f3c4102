import type { ShadowAlgorithm } from '@splitplane/ecs';
import { type AlgorithmOptions, type Counters, HEAT_COLOURS } from '@splitplane/hardware-model';
import { element } from '../../page/element.ts';
import type { Comparison, Question } from '../worker/compare.ts';
import { createFigures } from './figures.ts';

export const COUNTER_LABELS: Counters<string> = {
  pixelsProcessed: 'Pixels processed',
  pixelsUpdated: 'Pixels updated',
  tilesProcessed: 'Tiles processed',
  tilesNotCulled: 'Tiles not culled',
};

/** Its work is triangle tests, which cost more than a volume's pixels, so the two get no ratio. */
const TRACED_LABELS: Counters<string> = {
  pixelsProcessed: 'Triangle tests',
  pixelsUpdated: 'Tests that hit',
  tilesProcessed: 'Tiles looked up',
  tilesNotCulled: 'Tiles that test',
};

const nameOf = ({ algorithm, depthBounds }: AlgorithmOptions) => algorithm + (depthBounds ? ' + depth bounds' : '');

function ratioOf(count: number, baseline: number): string {
  if (count === baseline) return 'the same';
  if (count === 0 || baseline === 0) return count === 0 ? 'none' : 'more';
  return count < baseline ? `${(baseline / count).toFixed(1)}× fewer` : `${(count / baseline).toFixed(1)}× more`;
}

function addCard(
  isTraced: boolean,
): (question: Question, index: number, comparison: Comparison, chosen: ShadowAlgorithm) => void {
  const figure = element<HTMLTemplateElement>('#map').content.children[0].cloneNode(true) as HTMLElement;
  element('#maps').append(figure);
  const [canvas, caption, list] = [...figure.children] as [HTMLCanvasElement, Element, Element];
  const [name, ratio] = caption.children;
  const showCounters = createFigures(list, isTraced ? TRACED_LABELS : COUNTER_LABELS);

  return ({ width, height, methods, counter }, index, { results }, chosen) => {
    const { counters, picture } = results[index];
    Object.assign(canvas, { width, height, ariaLabel: `Heat map of ${nameOf(methods[index])}` });
    canvas.getContext('2d')?.putImageData(new ImageData(picture, width, height), 0, 0);
    figure.classList.toggle('chosen', nameOf(methods[index]) === chosen);
    name.textContent = nameOf(methods[index]);
    if (isTraced) ratio.textContent = TRACED_LABELS[counter].toLowerCase();
    else ratio.textContent = index === 0 ? 'baseline' : ratioOf(counters[counter], results[0].counters[counter]);
    showCounters(counters);
  };
}

/** Lays out a heat map for each method, and returns the function that fills them. The first is the baseline. */
export function createHeatMaps(
  methods: readonly AlgorithmOptions[],
): (question: Question, comparison: Comparison, chosen: ShadowAlgorithm) => void {
  document.body.style.setProperty(
    '--heat',
    `linear-gradient(90deg, ${HEAT_COLOURS.map((colour) => `rgb(${colour})`)})`,
  );
  const cards = methods.map(({ algorithm }) => addCard(algorithm === 'traced'));
  return (question, comparison, chosen) => {
    element('#most').textContent = `${comparison.most}`;
    for (const [index, fill] of cards.entries()) fill(question, index, comparison, chosen);
  };
}
