// The second tab: a grammar or an automaton, an input for it, and the sections that the core makes of them.

import { EditorView } from "@codemirror/view";
import { Diagram } from "./parts/diagram";
import { byId, counted, failure, showChoices, showStatus } from "./parts/dom";
import { Editor } from "./parts/editor";
import type { Rules, Section, Study } from "./protocol";
import { BLANK_STUDY, type StudyState } from "./state";
import { Core } from "./workers/core";

export class StudyTab {
  state: StudyState = BLANK_STUDY;
  readonly #onChange: () => void;
  readonly #lexerRules: () => Rules;
  readonly #core = new Core();
  readonly #readAs = byId("read-as", HTMLSelectElement);
  readonly #start = byId("start", HTMLInputElement);
  readonly #assumeTokens = byId("assume-tokens", HTMLInputElement);
  readonly #ll1 = byId("ll1", HTMLInputElement);
  readonly #useLexer = byId("use-lexer", HTMLInputElement);
  readonly #status = byId("source-status", HTMLOutputElement);
  readonly #picture = byId("section-picture", HTMLElement);
  readonly #diagram = new Diagram(this.#picture);
  readonly #source = new Editor(byId("source", HTMLElement), "Grammar or automaton", (source) =>
    this.#change({ source }),
  );
  readonly #input = new Editor(
    byId("input", HTMLElement),
    "Input",
    (input) => this.#change({ input }),
    EditorView.lineWrapping,
  );
  #sections: Section[] = [];
  /** Nothing is worked out until the tab is first shown. */
  #isAwake = false;

  constructor(onChange: () => void, lexerRules: () => Rules) {
    this.#onChange = onChange;
    this.#lexerRules = lexerRules;
    this.#useLexer.addEventListener("change", () => this.#change({ useLexer: this.#useLexer.checked }));
    this.#readAs.addEventListener("change", () => this.#change({ readAs: this.#readAs.value }));
    this.#start.addEventListener("input", () => this.#change({ start: this.#start.value }));
    this.#assumeTokens.addEventListener("change", () =>
      this.#change({ assumeTokens: this.#assumeTokens.checked }),
    );
    this.#ll1.addEventListener("change", () => this.#change({ ll1: this.#ll1.checked }));
  }

  open(state: StudyState): void {
    this.#source.setText(state.source);
    this.#input.setText(state.input);
    this.#readAs.value = state.readAs;
    this.#start.value = state.start;
    this.#assumeTokens.checked = state.assumeTokens;
    this.#ll1.checked = state.ll1;
    this.#useLexer.checked = state.useLexer;
    this.#diagram.forgetView();
    this.#change(state);
  }

  /** Call it when the tab is shown. The other tab's rules may have changed. */
  wake(): void {
    this.#isAwake = true;
    this.#change({});
  }

  #change(change: Partial<StudyState>): void {
    this.state = { ...this.state, ...change };
    this.#onChange();
    if (this.#isAwake) {
      this.#status.ariaBusy = "true";
      this.#assumeTokens.disabled = this.state.useLexer;
      this.#core.ask("study", { ...this.state, rules: this.state.useLexer ? this.#lexerRules() : null }).then(
        (study) => study && this.#show(study),
        (error: unknown) => showStatus(this.#status, failure(error), "bad"),
      );
    }
  }

  #show({ summary, isGrammar, problems, isAccepted, inputProblems, sections }: Study): void {
    this.#status.ariaBusy = "false";
    const errors = problems.filter((problem) => problem.severity === "error").length;
    showStatus(this.#status, summary ?? counted(errors, "error"), summary ? "plain" : "bad");
    const verdict = isAccepted ? "accepted" : "rejected";
    showStatus(
      byId("input-status", HTMLOutputElement),
      isAccepted === null ? "" : verdict,
      isAccepted ? "good" : "bad",
    );
    byId("grammar-options", HTMLElement).hidden = !isGrammar;
    this.#source.showProblems(problems, byId("source-problems", HTMLElement));
    this.#input.showProblems(inputProblems, byId("input-problems", HTMLElement));
    this.#sections = sections;
    this.#showSection();
  }

  #showSection(): void {
    const section = this.#sections.find(({ title }) => title === this.state.section) ?? this.#sections[0];
    const titles = this.#sections.map(({ title }): [string, string] => [title, title]);
    showChoices(byId("sections", HTMLElement), titles, section?.title ?? "", (title) => {
      this.state = { ...this.state, section: title };
      this.#onChange();
      this.#diagram.forgetView();
      this.#showSection();
    });
    const text = byId("section-text", HTMLElement);
    text.textContent = section ? section.text : "There is more to see once the errors are mended.";
    text.hidden = !text.textContent;
    this.#picture.hidden = !section?.picture;
    if (section?.picture) {
      void this.#diagram.show(section.picture);
    } else {
      this.#diagram.clear();
    }
  }
}
