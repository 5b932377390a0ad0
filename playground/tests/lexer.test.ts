import { expect, paste, press, program, rules, test, token, write } from "./page";

test("each example has the program's tokens", async ({ page }) => {
  const examples = {
    json: "JSON, written for logos",
    modes: "Modes and nests",
    c: "C, in 90 rules",
    small: "A small language",
  };
  for (const [name, title] of Object.entries(examples)) {
    const printed = program(["tokens", `examples/${name}.rs`, `examples/${name}.txt`, "--json"]);
    const texts = JSON.parse(printed).map((token: { text: string }) => token.text);
    await page.selectOption("#examples", title);
    await expect(page.locator("#text :is(.token, .piece-error)")).toHaveText(texts);
    await expect(page.locator("#automaton .node.lit")).toHaveCount(1);
  }
});

test("tokens are coloured as they are typed", async ({ page }) => {
  await write(page, "text", "😀 ");
  await page.keyboard.type("let lets");
  await expect(page.locator("#text .token")).toHaveText(["let", "lets"]);
  await expect(page.locator("#text .piece-error")).toHaveText(["😀"]);
  expect(await token(page, "let").getAttribute("class")).not.toBe(
    await token(page, "lets").getAttribute("class"),
  );
  await expect(page.locator("#story .heading")).toHaveText("lets is Name");
});

test("pointing at a token shows its rule, its captures and why it won", async ({ page }) => {
  await token(page, "12.5px").hover();
  await expect(page.locator(".cm-tooltip")).toContainText(
    /is Number.*n = "12.5".*unit = "px".*the only rule/,
  );
  await token(page, "in").click();
  await expect(page.locator("#story")).toContainText("its priority is higher (4 over 2)");
  await page.locator("#story").getByRole("button").click();
  expect(await page.evaluate(() => getSelection()?.toString())).toBe('"in"');
});

test("a mistake is marked in the editor, with its example", async ({ page }) => {
  await write(page, "rules", rules('/* é😀 */ #[regex("[a-m]+")] Low, #[regex("[k-z]+")] High,'));
  await expect(page.locator("#rules .cm-lintRange-error")).toHaveText('"[k-z]+"');
  await expect(page.locator("#rules-problems")).toContainText('both match "k"');
  await page.locator("#rules .cm-lintRange-error").hover();
  await expect(page.locator(".cm-tooltip")).toContainText('both match "k"');
  await expect(page.locator("#text .token")).toHaveCount(0);
});

test("one of several enums can be chosen", async ({ page }) => {
  await write(
    page,
    "rules",
    '#[derive(Logos)] enum A { #[token("a")] X } #[derive(Lexgen)] enum B { #[token(b"\\xC3")] Y }',
  );
  await write(page, "text", "aé");
  await expect(page.locator("#text .token")).toHaveText(["a"]);
  await page.selectOption("#enum", "B");
  await expect(page.locator("#text .token")).toHaveText(["é"]);
});

test("stepping lights up the states of each stage", async ({ page }) => {
  const lit = page.locator("#automaton .node.lit");
  await token(page, "1").click();
  await expect(lit).toHaveText(/Number/);
  await press(page, "Step forward");
  await expect(page.locator("#stepper")).toContainText("it will back up");
  await expect(lit).toHaveText(/^\s*\d+\s*$/);

  await token(page, "let").click();
  await expect(lit).toHaveText(/Name\s*\+ 2 keywords: Let In/);
  await page.check("#unfold");
  await expect(lit).toHaveText(/^\s*\d+ Let\s*$/);
  await press(page, "DFA");
  await expect(lit).toHaveText(/Let\s*Name/);
  await press(page, "NFA");
  await expect(lit).toHaveCount(2);
  await press(page, "Play");
  await expect(page.locator("#stepper .tape mark")).toHaveText("le");
});

test("the drawing pans and zooms", async ({ page }) => {
  const node = page.locator("#automaton .node.lit");
  const box = async () => (await node.boundingBox()) ?? { x: 0, y: 0, width: 0 };
  const first = await box();
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  await page.mouse.move(first.x + 50, first.y + 30);
  await page.mouse.up();
  expect((await box()).x).toBeCloseTo(first.x + 50, -1);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(first.width * 1.2);
});

test("rules that explode give their diagnostic, and the page goes on", async ({ page }) => {
  await write(page, "rules", rules('#[regex("[01]*1[01]{24}")] Bits,'));
  await expect(page.locator("#rules-problems")).toContainText("max_states");
  await write(page, "rules", rules(`#[regex("a", |lex| ${"(".repeat(5000)}0${")".repeat(5000)})] Deep(u8),`));
  await expect(page.locator("#rules-problems")).toContainText("nested too deeply");
  await write(page, "rules", rules('#[regex("[01]*1[01]{9}")] Bits,'));
  await expect(page.getByRole("button", { name: "Draw it anyway" })).toBeVisible();
});

test("work that would take minutes is given up at the next edit", async ({ page }) => {
  const endless = rules('#[regex("[01]*1[01]{40}")] Bits,').replace(
    "(skip",
    "(max_states = 900_000_000, skip",
  );
  await write(page, "rules", endless);
  await expect(page.locator("#rules-status")).toHaveAttribute("aria-busy", "true");
  // This is the first work of the worker that replaces that one.
  await Promise.all([page.waitForEvent("worker"), write(page, "rules", `${endless} `)]);
  await write(page, "rules", rules('#[regex(r"\\S+")] Word,'));
  await expect(page.locator("#rules-status")).toHaveText(/^2 rules/);
});

test("users' text stays text", async ({ page }) => {
  const markup = "<img/src=x/onerror=alert(1)>`&amp;`";
  await write(
    page,
    "rules",
    rules(`#[regex("(?<all>${markup.replace(/[()]/g, "[$&]")})", capture = all)] Tag(&'s str),`),
  );
  await write(page, "text", markup);
  await token(page, markup).hover();
  await expect(page.locator(".cm-tooltip")).toContainText(`all = "${markup}"`);
  await expect(page.locator("#automaton .edge").getByText("<", { exact: true })).toHaveCount(1);
  await expect(page.locator("main img[src]")).toHaveCount(0);
});

test("pasted line ends are lexed as they were", async ({ page }) => {
  await write(page, "rules", '#[derive(Logos)] enum T { #[token("\\n")] Lf, #[regex("[a-z]+")] Word }');
  await paste(page, "text", "ab\r\ncd\r\n");
  await expect(page.locator("#text-status")).toHaveText("4 tokens, 2 errors");
  await expect(page.locator("#text .piece-error")).toHaveText(["↵", "↵"]);
  await page.uncheck("#crlf");
  await expect(page.locator("#text-status")).toHaveText("4 tokens");
});
