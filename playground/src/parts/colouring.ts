// Colours an editor's tokens. Only those in sight are marked, so a long text costs no more than a short one.

import { RangeSetBuilder, StateEffect } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import type { Piece } from "../protocol";
import { make } from "./dom";

/** As many as `editor.css` has. */
const COLOURS = 12;

const setPieces = StateEffect.define<Piece[]>();

/** Stands for an error that is only a line end, which a mark would not show. */
class LineEnd extends WidgetType {
  toDOM(): HTMLElement {
    return make("span", "piece-error", "↵");
  }
}

const LINE_END = Decoration.widget({ widget: new LineEnd(), side: 1 });

class Colouring {
  decorations: DecorationSet = Decoration.none;
  /** There are none between an edit and its answer. Meanwhile the old marks move with the text. */
  #pieces: Piece[] | undefined;

  update(update: ViewUpdate): void {
    if (update.docChanged) {
      this.#pieces = undefined;
      this.decorations = this.decorations.map(update.changes);
    }
    const effects = update.transactions.flatMap((transaction) => transaction.effects);
    const fresh = effects.find((effect) => effect.is(setPieces));
    this.#pieces = fresh?.value ?? this.#pieces;
    if (this.#pieces && (fresh || update.viewportChanged)) {
      this.decorations = marks(this.#pieces, update.view);
    }
  }
}

function marks(pieces: Piece[], view: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (const { span, look } of pieces) {
    const isInSight = view.visibleRanges.some(({ from, to }) => span.to >= from && span.from <= to);
    if (
      isInSight &&
      look === "error" &&
      view.state.sliceDoc(span.from, span.to).replaceAll("\n", "") === ""
    ) {
      builder.add(span.from, span.from, LINE_END);
    } else if (isInSight && span.from < span.to) {
      const name = typeof look === "number" ? `token colour-${look % COLOURS}` : `piece-${look}`;
      builder.add(span.from, span.to, Decoration.mark({ class: name }));
    }
  }
  return builder.finish();
}

export const colouring = ViewPlugin.fromClass(Colouring, { decorations: (plugin) => plugin.decorations });

/** The pieces must be of the text as it now is. */
export function colour(view: EditorView, pieces: Piece[]): void {
  view.dispatch({ effects: setPieces.of(pieces) });
}
