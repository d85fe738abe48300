// The page that the element is in now. After a move to another document, that is not the one that the script ran in.
import { create } from "./dom.ts";
import styles from "./styles.css";

export type PageWindow = Window & typeof globalThis;

interface PageListener {
  /** With the area's size in the device's pixels, where that has changed and the browser tells it. */
  onResize(devicePixels: ResizeObserverSize | undefined): void;
  onSight(sight: { isInView: boolean; isTabHidden: boolean; allowsMotion: boolean }): void;
  onFonts(): void;
  onPixelRatio(): void;
}

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A constructed sheet needs no 'unsafe-inline' in a Content-Security-Policy, but serves only its own document. */
export function adoptStyles(shadow: ShadowRoot, window: PageWindow): void {
  // A browser that is too old for such sheets still has to show the message that says so.
  if (!shadow.adoptedStyleSheets) {
    shadow.append(create("style", {}, styles));
    return;
  }
  let sheet = sheets.get(window.document);
  if (!sheet) {
    sheet = new window.CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(window.document, sheet);
  }
  shadow.adoptedStyleSheets = [sheet];
}

/** Tells `listener` of changes around the stage, until `signal` ends. */
export function watchPage(
  window: PageWindow,
  { area, room }: { area: HTMLElement; room: HTMLElement },
  signal: AbortSignal,
  listener: PageListener,
): void {
  const { document } = window;
  const sizes = new window.ResizeObserver((entries) =>
    listener.onResize(entries.find(({ target }) => target === area)?.devicePixelContentBoxSize?.[0]),
  );
  sizes.observe(room);
  const hasDeviceBox = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
  sizes.observe(area, { box: hasDeviceBox ? "device-pixel-content-box" : "content-box" });

  // Observers are silent in a tab that was opened in the background.
  let isInView = document.hidden && isInWindow(area, window);
  const reducedMotion = window.matchMedia("(prefers-reduced-motion: reduce)");
  const tellSight = () =>
    listener.onSight({ isInView, isTabHidden: document.hidden, allowsMotion: !reducedMotion.matches });
  const sight = new window.IntersectionObserver((entries) => {
    isInView = entries.at(-1)?.isIntersecting ?? false;
    if (!signal.aborted) tellSight();
  });
  sight.observe(area);
  document.addEventListener("visibilitychange", tellSight, { signal });
  reducedMotion.addEventListener("change", tellSight, { signal });
  document.fonts.addEventListener("loadingdone", listener.onFonts, { signal });

  const watchPixelRatio = () => {
    const onChange = () => {
      watchPixelRatio();
      listener.onPixelRatio();
    };
    const current = window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    current.addEventListener("change", onChange, { once: true, signal });
  };
  watchPixelRatio();

  signal.addEventListener("abort", () => {
    sizes.disconnect();
    sight.disconnect();
  });
  tellSight();
}

function isInWindow(element: HTMLElement, window: Window): boolean {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width > 0 && bottom > 0 && top < window.innerHeight;
}
