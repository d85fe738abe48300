import assert from "node:assert/strict";
import { test } from "node:test";
import { randomLcg } from "d3-random";
import { add, parseEnd, writeEnd } from "../../web/element/time/calendar.ts";
import { scaleOf } from "../../web/element/time/scale.ts";
import { modeOf, partWithin, stepsOf } from "../../web/element/time/windows.ts";

const DAY = 86_400_000;

/** From `[row, start, end]`, where an instant needs no end. */
const spellsOf = (list) => ({
  rows: Uint32Array.from(list, ([row]) => row),
  starts: Float64Array.from(list, ([, start]) => start),
  ends: Float64Array.from(list, ([, start, end = start]) => end),
});

/** One edge at each of two times. */
function timingOf(kind, first, last, step = 0) {
  const range = [first, last].map((time) => (kind === "date" ? Date.parse(time) : time));
  return { kind, range, step, edges: spellsOf(range.map((time, row) => [row, time])) };
}

const labelsOf = (timing, span) =>
  stepsOf(timing, scaleOf(timing, span)).map(({ label }) => label.replace(/\s*–\s*/, "–"));

test("a date ends with the last moment of what it names, and is written back as it was read", () => {
  const ends = {
    2004: "2004-12-31T23:59:59.999Z",
    "2004-02": "2004-02-29T23:59:59.999Z",
    "1969-12-31": "1969-12-31T23:59:59.999Z",
    "2004-05-16 10:30": "2004-05-16T10:30:59.999Z",
    "2004-05-16T10:30:15+02:00": "2004-05-16T08:30:15.999Z",
    "0044-03-15T10:30:15.25Z": "0044-03-15T10:30:15.250Z",
  };
  for (const [text, end] of Object.entries(ends)) {
    assert.equal(new Date(parseEnd(text)).toISOString(), end);
    assert.equal(parseEnd(writeEnd(parseEnd(text))), parseEnd(text));
  }
  for (const text of ["2003-02-29", "2004-13", "16/05/2004", "2004-05-16T25:00", ""])
    assert.ok(Number.isNaN(parseEnd(text)), text);
  assert.equal(add(Date.parse("2004-03-31"), -1, "month"), Date.parse("2004-02-29"));
});

test("the automatic span is round, and no finer than the times are", () => {
  const spans = [
    ["week", timingOf("date", "2004-04-15", "2004-10-26", 1000)],
    ["hour", timingOf("date", "2020-01-01", "2020-01-03", 1000)],
    ["day", timingOf("date", "2020-01-01", "2020-01-03", DAY)],
    ["month", timingOf("date", "2020-01-01", "2020-06-01", 29 * DAY)],
    ["day", timingOf("date", "2020-01-01", "2020-01-01")],
    ["5 years", timingOf("date", "1700-01-01", "2000-01-01", DAY)],
    ["1", timingOf("year", 1990, 2000, 1)],
    ["0.02", timingOf("number", 0, 1, 0.001)],
  ];
  for (const [span, timing] of spans) assert.equal(scaleOf(timing, null).span, span);
});

test("times of any size get a span that moves them on", () => {
  const ranges = [
    [0, 5e-324],
    [1, 1 + 1e-15],
    [-1e-310, 1e-310],
    [-1e308, 1e308],
  ];
  for (const [first, last] of ranges) {
    const timing = timingOf("number", first, last);
    const scale = scaleOf(timing, null);
    assert.ok(first + Number(scale.span) > first, `${scale.span} from ${first}`);
    const { length } = stepsOf(timing, scale);
    assert.ok(length >= 1 && length <= 100, `${length} steps from ${first} to ${last}`);
  }
});

test("steps lie on the calendar, and are named as people would", () => {
  const spring = timingOf("date", "2004-03-31", "2004-04-06");
  assert.deepEqual(labelsOf(spring, "week"), ["29 Mar–4 Apr 2004", "5–11 Apr 2004"]);
  assert.deepEqual(labelsOf(spring, "month"), ["March 2004", "April 2004"]);
  assert.deepEqual(labelsOf(spring, "Quarter"), ["January–March 2004", "April–June 2004"]);
  assert.deepEqual(labelsOf(timingOf("year", 1999, 2000), "decade"), ["1990–1999", "2000–2009"]);
  assert.deepEqual(labelsOf(timingOf("number", 0.15, 0.3), "0.1"), ["0.1–0.2", "0.2–0.3"]);
});

test("a span that does not suit the time is refused", () => {
  const dates = timingOf("date", "2004-01-01", "2005-01-01");
  for (const span of ["7", "0 days", "1.5 weeks", "fortnights", "constructor", "1e9 years"])
    assert.throws(() => scaleOf(dates, span), /time-span must be/, span);
  assert.throws(() => scaleOf(dates, "second"), /more than 5000 steps/);
  assert.throws(() => scaleOf(timingOf("number", 1, 9), "week"), /no dates/);
});

test("each step's count and part are those that a plain search of the spells finds", () => {
  for (let seed = 1; seed <= 50; seed++) {
    const random = randomLcg(seed);
    const below = (count) => Math.floor(random() * count);
    const unit = seed % 2 ? 1 : 0.25;
    const ends = Uint32Array.from({ length: 40 }, () => below(12));
    const list = [...Array(20).keys()].flatMap((row) =>
      Array.from({ length: below(4) }, () => {
        const start = unit * below(30);
        return [row, below(9) ? start : -Infinity, below(9) ? start + unit * below(6) : Infinity];
      }),
    );
    const timing = { kind: "number", range: [0, 35 * unit], step: unit, edges: spellsOf(list) };
    const scale = scaleOf(timing, String(1 + below(5)));
    for (const { to, count } of stepsOf(timing, scale)) {
      const after = scale.before(to);
      const active = new Set(list.filter(([, start, end]) => start <= to && end > after).map(([row]) => row));
      const isThere = (edge) => active.has(edge) || !list.some(([row]) => row === edge);
      const { nodes, edges } = partWithin({ nodeCount: 12, edges: { ends, count: 20 } }, timing, after, to);
      assert.equal(count, active.size);
      assert.ok(edges.every((isIn, edge) => isIn === Number(isThere(edge))));
      assert.ok(
        nodes.every(
          (isIn, node) => isIn === Number(ends.some((end, at) => end === node && isThere(at >> 1))),
        ),
      );
    }
  }
});

test("what comes once adds up, and events and intervals slide", () => {
  const instants = timingOf("year", 1990, 2000).edges;
  assert.equal(modeOf({ edgeCount: 2 }, { edges: instants }, null), "cumulative");
  assert.equal(modeOf({ edgeCount: 1 }, { edges: instants }, "auto"), "sliding");
  assert.equal(modeOf({ edgeCount: 1 }, { nodes: instants }, null), "cumulative");
  assert.equal(modeOf({ edgeCount: 1 }, { edges: spellsOf([[0, 1, 5]]) }, null), "sliding");
});
