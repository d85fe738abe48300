import { placesOfApplication } from "./platform.js";
import { findProgram, isExecutable } from "./programs.js";

const CHROME = {
  macOS: "Google Chrome.app/Contents/MacOS/Google Chrome",
  windows: "Google/Chrome/Application/chrome.exe",
};
const FIREFOX = { macOS: "Firefox.app/Contents/MacOS/firefox", windows: "Mozilla Firefox/firefox.exe" };

/** The Chromium to drive: the one that CHROMIUM names, or else an installed one. */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    findProgram("chromium", "chromium-browser", "google-chrome") ??
    placesOfApplication(CHROME).find(isExecutable)
  );
}

/** The Firefox to drive: the one that FIREFOX names, or else an installed one. */
export function findFirefox() {
  return (
    process.env.FIREFOX ??
    findProgram("firefox-esr", "firefox") ??
    placesOfApplication(FIREFOX).find(isExecutable)
  );
}
