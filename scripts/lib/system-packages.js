import { announce, findProgram, run } from "./programs.js";

let allowed = false;
let listsAreFresh = false;

/** Only `npm start` and `npm test` call this. Other commands, and installing the package, leave the system alone. */
export function allowSystemPackages() {
  allowed = true;
}

export const canInstallSystemPackages = () =>
  allowed && process.getuid?.() === 0 && findProgram("apt-get") !== undefined;

/**
 * Installs Debian packages where that is allowed and possible, and otherwise throws an error that says how to.
 * @param {string} need What they are for.
 * @param {string[]} packages
 */
export function installSystemPackages(need, packages) {
  if (!canInstallSystemPackages()) {
    throw new Error(
      `Missing: ${need}. On Debian, run:\n  sudo apt-get update && sudo apt-get install -y ${packages.join(" ")}`,
    );
  }
  announce(`Running apt-get as root, to install ${packages.join(", ")}`);
  if (!listsAreFresh) run("apt-get", ["update"]);
  listsAreFresh = true;
  run("apt-get", ["install", "-y", "--no-install-recommends", ...packages], {
    env: { DEBIAN_FRONTEND: "noninteractive" },
  });
}
