// The memory of this process.
import { existsSync, readFileSync } from "node:fs";

const LINUX_STATUS = "/proc/self/status";

/** The most that has been resident at once. On Linux, `maxRSS` starts at that of the parent process. */
export function peakProcessBytes() {
  const ownPeak = existsSync(LINUX_STATUS) && readFileSync(LINUX_STATUS, "utf8").match(/^VmHWM:\s*(\d+)/m);
  return 1024 * (ownPeak ? Number(ownPeak[1]) : process.resourceUsage().maxRSS);
}

/**
 * Returns a function that gives the bytes of the largest wasm memory, among the instances that are made from now on
 * and still live. A wasm memory never shrinks, so that is also its peak.
 */
export function watchWasmMemory() {
  /** @type {WeakRef<WebAssembly.Memory>[]} */
  const memories = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, args) {
      const instance = Reflect.construct(target, args);
      if (instance.exports.memory) memories.push(new WeakRef(instance.exports.memory));
      return instance;
    },
  });
  return () => {
    if (memories.length === 0) throw new Error("No wasm memory was seen");
    return Math.max(...memories.map((memory) => memory.deref()?.buffer.byteLength ?? 0));
  };
}
