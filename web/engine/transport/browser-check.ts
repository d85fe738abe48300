import oldestBrowsers from "ltsnet:oldest-browsers";
import { LtsnetError } from "../error.ts";

/** A module whose one type takes a 128-bit vector. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

/** Throws if the browser lacks what the engine cannot do without. */
export function checkBrowser(): void {
  if (typeof WebAssembly !== "object") {
    throw new LtsnetError("unsupported-browser", "WebAssembly is turned off in this browser");
  }
  if (
    !WebAssembly.validate(Uint8Array.from(SIMD_MODULE)) ||
    !("throwIfAborted" in AbortSignal.prototype) ||
    !("DecompressionStream" in globalThis)
  ) {
    throw new LtsnetError("unsupported-browser", `this browser is too old: ltsnet needs ${oldestBrowsers}`);
  }
}
