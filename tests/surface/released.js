import { readFileSync } from "node:fs";

/** One of the records in released/. */
export const released = (name) =>
  JSON.parse(readFileSync(new URL(`released/${name}.json`, import.meta.url), "utf8"));
