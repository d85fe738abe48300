import { measure, type Quality } from "ltsnet";
import type { LtsnetGraphElement, Weighting } from "ltsnet/element";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "./notices.ts";
import type { Ending } from "./watch.ts";

export interface Measured {
  quality?: Quality;
  problem?: string;
}

/** Scores what an element shows, each time that it comes to rest at the end of a run. */
export function useQuality(
  element: LtsnetGraphElement,
  ending: Ending | null,
  mask: Uint8Array | null,
  weighting: Weighting | null,
): Measured {
  const [measured, setMeasured] = useState<Measured>({});
  const edgeWeights = weighting?.choice;
  useEffect(() => {
    setMeasured({});
    const drawn = ending && element.positions;
    if (!ending?.graph || !drawn) return;
    const abort = new AbortController();
    measure(ending.graph, drawn, { filter: mask, edgeWeights, signal: abort.signal })
      .then(
        (quality) => ({ quality }),
        (error) => ({ problem: messageOf(error) }),
      )
      .then((result) => abort.signal.aborted || setMeasured(result));
    return () => abort.abort();
  }, [element, ending, mask, edgeWeights]);
  return measured;
}
