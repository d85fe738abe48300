import * as createBindings from "ltsnet:bindings";
import { type ErrorData, fromErrorData, LtsnetError, messageOf } from "../error.ts";
import type * as Core from "../generated/core/bindings.js";
import type * as Formats from "../generated/formats/bindings.js";
import type * as Measures from "../generated/measures/bindings.js";
import type * as Threads from "../generated/threads/bindings.js";
import type { ModuleName } from "./data.ts";

interface Bindings {
  core: typeof Core;
  formats: typeof Formats;
  measures: typeof Measures;
  threads: typeof Threads;
}

/** Wasm memory never shrinks, so an instance that has grown past this is left to the garbage collector. */
export const MOST_BYTES_KEPT = 64 * 2 ** 20;

/** Browsers allow only about a hundred wasm memories, so the users of one thread share an instance. */
const shared = new Map<WebAssembly.Module, Runtime>();

/** One instance of a wasm module. It turns every failure into a coded error, and is unusable after a trap. */
export class Runtime<Name extends ModuleName = ModuleName> {
  readonly #module: WebAssembly.Module;
  readonly #bindings: Bindings[Name];
  readonly #memory: WebAssembly.Memory;
  #trap: LtsnetError | undefined;

  static acquire<Name extends ModuleName>(name: Name, module: WebAssembly.Module): Runtime<Name> {
    if (!shared.has(module)) shared.set(module, new Runtime(name, module));
    return shared.get(module) as Runtime<Name>;
  }

  /** `memory` is that of the instance whose thread this one is to be. */
  constructor(name: Name, module: WebAssembly.Module, memory?: WebAssembly.Memory) {
    const { core, formats, measures, threads } = createBindings;
    this.#module = module;
    this.#bindings = { core, formats, measures, threads }[name]() as Bindings[Name];
    try {
      this.#memory = (this.#bindings as Bindings["threads"]).initSync({ module, memory }).memory;
    } catch (cause) {
      throw cause instanceof RangeError ? outOfMemory(cause) : cause;
    }
  }

  get memoryBytes(): number {
    return this.#memory.buffer.byteLength;
  }

  /** Every call into wasm goes through here. */
  call<Result>(work: (bindings: Bindings[Name]) => Result): Result {
    if (this.#trap) throw this.#trap;
    try {
      return work(this.#bindings);
    } catch (error) {
      if (typeof (error as ErrorData).code === "string") throw fromErrorData(error as ErrorData);
      // Anything else left Rust in the middle of a function.
      this.#trap = this.#explain(error);
      this.#retire();
      throw this.#trap;
    }
  }

  free(object: { free(): void } | undefined): void {
    if (!this.#trap) object?.free();
  }

  release(): void {
    if (this.memoryBytes > MOST_BYTES_KEPT) this.#retire();
  }

  #retire(): void {
    if (shared.get(this.#module) === this) shared.delete(this.#module);
  }

  #explain(cause: unknown): LtsnetError {
    const panic = this.#bindings.panicMessage();
    const message = panic ?? messageOf(cause);
    // Rust aborts without a panic only when an allocation fails.
    if (/capacity overflow|allocation failed|out of memory/i.test(message)) return outOfMemory(cause);
    if (panic === undefined && /unreachable/i.test(message)) return outOfMemory(cause);
    return new LtsnetError("internal", `the engine failed: ${message}`, { cause });
  }
}

function outOfMemory(cause: unknown): LtsnetError {
  return new LtsnetError("out-of-memory", "there is not enough memory for this graph", { cause });
}
