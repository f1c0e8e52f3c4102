const ARROWS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Reports the arrow keys pressed while an element has the focus, as steps to the right and down. */
export function listenToArrows(target: HTMLElement, onStep: (right: number, down: number) => void): void {
  target.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(...arrow);
  });
}
