import { buildEverything } from "./lib/build.js";
import { announce, exitOnSignals } from "./lib/programs.js";
import { checkRequirements } from "./lib/requirements.js";

exitOnSignals();
checkRequirements();
await buildEverything();
announce("The package is in dist/, and the site in www/dist/");
