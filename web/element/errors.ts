import { LtsnetError, messageOf } from "../engine/error.ts";

export function asLtsnetError(error: unknown): LtsnetError {
  return error instanceof LtsnetError
    ? error
    : new LtsnetError("internal", messageOf(error), { cause: error });
}

export function badOption(message: string): LtsnetError {
  return new LtsnetError("bad-option", message);
}
