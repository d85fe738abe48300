import type { Reply, Request } from "../backend/messages.ts";
import { fromErrorData, LtsnetError, messageOf } from "../error.ts";
import { workerUrl } from "./assets.ts";
import { Channel } from "./channel.ts";
import { trusted } from "./script-policy.ts";

const CANNOT_START =
  "the worker could not start; under a Content-Security-Policy, allow worker-src blob: or host ltsnet-worker.js, and allow trusted-types ltsnet";

/** A host in a worker of its own, which ends with the channel. */
export class WorkerChannel extends Channel {
  readonly #worker: Worker;

  constructor() {
    super();
    try {
      this.#worker = new Worker(trusted(workerUrl()), { name: "ltsnet" });
    } catch (cause) {
      throw new LtsnetError("worker-failed", `${CANNOT_START} (${messageOf(cause)})`, { cause });
    }
    const options = { signal: this.ended };
    this.#worker.addEventListener("message", ({ data }) => this.#receive(data), options);
    this.#worker.addEventListener(
      "messageerror",
      () => this.#fail("an answer of the worker was lost"),
      options,
    );
    this.#worker.addEventListener(
      "error",
      (event) => {
        event.preventDefault();
        this.#fail(event.message ? `the worker failed: ${event.message}` : CANNOT_START);
      },
      options,
    );
    this.ended.addEventListener("abort", () => this.#worker.terminate());
  }

  protected send(request: Request): void {
    this.#worker.postMessage(request);
  }

  #receive(reply: Reply): void {
    if ("lock" in reply) this.#watch(reply.lock);
    else if ("error" in reply) this.rejectNext(fromErrorData(reply.error));
    else this.resolveNext(reply.result);
  }

  #watch(lock: string): void {
    navigator.locks
      .request(lock, { signal: this.ended }, () => this.#fail("the worker stopped"))
      // The request is withdrawn when the channel closes.
      .catch(() => {});
  }

  #fail(message: string): void {
    this.die(new LtsnetError("worker-failed", message));
  }
}
