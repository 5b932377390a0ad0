import { readFileSync } from "node:fs";
import { expect, paste, press, test, write } from "./page";

test("a copied link opens the same work", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await write(page, "text", "let π in");
  await press(page, "NFA");
  await press(page, "Copy link");
  await expect(page.locator("#share")).toHaveText("Copied");
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.locator("#text .token")).toHaveText(["let", "in"]);
  await expect(other.getByRole("button", { name: "NFA" })).toHaveAttribute("aria-pressed", "true");
});

test("a link of the first version still opens whole", async ({ page }) => {
  await page.goto(readFileSync("../tests/stored/playground_v1.txt", "utf8").trim());
  await expect(page.locator("#section-text")).toContainText("3 │  {sum}");
  await expect(page.locator("#source-problems")).toContainText(/`all` cannot be reached.*not LL\(1\)/);
  await expect(page.locator("#read-as")).toHaveValue("native");
  await press(page, "Lexer");
  await expect(page.locator("#text .token")).toHaveText(["éa"]);
  await expect(page.locator("#automaton .node").filter({ hasText: /Key\s*Word/ })).toHaveCount(1);
});

test("a link that was cut short says so", async ({ page }) => {
  await page.goto(readFileSync("../tests/stored/playground_v1.txt", "utf8").slice(0, 90));
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  await expect(page.locator("#text .token").first()).toHaveText("let");
});

test("going back undoes the opening of an example", async ({ page }) => {
  await write(page, "text", "mine");
  await page.selectOption("#examples", "C, in 90 rules");
  await expect(page.locator("#text")).toContainText("gcd");
  await page.goBack();
  await expect(page.locator("#text .token")).toHaveText(["mine"]);
});

test("nothing sticks out of a phone's width", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const tab of ["Lexer", "Grammars and automata"]) {
    await press(page, tab);
    await expect(page.locator("main:visible .node").first()).toBeAttached();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});

test("a text too long for a link is left out, and the rules are kept", async ({ page }) => {
  await page.selectOption("#examples", "JSON, written for logos");
  await paste(page, "text", `${"[1, 2]".repeat(12)}\n`.repeat(4500));
  await expect(page.getByRole("alert")).toContainText("left out of the address: the text.");
  await page.reload();
  await expect(page.locator("#rules")).toContainText("enum Json");
});

test("the keyboard reaches every example and every step", async ({ page }) => {
  await page.focus("#examples");
  for (let presses = 0; presses < 2; presses++) {
    await page.keyboard.press("ArrowDown");
  }
  await expect(page.locator("#story .heading")).toHaveText("{ is OpenObject");
  const back = page.getByRole("button", { name: "Step back" });
  await back.press("Enter");
  await expect(page.locator("#stepper")).toContainText("step 0 of 1");
  await expect(back).toBeFocused();
});
