import { computed, effect, untracked } from "@preact/signals-core";

/** Acts if what it follows has changed, and returns whether it did. */
export type Reaction = () => boolean;

/** Acts on each new value of `read`, but not on the first. `read` runs again only when a signal in it changes. */
export function onChange<Value>(read: () => Value, act: (now: Value, before: Value) => void): Reaction {
  const current = computed(read);
  let last = current.peek();
  return () => {
    const before = last;
    last = current.value;
    if (last === before) return false;
    untracked(() => act(last, before));
    return true;
  };
}

/**
 * Keeps reactions up to date, the earlier before the later, which separate effects would not promise. An event's
 * listener may write to the store, so after each act it begins again from the first.
 */
export function inOrder(reactions: readonly Reaction[]): void {
  effect(() => {
    while (reactions.some((react) => react()));
  });
}

/** Resolves once `condition` holds. */
export async function until(condition: () => boolean): Promise<void> {
  let stop = () => {};
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      if (condition()) resolve();
    });
  });
  stop();
}
