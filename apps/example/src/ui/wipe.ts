const KEY_STEPS: Record<string, number> = { ArrowLeft: -5, ArrowRight: 5, Home: -100, End: 100 };

/** Lets the handle be dragged, or moved with the keys. The style sheet cuts the upper picture at `--wipe`. */
export function listenToWipe(handle: HTMLElement): void {
  function moveTo(percent: number): void {
    const kept = Math.max(0, Math.min(100, percent));
    document.documentElement.style.setProperty('--wipe', `${kept}%`);
    handle.setAttribute('aria-valuenow', kept.toFixed());
  }
  handle.onpointerdown = (event) => handle.setPointerCapture(event.pointerId);
  handle.onpointermove = (event) => {
    if (handle.hasPointerCapture(event.pointerId)) moveTo((100 * event.clientX) / innerWidth);
  };
  handle.onkeydown = ({ key }) => moveTo(Number(handle.getAttribute('aria-valuenow')) + (KEY_STEPS[key] ?? 0));
}
