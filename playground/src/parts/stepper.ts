// Steps through the run of one token, a symbol at a time.

import type { Story } from "../protocol";
import type { Diagram } from "./diagram";
import { button, make } from "./dom";
import { visible } from "./story";

const PACE_MS = 600;
/** How much is shown on each side of the present place. */
const AROUND = 24;

export class Stepper {
  readonly #diagram: Diagram;
  readonly #back = button("◂", "Step back", () => this.#jump(this.#index - 1));
  readonly #forward = button("▸", "Step forward", () => this.#jump(this.#index + 1));
  readonly #play = button("Play", "", () => this.#toggle());
  readonly #tape = make("code", "tape");
  readonly #remark = make("span", "status");
  #story: Story | null = null;
  #text = "";
  #index = 0;
  #timer: number | undefined;

  constructor(parent: HTMLElement, diagram: Diagram) {
    this.#diagram = diagram;
    parent.append(this.#play, this.#back, this.#forward, this.#tape, this.#remark);
    this.follow(null, "");
  }

  /** Starts at the token's end, so that its whole way shows. */
  follow(story: Story | null, text: string): void {
    this.#story = story;
    this.#text = text;
    this.#jump(story?.steps.findLastIndex((step) => step.to <= story.span.to) ?? 0);
  }

  #jump(index: number): void {
    this.#pause();
    this.#go(index);
  }

  #pause(): void {
    window.clearInterval(this.#timer);
    this.#timer = undefined;
    this.#play.textContent = "Play";
  }

  #toggle(): void {
    if (this.#timer !== undefined) {
      this.#pause();
      return;
    }
    this.#go(0);
    this.#play.textContent = "Pause";
    this.#timer = window.setInterval(() => {
      if (this.#forward.ariaDisabled === "true") {
        this.#pause();
      } else {
        this.#go(this.#index + 1);
      }
    }, PACE_MS);
  }

  #go(wanted: number): void {
    const steps = this.#story?.steps ?? [];
    const index = Math.max(Math.min(wanted, steps.length - 1), 0);
    this.#index = index;
    // A button that is disabled outright would lose the keyboard's focus.
    this.#back.ariaDisabled = String(index === 0);
    this.#forward.ariaDisabled = String(index >= steps.length - 1);
    this.#play.disabled = steps.length < 2;
    this.#diagram.light(steps.slice(0, index + 1).map((step) => step.nodes));
    const at = steps[index]?.to;
    if (!this.#story || at === undefined) {
      this.#tape.replaceChildren();
      this.#remark.replaceChildren();
      return;
    }
    const { from, to } = this.#story.span;
    const reached = steps.at(-1)?.to ?? at;
    const read = visible(this.#text.slice(Math.max(from, at - AROUND), at));
    const unread = visible(this.#text.slice(at, Math.min(Math.max(to, reached), at + AROUND)));
    const cut = (isCut: boolean): string => (isCut ? "…" : "");
    this.#tape.replaceChildren(
      make("mark", "", cut(at - AROUND > from), read),
      unread,
      cut(at + AROUND < Math.max(to, reached)),
    );
    let remark = `step ${index} of ${steps.length - 1}`;
    if (at > to) {
      remark += ", past the token: it will back up";
    } else if (at === reached && at < to && this.#story.rule) {
      remark += "; the rest is found without the automaton";
    }
    this.#remark.textContent = remark;
  }
}
