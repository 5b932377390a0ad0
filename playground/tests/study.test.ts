import { expect, press, program, test, write } from "./page";

test.beforeEach(({ page }) => press(page, "Grammars and automata"));

test("a grammar has its tree, and the program's triangle", async ({ page }) => {
  await expect(page.locator("#input-status")).toHaveText("accepted");
  await expect(page.locator("#section-picture .node").getByText('"id"')).toHaveCount(4);
  await page.selectOption("#examples", "CYK's triangle");
  const triangle = program(["grammar", "parse", "examples/balanced.txt", "-", "--table"], "aababb");
  expect(triangle).toContain("6 │  {S}");
  await expect(page.locator("#section-text")).toHaveJSProperty("textContent", triangle);
  await write(page, "input", "abb");
  await expect(page.locator("#input-status")).toHaveText("rejected");
  await expect(page.locator("#input .cm-lintRange-error")).toHaveText("b");
});

test("warnings are marked, and the options that messages name are there", async ({ page }) => {
  await page.selectOption("#examples", "A dangling else, in yacc");
  await expect(page.locator("#source .cm-lintRange-warning")).toHaveText(["statement", "test"]);
  await expect(page.locator("#input-problems")).toContainText("more than one tree");
  await write(page, "source", "S -> aS | #");
  await expect(page.locator("#source-problems")).toContainText("“textbook” under “Read as”");
  await page.selectOption("#read-as", "textbook");
  await write(page, "input", "aa#");
  await expect(page.locator("#input-status")).toHaveText("accepted");
});

test("an automaton has the program's steps", async ({ page }) => {
  for (const [title, command, file] of [
    ["An NFA to determinise", "determinize", "ends-in-abb.fa"],
    ["A DFA to minimise", "minimize", "thirds.fa"],
  ] as const) {
    await page.selectOption("#examples", title);
    const steps = program(["automaton", command, `examples/${file}`, "--steps"]).replace(/^# ?/gm, "");
    await expect(page.locator("#section-text")).toHaveJSProperty("textContent", steps);
    await expect(page.locator("#input-status")).toHaveText("accepted");
  }
  await expect(page.locator("#section-picture .node")).toHaveText(["r0,r3", "r1,r4", "r2,r5", "start"]);
  await page.selectOption("#examples", "A pushdown automaton");
  await expect(page.locator("#section-text")).toContainText("[B A Z]");
});

test("a state's name stays text", async ({ page }) => {
  await write(page, "source", 'start <a href="x"&\u0001>\nfinal q\n<a href="x"&\u0001>, "<b>" -> q');
  await expect(page.locator("#section-picture .node").first()).toHaveText('a href="x"&\\u{1}');
  await expect(page.locator("#section-picture .edge").first()).toHaveText('"<b>"');
});

test("a grammar can take its tokens from the lexer tab", async ({ page }) => {
  await write(page, "source", 'binding = "let" Name "=" Number');
  await write(page, "input", "let width=12px");
  await page.check("#use-lexer");
  await expect(page.locator("#section-picture .node").last()).toHaveText('Number "12px"');
  await press(page, "Lexer");
  await write(page, "rules", "enum");
  await press(page, "Grammars and automata");
  await expect(page.locator("#source-problems")).toContainText("the lexer tab have errors");
});
