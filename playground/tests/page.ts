// What the tests share: a page that may only talk to its own host, and the program to hold it against.

import { execFileSync } from "node:child_process";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    await page.context().route(
      (url) => !url.href.startsWith(baseURL ?? ""),
      (route) => {
        faults.push(`a request for ${route.request().url()}`);
        return route.abort();
      },
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
    await page.goto(".");
    await expect(page.locator("#rules-status")).toContainText("states");
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Replaces all the text of an editor. */
export async function write(page: Page, editor: string, text: string): Promise<void> {
  await page.locator(`#${editor} .cm-content`).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** The same through the clipboard, which is much faster for a long text. */
export async function paste(page: Page, editor: string, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator(`#${editor} .cm-content`).focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

export function press(page: Page, name: string): Promise<void> {
  return page.getByRole("button", { name, exact: true }).click();
}

export function token(page: Page, text: string): Locator {
  return page.locator("#text .token").getByText(text, { exact: true }).first();
}

/** An enum with these variants, which skips white space. */
export function rules(variants: string): string {
  return `#[derive(Lexgen)]\n#[lexgen(skip r"\\s+")]\nenum Token<'s> {\n${variants}\n}\n`;
}

/** What the `lexgen` program prints, whatever its exit status. */
export function program(args: string[], input = ""): string {
  const command = ["run", "--quiet", "--manifest-path", "../Cargo.toml", "-p", "lexgen-cli", "--", ...args];
  try {
    return execFileSync("cargo", command, { input, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    return (error as { stdout: string }).stdout;
  }
}
