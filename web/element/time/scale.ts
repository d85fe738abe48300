// How a graph's time is cut into steps, written and read, for dates and for numbers.
import type { Timing } from "../../engine/times.ts";
import { badOption } from "../errors.ts";
import { add, describeDates, parseEnd, roundDown, UNITS, type Unit, writeEnd } from "./calendar.ts";

/** `auto` takes the finest round span that makes no more steps than this. */
const MOST_AUTOMATIC_STEPS = 80;
/** No histogram has room for more. */
const MOST_STEPS = 5000;
/** A span this much shorter than the least gap between two times will do, as months and years vary. */
const SLACK = 0.9;
/** The farthest that a `Date` goes, less a margin for a span. */
const LAST_DATE = 8e15;

/** Of a time with a fraction, so many digits are kept. */
const DIGITS = 14;

const ROUND_COUNTS: Partial<Record<Unit, number[]>> = {
  millisecond: [1, 10, 100],
  second: [1, 5, 15],
  minute: [1, 5, 15],
  hour: [1, 3, 6],
  day: [1],
  week: [1],
  month: [1, 3],
};
const MULTIPLES: Record<string, [number, Unit] | undefined> = {
  quarter: [3, "month"],
  decade: [10, "year"],
  century: [100, "year"],
};

/** A window holds the times above `after`, up to and with `to`. */
export interface Scale {
  readonly span: string;
  /** The least difference between two times: 1, or 0 for numbers with fractions. */
  readonly grain: number;
  /** Where the window that ends at `to` has its `after`. */
  before(to: number): number;
  /** The `to` of a step. The one at 0 has the graph's first time. */
  end(step: number): number;
  /** NaN for what is no time of this kind. */
  parse(text: string): number;
  write(to: number): string;
  describe(from: number, to: number): string;
}

/** Throws if `time-span` does not suit the graph's time. */
export function scaleOf(timing: Timing, timeSpan: string | null): Scale {
  const text = timeSpan?.trim() || "auto";
  const [count, unit] = text === "auto" ? automaticSpan(timing) : parseSpan(text, timing);
  const scale = unit ? dateScale(timing, count, unit) : numberScale(timing, count);
  if (scale.end(MOST_STEPS - 1) < timing.range[1])
    throw badOption(`time-span "${text}" cuts this graph's time into more than ${MOST_STEPS} steps.`);
  return scale;
}

function automaticSpan({ kind, range: [first, last], step }: Timing): [number, Unit?] {
  const least = Math.max((last - first) / MOST_AUTOMATIC_STEPS, SLACK * step);
  if (kind !== "date") return [least > 0 ? roundUp(workable(least, Math.max(-first, last))) : 1];
  for (const [unit, counts] of Object.entries(ROUND_COUNTS) as [Unit, number[]][]) {
    const count = counts.find((count) => count * UNITS[unit] >= (least || UNITS.day));
    if (count) return [count, unit];
  }
  return [Math.max(roundUp(least / UNITS.year), 1), "year"];
}

/** The nearest span that can be rounded, and that still counts when it is added to a time of this size. */
function workable(span: number, size: number): number {
  const finest = Math.min(Math.max(size * 10 ** (1 - DIGITS), 1e-300), 1);
  return Math.min(Math.max(span, finest), 1e307);
}

/** To 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return tidy(power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10));
}

/** Without the error that sums of fractions leave. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS));
}

function parseSpan(text: string, { kind, range }: Timing): [number, Unit?] {
  const [, digits, word] = /^([\d.]+(?:e[+-]?\d+)?)?\s*([a-z]+?)?s?$/.exec(text.toLowerCase()) ?? [];
  const [factor, unit] = MULTIPLES[word]?.[1] ? MULTIPLES[word] : [1, word];
  const count = Number(digits ?? (word && 1)) * factor;
  if (kind === "date") {
    const isSpan = Object.hasOwn(UNITS, unit) && Number.isInteger(count) && count > 0;
    if (isSpan && Math.abs(range[0]) + count * UNITS[unit as Unit] < LAST_DATE) return [count, unit as Unit];
    throw badOption(`time-span must be auto, or such as hour, day, 2 weeks, month or year, not "${text}".`);
  }
  if (count > 0 && count < Infinity && (!unit || (kind === "year" && unit === "year"))) return [count];
  throw badOption(
    `time-span must be auto or a number above 0, as this graph's times are no dates, not "${text}".`,
  );
}

function dateScale({ range: [first] }: Timing, count: number, unit: Unit): Scale {
  const start = roundDown(first, count, unit);
  return {
    span: count === 1 ? unit : `${count} ${unit}s`,
    grain: 1,
    before: (to) => add(to + 1, -count, unit) - 1,
    end: (step) => add(start, (step + 1) * count, unit) - 1,
    parse(text) {
      const time = /^-?\d{5,}$/.test(text) ? Number(text) : parseEnd(text);
      return Math.abs(time) < LAST_DATE ? time : Number.NaN;
    },
    write: writeEnd,
    describe: (from, to) => describeDates(from, to, unit),
  };
}

function numberScale({ range: [first], nodes, edges }: Timing, span: number): Scale {
  const isWhole = (value: number) => Math.floor(value) === value;
  const areWhole = [nodes, edges].every((of) => !of || (of.starts.every(isWhole) && of.ends.every(isWhole)));
  const grain = Number(areWhole && isWhole(span));
  // Whole numbers go from 1990 to 1999, and others from above 0.5 to 1.
  const firstStep = grain ? Math.floor(first / span) + 1 : Math.ceil(tidy(first / span));
  return {
    span: String(span),
    grain,
    before: (to) => tidy(to - span),
    end: (step) => tidy((firstStep + step) * span - grain),
    parse: (text) => (Number.isFinite(Number(text)) ? Number(text) : Number.NaN),
    write: String,
    describe: (from, to) => (from >= to ? String(to) : `${from} – ${to}`),
  };
}
