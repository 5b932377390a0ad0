// What the page asks of the WebAssembly, and what it answers. The Rust side is in `wasm/src`.
// Offsets count units of UTF-16, as JavaScript's strings do.

export interface Span {
  from: number;
  to: number;
}

export interface Problem {
  severity: "error" | "warning" | "info";
  span: Span | null;
  message: string;
  notes: string[];
  help: string | null;
  related: { span: Span; label: string }[];
}

export interface Rules {
  source: string;
  enumName: string;
}

export type Stage = "nfa" | "dfa" | "minimal";

export interface View {
  stage: Stage;
  unfold: boolean;
}

export interface Piece {
  span: Span;
  /** A number is that of a colour. */
  look: "skipped" | "error" | number;
}

export interface Lexed {
  enums: string[];
  problems: Problem[];
  result: { rules: number; states: number; pieces: Piece[] } | null;
}

export interface Picture {
  dot: string;
  /** Its nodes and edges together. */
  size: number;
}

export interface Step {
  to: number;
  nodes: number[];
}

export interface Story {
  span: Span;
  fate: string;
  mode: string | null;
  rule: { text: string; span: Span } | null;
  reason: string;
  captures: { name: string; text: string | null }[];
  attempts: string[];
  steps: Step[];
}

export interface StudyRequest {
  source: string;
  input: string;
  readAs: string;
  start: string;
  assumeTokens: boolean;
  ll1: boolean;
}

export interface Section {
  title: string;
  text: string | null;
  picture: Picture | null;
}

export interface Study {
  summary: string | null;
  isGrammar: boolean;
  problems: Problem[];
  isAccepted: boolean | null;
  inputProblems: Problem[];
  sections: Section[];
}

/** Each kind of request, with its answer. */
export interface Exchanges {
  lex: { request: { rules: Rules; text: string }; answer: Lexed };
  draw: { request: { rules: Rules; view: View }; answer: (Picture & { folded: number }) | null };
  explain: { request: { rules: Rules; view: View; text: string; at: number }; answer: Story | null };
  study: { request: StudyRequest & { rules: Rules | null }; answer: Study };
}
