// The story of one token: its rule, its captures, and why it won.

import type { Span, Story } from "../protocol";
import { button, make } from "./dom";

const LONGEST = 80;

/** `text` with its line ends and tabs visible, and its middle left out if it is long. */
export function visible(text: string): string {
  const short = text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}…${text.slice(-LONGEST / 2)}` : text;
  return short.replaceAll("\n", "↵").replaceAll("\t", "⇥").replaceAll(" ", "␣");
}

/** `text` is the whole text, and `showRule` goes to a place in the rules. */
export function tell(story: Story, text: string, showRule: (span: Span) => void): HTMLElement {
  const { span, fate, mode, rule, reason, captures, attempts } = story;
  const heading = make(
    "p",
    "heading",
    make("code", "", visible(text.slice(span.from, span.to))),
    " is ",
    make("b", "", fate),
  );
  if (mode) {
    heading.append(` in mode ${mode}`);
  }
  const facts = make("dl", "");
  const add = (term: string, ...description: (Node | string)[]): void => {
    facts.append(make("dt", "", term), make("dd", "", ...description));
  };
  if (rule) {
    add(
      "Rule",
      make("code", "", rule.text),
      " ",
      button("show", "Show the rule", () => showRule(rule.span)),
    );
  }
  for (const capture of captures) {
    const value = capture.text === null ? "takes no part" : make("code", "", JSON.stringify(capture.text));
    add("Capture", make("code", "", capture.name), " = ", value);
  }
  add("Why", reason);
  if (attempts.length > 0) {
    add("Tried", make("ul", "", ...attempts.map((attempt) => make("li", "", make("code", "", attempt)))));
  }
  return make("div", "story", heading, facts);
}
