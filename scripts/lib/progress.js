import { announce } from "./programs.js";

/** Long enough not to scroll, and short enough that nobody takes a step for a hang. */
const REMINDER_MS = 20_000;

/**
 * Does a slow piece of work, and says so at its start, now and then, and at its end. Several may run at once.
 * @param {string} activity
 * @param {() => Promise<unknown>} work
 */
export async function step(activity, work) {
  const start = performance.now();
  const elapsed = () => `${Math.round((performance.now() - start) / 1000)} s`;
  announce(activity);
  const reminder = setInterval(() => console.error(`    ${activity}: ${elapsed()} so far`), REMINDER_MS);
  try {
    await work();
    console.error(`    ${activity}: done in ${elapsed()}`);
  } finally {
    clearInterval(reminder);
  }
}
