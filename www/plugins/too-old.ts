import type { Plugin } from "vite";
import { OLDEST_IN_WORDS } from "../../scripts/lib/oldest-browsers.js";

const FILE = "too-old.js";

/** In the syntax of any browser. It speaks where the app's own script could not even be parsed or started. */
const SCRIPT = `addEventListener("load", function () {
  var app = document.getElementById("app");
  if (app.firstChild || (window.customElements && customElements.get("ltsnet-graph"))) return;
  app.setAttribute("role", "alert");
  app.style.cssText = "position: fixed; top: 40%; width: 100%; text-align: center";
  app.textContent = "ltsnet could not start. It needs ${OLDEST_IN_WORDS}.";
});
`;

export function tooOld(): Plugin {
  return {
    name: "ltsnet:too-old",
    apply: "build",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: FILE, source: SCRIPT });
    },
    transformIndexHtml: (_, { path }) =>
      path === "/index.html" ? [{ tag: "script", attrs: { src: `./${FILE}`, defer: true } }] : [],
  };
}
