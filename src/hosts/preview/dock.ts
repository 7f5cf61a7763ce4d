const LEAST_WIDTH = 320;
const USUAL_WIDTH = 360;
const LEAST_SHEET_WIDTH = 240;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 20, ArrowRight: -20 };

/** Opens the pane beside the sheet, and lets a drag or the arrow keys resize it. `?pane=400` sets its first width. */
export function dockPane(frame: HTMLIFrameElement, handle: HTMLElement): void {
  function resize(wish: number): void {
    const most = Math.max(LEAST_WIDTH, innerWidth - LEAST_SHEET_WIDTH);
    const width = Math.round(Math.min(Math.max(wish, LEAST_WIDTH), most));
    frame.style.width = `${width}px`;
    Object.assign(handle, { ariaValueMin: LEAST_WIDTH, ariaValueNow: width, ariaValueMax: most });
  }

  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", (event) => {
    if (handle.hasPointerCapture(event.pointerId)) resize(innerWidth - event.clientX - handle.offsetWidth / 2);
  });
  handle.addEventListener("keydown", (event) => {
    if (event.key in KEY_STEPS) resize(frame.offsetWidth + KEY_STEPS[event.key]);
  });

  resize(Number(new URLSearchParams(location.search).get("pane")) || USUAL_WIDTH);
}
