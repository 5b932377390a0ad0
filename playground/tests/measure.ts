// `npm run measure`: the time from an edit of the C rules to their new colours. It is no test.

import { expect, test } from "./page";

const EDITS = 21;

test("recompiling the C rules", async ({ page }) => {
  await page.selectOption("#examples", "C, in 90 rules");
  await expect(page.locator("#automaton")).toContainText("keywords: KwAuto");
  await page.locator("#rules .cm-content").getByText('"auto"').click();
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.evaluate(() => performance.clearMeasures());
    await page.keyboard.type("x");
    const time = await page.waitForFunction(() => performance.getEntriesByName("lex")[0]?.duration);
    times.push((await time.jsonValue()) ?? Number.NaN);
  }
  await expect(page.locator("#rules-status")).toContainText("states");
  times.sort((a, b) => a - b);
  console.log(
    `median ${times[EDITS >> 1]?.toFixed(0)} ms, slowest ${times.at(-1)?.toFixed(0)} ms, of ${EDITS} edits`,
  );
});
