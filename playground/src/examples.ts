// The examples on offer. The first of each tab is what the page opens with.

import { BLANK_LEXER, BLANK_STUDY, type LexerState, type StudyState } from "./state";

const FILES = import.meta.glob<string>("../examples/*", { query: "?raw", import: "default", eager: true });

export interface Example<Part> {
  title: string;
  state: Part;
}

function file(name: string): string {
  const text = FILES[`../examples/${name}`];
  if (text === undefined) {
    throw new Error(`there is no example ${name}`);
  }
  return text.replaceAll("\r\n", "\n");
}

function lexer(title: string, name: string): Example<LexerState> {
  return { title, state: { ...BLANK_LEXER, rules: file(`${name}.rs`), text: file(`${name}.txt`) } };
}

function study(title: string, name: string, input: string, section = ""): Example<StudyState> {
  return { title, state: { ...BLANK_STUDY, source: file(name), input, section } };
}

export const FIRST_LEXER = lexer("A small language", "small");

export const LEXERS: Example<LexerState>[] = [
  FIRST_LEXER,
  lexer("JSON, written for logos", "json"),
  lexer("Modes and nests", "modes"),
  lexer("C, in 90 rules", "c"),
  lexer("Mistakes, explained", "mistakes"),
];

export const FIRST_STUDY = study("Expressions, from a textbook", "expressions.txt", "id + id * (id + id)");

export const STUDIES: Example<StudyState>[] = [
  FIRST_STUDY,
  study("A dangling else, in yacc", "else.y", "IF ID THEN IF ID THEN PRINT ELSE PRINT"),
  study("CYK's triangle", "balanced.txt", "aababb", "CYK"),
  study("An NFA to determinise", "ends-in-abb.fa", "ababb", "Determinise"),
  study("A DFA to minimise", "thirds.fa", "1001", "Minimise"),
  study("A pushdown automaton", "palindromes.pda", "abba"),
];
