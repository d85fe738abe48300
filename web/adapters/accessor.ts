import { LtsnetError } from "../engine/error.ts";

/**
 * The function that an option such as `getEdgeWeight` stands for: itself, one that reads the attribute that it
 * names, or for `null` one that finds nothing.
 */
export function accessor<Inputs extends unknown[]>(
  option: string,
  choice: string | ((...inputs: Inputs) => unknown) | null,
  read: (name: string) => (...inputs: Inputs) => unknown,
): (...inputs: Inputs) => unknown {
  if (typeof choice === "function") return choice;
  if (typeof choice === "string") return read(choice);
  if (choice === null) return () => undefined;
  throw new LtsnetError("bad-option", `${option} must be a name, a function or null, not ${String(choice)}`);
}
