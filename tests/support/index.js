import { existsSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findFirefox } from "../../scripts/lib/browsers.js";
import { root } from "../../scripts/lib/programs.js";

export { serve } from "../../scripts/lib/server.js";
export { root };

/** The built package. */
export const dist = join(root, "dist");

/** The built site. */
export const site = join(root, "www/dist");

/**
 * The path of some optional test data in a folder `shared` beside the checkout, or `undefined` without it.
 * @param {string} path
 */
export function optionalData(path) {
  return [join(root, "../shared", path)].find(existsSync);
}

/** Each window would load the address bar's popups as two web pages, which cost as much as a short test does. */
const ADDRESS_BAR_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

/** Chromium heeds only the last `--disable-features`, so ours repeats what Playwright's own turns off on every system. */
const PLAYWRIGHT_DISABLES = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

/**
 * Starts headless Chromium, driven by Playwright.
 * @param {{ webgl?: boolean, args?: string[] }} [options]
 */
export async function launchChromium({ webgl = true, args = [] } = {}) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Chromium was not found: install it, or set CHROMIUM to its path");
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    args: [
      webgl ? "--enable-unsafe-swiftshader" : "--disable-3d-apis",
      `--disable-features=${[...PLAYWRIGHT_DISABLES, ...ADDRESS_BAR_FEATURES]}`,
      ...args,
    ],
  });
}

/** Starts headless Firefox, driven by Puppeteer. */
export async function launchFirefox() {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("Firefox was not found: install it, or set FIREFOX to its path");
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath, timeout: 120_000 });
}

/**
 * The edge list of a square mesh, whose nodes are numbered row by row.
 * @param {number} side
 */
export function meshEdgeList(side) {
  const lines = [];
  for (let node = 0; node < side * side; node++) {
    if ((node + 1) % side !== 0) lines.push(`${node} ${node + 1}\n`);
    if (node + side < side * side) lines.push(`${node} ${node + side}\n`);
  }
  return lines.join("");
}
