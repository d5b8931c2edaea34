// What the browser keeps, and what the page says when it does not.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, newFolder, newUser, open, pageAddress, wyndor } from "./tab.mjs";

const browser = await launch();
after(() => browser.close());

async function begin(user, problem) {
  const tab = await open(user);
  await tab.paste(problem);
  await tab.keys("ctrl+d");
  await tab.shows("z = 0");
  return tab;
}

test("two tabs keep their own work, and add to each other's settings", async (t) => {
  const user = await newUser(t, browser);
  const first = await begin(user, wyndor);
  const second = await begin(user, "max z = 11y\ny <= 7\n");
  await first.keys("n");
  await second.keys("n H : taha enter");
  await second.shows("Your book is set: taha");
  await first.reload();
  await first.shows("z = 30");

  await first.keys("H : background space dark enter");
  await first.page.locator("html.dark").waitFor();
  const third = await open(user);
  await third.page.locator("html.dark").waitFor();
  await third.shows("max z = 11", "max z = 3");
  await third.keys(",");
  await third.shows("Your textbook… taha");
});

test("two tabs that go on from one autosave both keep their moves", async (t) => {
  const user = await newUser(t, browser);
  await (await begin(user, wyndor)).page.close();
  const tabs = [await open(user), await open(user)];
  for (const tab of tabs) {
    await tab.keys("home enter");
    await tab.shows("z = 0");
  }
  await tabs[0].keys("n");
  await tabs[1].keys("1 n");
  for (const [tab, value] of [[tabs[0], "z = 30"], [tabs[1], "z = 12"]]) {
    await tab.shows(value);
    await tab.reload();
    await tab.shows(value);
  }
});

test("a browser that refuses storage is named, and work can still be saved", async (t) => {
  const user = await newUser(t, browser);
  await user.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  const tab = await open(user, pageAddress + "#lesson=first-pivots");
  assert.match(await tab.notice("refused"), /refuses storage/);
  await tab.keys("n n");
  await tab.shows("Optimal: z = -52/3");
  const saved = await tab.download("s enter", newFolder(t));
  assert.equal(JSON.parse(saved.text).moves.length, 2);
});

test("full storage is named for as long as it is full", async (t) => {
  const tab = await begin(await newUser(t, browser), wyndor);
  await tab.page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await tab.keys("n");
  assert.match(await tab.notice("full"), /storage is full/);
  await tab.page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
  await tab.keys("n");
  await tab.page.locator("#full").waitFor({ state: "hidden" });
  await tab.reload();
  await tab.shows("Optimal: z = 36");
});
