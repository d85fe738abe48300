/** How long to wait for a frame that may never come, as in a hidden tab or frame. */
const PATIENCE_MILLISECONDS = 500;
const USUAL_FRAME_MILLISECONDS = 16;

/** Animation frames on demand: nothing runs while nothing changes. */
export class FrameClock {
  readonly #onFrame: (time: number, elapsed: number) => boolean;
  readonly #element: Element;
  #pending: { window: Window; frame: number; timer: ReturnType<typeof setTimeout> } | null = null;
  readonly #waiting: (() => void)[] = [];
  #lastTime = -Infinity;
  #wasIdle = true;

  /** The frames are those of the window that `element` is in. `onFrame` returns whether it wants another. */
  constructor(element: Element, onFrame: (time: number, elapsed: number) => boolean) {
    this.#element = element;
    this.#onFrame = onFrame;
  }

  readonly request = (): void => {
    const window = this.#element.ownerDocument.defaultView ?? globalThis.window;
    this.#pending ??= {
      window,
      frame: window.requestAnimationFrame(this.#run),
      timer: setTimeout(this.#run, PATIENCE_MILLISECONDS),
    };
  };

  /** Resolves after the next frame. */
  next(): Promise<void> {
    this.request();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  readonly #run = (): void => {
    const due = this.#pending;
    due?.window.cancelAnimationFrame(due.frame);
    clearTimeout(due?.timer);
    const time = performance.now();
    const elapsed = this.#wasIdle ? USUAL_FRAME_MILLISECONDS : time - this.#lastTime;
    this.#lastTime = time;
    this.#pending = null;
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.#wasIdle = !this.#onFrame(time, elapsed);
    if (!this.#wasIdle) this.request();
  };
}
