// `npm run screenshot`: renews the picture in the README. It is no test.

import { expect, test, token } from "./page";

test("the picture in the README", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 680 });
  await token(page, "12.5px").click();
  await page.mouse.move(0, 0);
  await expect(page.locator("#automaton .node.lit")).toHaveText(/Number/);
  await page.screenshot({ path: "../docs/playground.png" });
});
