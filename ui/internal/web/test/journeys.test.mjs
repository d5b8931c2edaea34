// What a student does in the page, from beginning to end.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, native, newFile, newFolder, newUser, open, pageAddress, wyndor } from "./tab.mjs";

const browser = await launch();
after(() => browser.close());

test("Beale's cycle by keys, and Bland's way out", async (t) => {
  const tab = await open(await newUser(t, browser), pageAddress + "#lesson=beale");
  await tab.shows("Beale's cycle", "lesson: 1 of");
  await tab.keys("n n n n n n");
  await tab.shows("pivot 6", "Cycling");
  await tab.keys("1 a");
  await tab.shows("Optimal: z = -5/4");
});

test("paste a problem, pivot, reload and resume", async (t) => {
  const user = await newUser(t, browser);
  const tab = await open(user);
  await tab.paste(wyndor.replaceAll("<=", "≤").replace("5x2", "7x2"));
  await tab.shows("2x2 ≤ 12");
  await tab.keys("ctrl+d enter");
  await tab.shows("pivot 1", "z = 42");
  await tab.reload();
  await tab.shows("pivot 1", "z = 42");
  await tab.keys("n u ctrl+r");
  await tab.shows("Optimal: z = 48");

  const later = await open(user);
  await later.shows("Continue");
  await later.keys("home enter");
  await later.shows("Optimal: z = 48");
});

test("text in the editor outlasts a reload, and the home screen does too", async (t) => {
  const tab = await open(await newUser(t, browser));
  await tab.keys("e ctrl+l ctrl+z ctrl+l max space 17y");
  await tab.shows("max 17y");
  await tab.reload();
  await tab.shows("max 17y", "ctrl+d step");
  await tab.keys("esc");
  await tab.shows("Continue");
  await tab.reload();
  await tab.shows("Continue");
});

test("finish an assignment, download it, and mark it with the native binary", async (t) => {
  const folder = newFolder(t);
  copyFileSync("testdata/assignments/version-1.assignment", join(folder, "week3.assignment"));
  const tab = await open(await newUser(t, browser), native(folder, "link", "week3.assignment", pageAddress));
  await tab.shows("Type your student id");
  await tab.keys("s1 enter");
  await tab.shows("0 of 2 done");
  await tab.keys("down enter right enter down enter enter down down enter 1 1 2 enter 6 enter 36 enter enter");
  await tab.shows("1 of 2 done");
  await tab.reload();
  await tab.shows("1 of 2 done");

  // The second problem of s1 is max 4x1 + x2; x1 + x2 <= 11; x1 - 2x2 <= 2. The first 5 is a mistake, for 1 point.
  await tab.keys("enter x1 enter x4 enter 5 enter ctrl+l 4 enter -1 enter x2 enter x3 enter 1/3 enter 9 enter 2 enter");
  await tab.keys("1 1 8 enter 3 enter 35 enter enter");
  await tab.shows("2 of 2 done");
  const { name } = await tab.download("s enter", folder);
  await tab.keys("up");
  await tab.shows("All your work is in the newest copy of week-3-s1.json");

  const [mark] = JSON.parse(native(folder, "grade", name, "--assignment", "week3.assignment", "--format", "json"));
  assert.deepEqual([mark.id, mark.score, mark.out_of, mark.flags], ["s1", "9", "10", []]);
});

test("a file opens by the picker, and a save and an export are downloads", async (t) => {
  const folder = newFolder(t);
  const tab = await open(await newUser(t, browser));
  await tab.pick("o", newFile(folder, "shop.txt", wyndor));
  await tab.shows("shop.txt", "z = 0");
  await tab.keys("n n");
  const session = await tab.download("s enter", folder);
  assert.equal(JSON.parse(native(folder, "replay", session.name, "--format", "json")).objective, "36");

  await tab.keys(": export enter down enter");
  await tab.shows("Your browser will download it");
  const latex = await tab.download("enter", folder);
  assert.equal(latex.name, "shop.tex");
  assert.equal(latex.text.trim(), native(folder, "replay", session.name, "--format", "latex"));
});

test("a dropped file opens, unless a screen is waiting for it", async (t) => {
  const folder = newFolder(t);
  const tab = await open(await newUser(t, browser));
  await tab.drop(newFile(folder, "shop.txt", Buffer.from("\ufeff" + wyndor, "utf16le")));
  await tab.shows("shop.txt", "z = 0");
  await tab.keys("H / your space textbook enter");
  await tab.click("Open a book file");
  await tab.keys("enter");
  await tab.shows("drop one on this page");
  await tab.drop(newFile(folder, "ours.book", native(folder, "books", "show", "chvatal")));
  await tab.shows("Your book is set");
  await tab.drop(folder);
  await tab.shows("That did not open", "it is a folder");
});
