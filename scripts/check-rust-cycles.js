// Usage: node scripts/check-rust-cycles.js [CRATE_FOLDER...]
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./lib/programs.js";
import { cyclesInCrate } from "./lib/rust-cycles.js";

/** The tie with the fewest places is usually the one to cut, so a few of each are enough. */
const PLACES_SHOWN = 3;

const named = process.argv.slice(2);
const crates =
  named.length > 0 ? named : readdirSync(join(root, "crates")).map((name) => join(root, "crates", name));

for (const crate of crates) {
  for (const { modules, ties } of cyclesInCrate(crate)) {
    process.exitCode = 1;
    console.log(`An import cycle in ${basename(crate)}: ${modules.join(", ")}`);
    for (const { from, to, places } of ties) {
      const more = places.length > PLACES_SHOWN ? `; ${places.length - PLACES_SHOWN} more` : "";
      console.log(`  ${from} -> ${to}: ${places.slice(0, PLACES_SHOWN).join("; ")}${more}`);
    }
  }
}
