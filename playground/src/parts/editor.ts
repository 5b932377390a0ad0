// A CodeMirror editor, with its problems marked in it and listed under it.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { rust } from "@codemirror/lang-rust";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Problem, Span } from "../protocol";
import { button, make } from "./dom";

export const rustSyntax: Extension = [rust(), syntaxHighlighting(classHighlighter)];

export class Editor {
  readonly view: EditorView;
  readonly #extensions: Extension;

  constructor(
    parent: HTMLElement,
    label: string,
    onEdit: (text: string) => void,
    extensions: Extension = [],
  ) {
    this.#extensions = [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          onEdit(update.state.doc.toString());
        }
      }),
      extensions,
    ];
    this.view = new EditorView({ parent, extensions: this.#extensions });
  }

  /** Starts afresh with this text. It is no edit, since undoing it in one editor alone would make no sense. */
  setText(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
    this.view.dispatch({ scrollIntoView: true });
  }

  select({ from, to }: Span): void {
    const end = this.view.state.doc.length;
    this.view.dispatch({
      selection: { anchor: Math.min(from, end), head: Math.min(to, end) },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  /** The problems must be of the text as it now is. */
  showProblems(problems: Problem[], list: HTMLElement): void {
    const marks: Diagnostic[] = [];
    for (const problem of problems) {
      const { severity, span, message, related } = problem;
      if (span) {
        marks.push({ ...span, severity, message, renderMessage: () => describe(problem) });
      }
      marks.push(
        ...related.map(({ span, label }): Diagnostic => ({ ...span, severity: "info", message: label })),
      );
    }
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    list.replaceChildren(...problems.map((problem) => this.#item(problem)));
  }

  #item(problem: Problem): HTMLElement {
    const item = make("li", problem.severity, describe(problem));
    const { span } = problem;
    if (span) {
      const line = this.view.state.doc.lineAt(span.from).number;
      item.prepend(button(`line ${line}`, "", () => this.select(span)));
    }
    return item;
  }
}

function describe({ severity, message, notes, help }: Problem): HTMLElement {
  const kind = make("b", "", severity === "info" ? "note: " : `${severity}: `);
  const description = make("div", "problem", make("p", "", kind, message));
  description.append(make("div", "notes", ...notes.map((note) => make("pre", "", note))));
  if (help) {
    description.append(make("p", "", make("b", "", "help: "), help));
  }
  return description;
}
