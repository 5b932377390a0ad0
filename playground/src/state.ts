// All that the user has set, and its form in the address. Shared links are stored, so their form may only grow.

import lz from "lz-string";
import type { Stage, StudyRequest } from "./protocol";

export interface LexerState {
  rules: string;
  enumName: string;
  text: string;
  stage: Stage;
  unfold: boolean;
}

export interface StudyState extends StudyRequest {
  /** The title of the section that is open. */
  section: string;
}

export type Tab = "lexer" | "study";

export interface State {
  tab: Tab;
  lexer: LexerState;
  study: StudyState;
}

export const BLANK_LEXER: LexerState = { rules: "", enumName: "", text: "", stage: "minimal", unfold: false };

export const BLANK_STUDY: StudyState = {
  source: "",
  input: "",
  readAs: "",
  start: "",
  assumeTokens: false,
  ll1: false,
  section: "",
};

const PREFIX = "#v1=";

export function toHash(state: State): string {
  return PREFIX + lz.compressToEncodedURIComponent(JSON.stringify(state));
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
