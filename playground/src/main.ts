// The frame of the page: its tabs, its examples, and the address that holds its state.

import { FIRST_LEXER, FIRST_STUDY, LEXERS, STUDIES } from "./examples";
import { LexerTab } from "./lexer-tab";
import { byId, showChoices } from "./parts/dom";
import { fromHash, type State, type Tab, toHash } from "./state";
import { StudyTab } from "./study-tab";

const TABS: [Tab, string][] = [
  ["lexer", "Lexer"],
  ["study", "Grammars and automata"],
];
const FIRST: State = { tab: "lexer", lexer: FIRST_LEXER.state, study: FIRST_STUDY.state };
/** Browsers limit how often the address may change. */
const SAVE_AFTER_MS = 400;
/** Compressing more text would make typing lag, and browsers refuse an address much longer. */
const MOST_SAVED = 300_000;

const examples = byId("examples", HTMLSelectElement);
const share = byId("share", HTMLButtonElement);
const notice = byId("notice", HTMLElement);
const lexer = new LexerTab(saveSoon);
const study = new StudyTab(saveSoon);
let tab: Tab = "lexer";
let saveTimer: number | undefined;

function showNotice(text: string): void {
  notice.textContent = text;
  notice.hidden = text === "";
}

function saveSoon(): void {
  share.textContent = "Copy link";
  window.clearTimeout(saveTimer);
  saveTimer = window.setTimeout(save, SAVE_AFTER_MS);
}

/** Tells whether the state fits in the address. */
function save(): boolean {
  const state: State = { tab, lexer: lexer.state, study: study.state };
  const fits = JSON.stringify(state).length <= MOST_SAVED;
  history.replaceState(null, "", fits ? toHash(state) : location.pathname);
  showNotice(fits ? "" : "This is too much text for a link, so the address does not hold it.");
  return fits;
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
  const ofLexer = LEXERS.find(({ title }) => title === examples.value);
  const ofStudy = STUDIES.find(({ title }) => title === examples.value);
  examples.value = "";
  // The work that it replaces stays in the browser's history.
  save();
  history.pushState(null, "", location.href);
  if (ofLexer) {
    lexer.open(ofLexer.state);
  } else if (ofStudy) {
    study.open(ofStudy.state);
  }
});

share.addEventListener("click", async () => {
  if (!save()) {
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = "Copied";
  } catch {
    showNotice("The browser does not allow copying here. The link is in the address bar.");
  }
});

window.addEventListener("popstate", openAddress);
openAddress();
