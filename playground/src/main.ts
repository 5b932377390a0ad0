// The frame of the page: its tabs, its examples, and the address that holds its state.

import { FIRST_LEXER, FIRST_STUDY, LEXERS, STUDIES } from "./examples";
import { LexerTab } from "./lexer-tab";
import { byId, showChoices } from "./parts/dom";
import { fromHash, type State, shortened, type Tab, toHash } from "./state";
import { StudyTab } from "./study-tab";

const TABS: [Tab, string][] = [
  ["lexer", "Lexer"],
  ["study", "Grammars and automata"],
];
const FIRST: State = { tab: "lexer", lexer: FIRST_LEXER.state, study: FIRST_STUDY.state };
/** Browsers limit how often the address may change. */
const SAVE_AFTER_MS = 400;

const examples = byId("examples", HTMLSelectElement);
const share = byId("share", HTMLButtonElement);
const notice = byId("notice", HTMLElement);
const lexer = new LexerTab(saveSoon);
const study = new StudyTab(saveSoon, () => lexer.rules);
let tab: Tab = "lexer";
let saveTimer: number | undefined;

function showNotice(text: string): void {
  notice.textContent = text;
  notice.hidden = text === "";
}

function saveSoon(): void {
  share.textContent = "Copy link";
  examples.value = "";
  window.clearTimeout(saveTimer);
  saveTimer = window.setTimeout(save, SAVE_AFTER_MS);
}

function save(): void {
  const { state, leftOut } = shortened({ tab, lexer: lexer.state, study: study.state });
  history.replaceState(null, "", toHash(state));
  showNotice(
    leftOut.length > 0 ? `Too long for a link, and left out of the address: ${leftOut.join(", ")}.` : "",
  );
}

function showTab(chosen: Tab): void {
  tab = chosen;
  byId("lexer-tab", HTMLElement).hidden = tab !== "lexer";
  byId("study-tab", HTMLElement).hidden = tab !== "study";
  showChoices(byId("tabs", HTMLElement), TABS, tab, showTab);
  const titles = (tab === "lexer" ? LEXERS : STUDIES).map(({ title }) => new Option(title));
  examples.replaceChildren(new Option("Examples…", ""), ...titles);
  if (tab === "study") {
    study.wake();
  }
  saveSoon();
}

function openAddress(): void {
  const linked = fromHash(location.hash);
  const state = linked ?? FIRST;
  lexer.open(state.lexer);
  study.open(state.study);
  showTab(state.tab);
  window.clearTimeout(saveTimer);
  const isBroken = !linked && location.hash.length > 1;
  showNotice(
    isBroken ? "This link cannot be read, perhaps because it was cut short. Here is an example instead." : "",
  );
}

examples.addEventListener("change", () => {
  const title = examples.value;
  const ofLexer = LEXERS.find((example) => example.title === title);
  const ofStudy = STUDIES.find((example) => example.title === title);
  // The work that it replaces stays in the browser's history.
  save();
  history.pushState(null, "", location.href);
  if (ofLexer) {
    lexer.open(ofLexer.state);
  } else if (ofStudy) {
    study.open(ofStudy.state);
  }
  // It stays chosen until an edit, so that the arrow keys can go on to the next.
  examples.value = title;
});

share.addEventListener("click", async () => {
  save();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = "Copied";
  } catch {
    showNotice("The browser does not allow copying here. The link is in the address bar.");
  }
});

window.addEventListener("popstate", openAddress);
openAddress();
