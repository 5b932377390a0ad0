// All that the user has set, and its form in the address. Shared links are stored, so their form may only grow.

import lz from "lz-string";
import type { Stage, StudyRequest } from "./protocol";

export interface LexerState {
  rules: string;
  enumName: string;
  text: string;
  /** Whether the lexer gets the text with `\r\n` for each line end. An editor keeps only `\n`. */
  crlf: boolean;
  stage: Stage;
  unfold: boolean;
}

export interface StudyState extends StudyRequest {
  /** Whether a grammar takes its terminals from the other tab's rules. */
  useLexer: boolean;
  /** The title of the section that is open. */
  section: string;
}

export type Tab = "lexer" | "study";

export interface State {
  tab: Tab;
  lexer: LexerState;
  study: StudyState;
}

export const BLANK_LEXER: LexerState = {
  rules: "",
  enumName: "",
  text: "",
  crlf: false,
  stage: "minimal",
  unfold: false,
};

export const BLANK_STUDY: StudyState = {
  source: "",
  input: "",
  readAs: "",
  start: "",
  assumeTokens: false,
  ll1: false,
  useLexer: false,
  section: "",
};

const PREFIX = "#v1=";

export function toHash(state: State): string {
  return PREFIX + lz.compressToEncodedURIComponent(JSON.stringify(state));
}

/** Compressing more would make typing lag, and browsers refuse an address much longer. */
const MOST_SAVED = 300_000;

/** `state` without those of its texts that are too long for a link, and their names. Inputs go before rules. */
export function shortened(state: State): { state: State; leftOut: string[] } {
  const kept = structuredClone(state);
  const leftOut: string[] = [];
  const texts: [string, string, () => void][] = [
    ["the text", kept.lexer.text, () => Object.assign(kept.lexer, { text: "" })],
    ["the input", kept.study.input, () => Object.assign(kept.study, { input: "" })],
    ["the grammar", kept.study.source, () => Object.assign(kept.study, { source: "" })],
    ["the rules", kept.lexer.rules, () => Object.assign(kept.lexer, { rules: "" })],
  ];
  let total = texts.reduce((sum, [, text]) => sum + text.length, 0);
  for (const [name, text, leaveOut] of texts) {
    if (total > MOST_SAVED && text.length > MOST_SAVED / texts.length) {
      leaveOut();
      leftOut.push(name);
      total -= text.length;
    }
  }
  return { state: kept, leftOut };
}

/** There is no state in a link that was cut short. */
export function fromHash(hash: string): State | undefined {
  if (!hash.startsWith(PREFIX)) {
    return undefined;
  }
  try {
    const stored = JSON.parse(
      lz.decompressFromEncodedURIComponent(decodeURIComponent(hash.slice(PREFIX.length))),
    );
    const lexer = withDefaults(stored.lexer, BLANK_LEXER);
    if (!["nfa", "dfa", "minimal"].includes(lexer.stage)) {
      lexer.stage = BLANK_LEXER.stage;
    }
    return {
      tab: stored.tab === "study" ? "study" : "lexer",
      lexer,
      study: withDefaults(stored.study, BLANK_STUDY),
    };
  } catch {
    return undefined;
  }
}

/** The fields of `stored` that `defaults` has too, with the same type. Line ends are as the editors keep them. */
function withDefaults<Fields extends object>(
  stored: Record<string, unknown> | undefined,
  defaults: Fields,
): Fields {
  const fields = Object.entries(defaults).map(([name, fallback]) => {
    const value = typeof stored?.[name] === typeof fallback ? stored?.[name] : fallback;
    return [name, typeof value === "string" ? value.replace(/\r\n?/g, "\n") : value];
  });
  return Object.fromEntries(fields);
}
