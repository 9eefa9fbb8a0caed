import { type Side, SIDES, type Sides } from "../versions";
import { AGES } from "./alignment";
import type { Comparison } from "./comparison";
import { namesOf, titleOf } from "./definitions";
import type { Row } from "./rows";

/** Lines of the base, from 0 and without `to`, that a side changed. Empty where it only inserted. */
export interface Touch {
  readonly side: Side;
  readonly from: number;
  to: number;
  readonly definition: readonly string[];
  readonly title: string;
}

/** A place where both sides changed the same lines, neighbouring ones, or one definition. */
export interface Meeting {
  readonly closeness: "overlap" | "adjacent" | "definition";
  readonly touches: readonly Touch[];
}

function touchesOf(comparison: Comparison, side: Side): Touch[] {
  const touches: Touch[] = [];
  let line = 0;
  const changedAge = (row: Row): "old" | "new" | undefined =>
    AGES.find((age) => row[age] && row[age].state !== "same" && !comparison.isBlank(age, row[age]));
  for (const row of comparison.rows) {
    const [from, age] = [line, changedAge(row)];
    if (row.old) line++;
    if (!age) continue;
    const definition = namesOf(comparison.definitionsOf(age, row[age]!));
    if (touches.at(-1)?.to === from) touches.at(-1)!.to = line;
    else touches.push({ side, from, to: line, definition, title: titleOf(definition) });
  }
  return touches;
}

/** Each comparison is of the base with one side. */
export function meetingsOf(comparisons: Sides<Comparison>): Meeting[] {
  const touches = SIDES.flatMap((side) => touchesOf(comparisons[side], side)).sort((a, b) => a.from - b.from);
  const meetings: { closeness: Meeting["closeness"]; touches: Touch[] }[] = [];
  let furthest: Touch | undefined;
  for (const touch of touches) {
    const isNear = furthest && (touch.from <= furthest.to || (touch.title !== "" && touch.title === furthest.title));
    if (!isNear) meetings.push({ closeness: "definition", touches: [] });
    const meeting = meetings.at(-1)!;
    meeting.touches.push(touch);
    if (furthest && touch.from <= furthest.to && meeting.closeness !== "overlap") {
      const atOnePlace = touch.from === touch.to && furthest.from === furthest.to;
      meeting.closeness = touch.from < furthest.to || atOnePlace ? "overlap" : "adjacent";
    }
    if (!furthest || touch.to >= furthest.to) furthest = touch;
  }
  return meetings.filter((meeting) => SIDES.every((side) => meeting.touches.some((touch) => touch.side === side)));
}
