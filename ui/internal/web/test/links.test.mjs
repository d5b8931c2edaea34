// Links: made by the menu and by the command, and opened by the page and by the native binary.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { after, test } from "node:test";
import { launch, native, newFile, newFolder, newUser, open, pageAddress, pageFile, wyndor } from "./tab.mjs";

const browser = await launch();
after(() => browser.close());

test("a static host hears only of the page, and the menu's link opens anywhere", async (t) => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html");
    response.end(readFileSync(pageFile));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  t.after(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}/pivotlab.html`;
  const folder = newFolder(t);
  newFile(folder, "shop.txt", wyndor);

  const user = await newUser(t, browser, { permissions: ["clipboard-read", "clipboard-write"] });
  const tab = await open(user, native(folder, "link", "shop.txt", address));
  await tab.shows("shop.txt", "z = 0");
  await tab.keys("n : link space step enter");
  await tab.shows("The link is copied");
  const link = await tab.clipboard();
  assert.ok(link.startsWith(address + "#session="), link);

  const friend = await open(await newUser(t, browser), link);
  await friend.shows("pivot 1", "z = 30");
  assert.equal(JSON.parse(native(folder, "solve", link, "--format", "json")).objective, "36");
  assert.deepEqual(asked, ["/pivotlab.html", "/pivotlab.html"]);
});

test("a link that the browser will not copy is shown", async (t) => {
  const user = await newUser(t, browser);
  await user.addInitScript(() => delete Navigator.prototype.clipboard);
  const tab = await open(user, pageAddress + "#lesson=beale");
  await tab.keys(": link space lesson enter");
  await tab.shows("The browser did not copy the link");
  assert.equal(await tab.page.inputValue("#link input"), pageAddress + "#lesson=beale");
  await tab.keys("esc tab");
  await tab.shows("lesson: 2 of");
});

test("a link is untrusted, and a new one opens in the same tab", async (t) => {
  const tab = await open(await newUser(t, browser));
  const packed = (text) => gzipSync(text).toString("base64url");
  const hostile = "<img src=x onerror=alert(1)>\x1b]0;owned\x07";
  for (const [fragment, words] of [
    ["lesson=beal", "did you mean #lesson=beale?"],
    ["problem=" + packed(wyndor).slice(0, -8), "the link is cut short"],
    ["problem=" + packed(Buffer.alloc(400 << 20, "x")), "10 MB"],
    ["problem=" + packed(`max x\nx <= 1 ${hostile}\n`), "<img src=x"],
    ["problem=" + packed(wyndor), "z = 0"],
  ]) {
    await tab.page.evaluate((fragment) => (location.hash = fragment), fragment);
    await tab.shows(words);
  }
  assert.equal(await tab.page.locator("img").count(), 0);
});

test("the page carries its libraries' licences", async (t) => {
  const tab = await open(await newUser(t, browser), pageAddress + "#licences");
  const text = await tab.notice("licences");
  for (const library of ["@xterm/xterm", "@xterm/addon-fit", "Go", "github.com/charmbracelet/bubbletea"]) {
    assert.match(text, new RegExp(`== ${library}\\n[^=]*Copyright`));
  }
});
