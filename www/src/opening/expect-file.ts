import { warmUp } from "ltsnet";
import { state } from "../state/view.ts";

/** Warms the engine up while the user picks or drags a file, unless the view needs the cores. */
export function expectFile(): void {
  if (state.peek() !== "loading" && state.peek() !== "running") warmUp();
}
