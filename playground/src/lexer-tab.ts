// The first tab: rules, a text in their colours, the token at the cursor, and the automaton.

import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { colour, colouring } from "./parts/colouring";
import { Diagram } from "./parts/diagram";
import { byId, counted, failure, make, showChoices, showStatus } from "./parts/dom";
import { Editor, rustSyntax } from "./parts/editor";
import { Stepper } from "./parts/stepper";
import { tell } from "./parts/story";
import type { Lexed, Rules, Stage, Story, View } from "./protocol";
import { BLANK_LEXER, type LexerState } from "./state";
import { Core } from "./workers/core";

const STAGES: [Stage, string][] = [
  ["nfa", "NFA"],
  ["dfa", "DFA"],
  ["minimal", "Minimal"],
];

export class LexerTab {
  state: LexerState = BLANK_LEXER;
  readonly #onChange: () => void;
  readonly #core = new Core();
  readonly #enum = byId("enum", HTMLSelectElement);
  readonly #unfold = byId("unfold", HTMLInputElement);
  readonly #crlf = byId("crlf", HTMLInputElement);
  readonly #rulesStatus = byId("rules-status", HTMLOutputElement);
  readonly #diagram = new Diagram(byId("automaton", HTMLElement));
  readonly #stepper = new Stepper(byId("stepper", HTMLElement), this.#diagram);
  readonly #rules = new Editor(
    byId("rules", HTMLElement),
    "Rules",
    (rules) => this.#change({ rules }),
    rustSyntax,
  );
  readonly #text = new Editor(byId("text", HTMLElement), "Text", (text) => this.#change({ text }), [
    colouring,
    EditorView.clipboardInputFilter.of((pasted) => {
      if (pasted.includes("\n")) {
        this.state = { ...this.state, crlf: pasted.includes("\r\n") };
      }
      return pasted;
    }),
    EditorView.lineWrapping,
    hoverTooltip((_view, at, side) => this.#tooltip(side < 0 ? Math.max(at - 1, 0) : at), {
      hoverTime: 150,
      hideOnChange: true,
    }),
    EditorView.updateListener.of((update) => {
      if (update.selectionSet && !update.docChanged) {
        this.#guard(this.#explain());
      }
    }),
  ]);

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#crlf.addEventListener("change", () => this.#change({ crlf: this.#crlf.checked }));
    this.#enum.addEventListener("change", () => this.#change({ enumName: this.#enum.value }));
    this.#unfold.addEventListener("change", () => this.#changeView({ unfold: this.#unfold.checked }));
  }

  open(state: LexerState): void {
    this.#rules.setText(state.rules);
    this.#text.setText(state.text);
    this.#changeView(state);
  }

  #changeView(change: Partial<LexerState>): void {
    this.#diagram.forgetView();
    this.#change(change);
    this.#unfold.checked = this.state.unfold;
    showChoices(byId("stages", HTMLElement), STAGES, this.state.stage, (stage) =>
      this.#changeView({ stage }),
    );
  }

  #change(change: Partial<LexerState>): void {
    this.state = { ...this.state, ...change };
    this.#crlf.checked = this.state.crlf;
    this.#onChange();
    this.#core.drop();
    this.#guard(this.#refresh());
  }

  #guard(work: Promise<void>): void {
    work.catch((error: unknown) => showStatus(this.#rulesStatus, failure(error), "bad"));
  }

  get rules(): Rules {
    return { source: this.state.rules, enumName: this.state.enumName };
  }

  get #asked(): { rules: Rules; view: View; text: string } {
    const { stage, unfold, text, crlf } = this.state;
    return { rules: this.rules, view: { stage, unfold }, text: crlf ? text.replaceAll("\n", "\r\n") : text };
  }

  /** The colours come first, since they are what the user waits for. */
  async #refresh(): Promise<void> {
    const { rules, view, text } = this.#asked;
    const began = performance.now();
    this.#rulesStatus.ariaBusy = "true";
    const lexed = await this.#core.ask("lex", { rules, text });
    if (!lexed) {
      return;
    }
    this.#showLexed(lexed);
    performance.clearMeasures("lex");
    performance.measure("lex", { start: began });
    const picture = await this.#core.ask("draw", { rules, view });
    if (picture === undefined) {
      return;
    }
    if (picture) {
      this.#unfold.disabled = !view.unfold && picture.folded === 0;
      void this.#diagram.show(picture);
    } else {
      this.#diagram.clear("The automaton is drawn once the rules have no errors.");
    }
    await this.#explain();
  }

  #showLexed({ enums, problems, result }: Lexed): void {
    this.#rulesStatus.ariaBusy = "false";
    this.#enum.replaceChildren(
      ...enums.map((name) => new Option(name, name, false, name === this.state.enumName)),
    );
    this.#enum.hidden = enums.length < 2;
    this.#rules.showProblems(problems, byId("rules-problems", HTMLElement));
    colour(this.#text.view, result?.pieces ?? []);
    const textStatus = byId("text-status", HTMLOutputElement);
    if (!result) {
      const errors = problems.filter((problem) => problem.severity === "error");
      showStatus(this.#rulesStatus, counted(errors.length, "error"), "bad");
      showStatus(textStatus, "");
      return;
    }
    showStatus(
      this.#rulesStatus,
      `${counted(result.rules, "rule")}, ${counted(result.states, "state")}`,
      "good",
    );
    const tokens = counted(result.pieces.filter((piece) => typeof piece.look === "number").length, "token");
    const errors = result.pieces.filter((piece) => piece.look === "error").length;
    showStatus(
      textStatus,
      errors > 0 ? `${tokens}, ${counted(errors, "error")}` : tokens,
      errors > 0 ? "bad" : "plain",
    );
  }

  /** A cursor that touches only the token before it, as after typing one, means that token. */
  async #explain(): Promise<void> {
    const asked = this.#asked;
    const { from } = this.#text.view.state.selection.main;
    const isAtWordsEnd = /^\S\s?$/.test(this.state.text.slice(Math.max(from - 1, 0), from + 1)) && from > 0;
    const story = await this.#core.ask("explain", { ...asked, at: isAtWordsEnd ? from - 1 : from });
    if (story === undefined) {
      return;
    }
    byId("story", HTMLElement).replaceChildren(
      story ? this.#tell(story) : make("p", "hint", "No token is here."),
    );
    this.#stepper.follow(story, this.state.text);
  }

  async #tooltip(at: number): Promise<Tooltip | null> {
    const story = await this.#core.ask("explain", { ...this.#asked, at }, "hover");
    return story
      ? { pos: story.span.from, end: story.span.to, create: () => ({ dom: this.#tell(story) }) }
      : null;
  }

  #tell(story: Story): HTMLElement {
    return tell(story, this.state.text, (span) => this.#rules.select(span));
  }
}
