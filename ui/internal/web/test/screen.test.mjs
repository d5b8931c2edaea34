// The page as a terminal: its size, colours, mouse and touch, and work that takes long.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Tab, launch, native, newFile, newFolder, newUser, open, pageAddress, wyndor } from "./tab.mjs";

const browser = await launch();
after(() => browser.close());

function linkTo(t, problem) {
  const folder = newFolder(t);
  return native(folder, "link", newFile(folder, "shop.txt", problem), pageAddress);
}

test("the mouse chooses a pivot, and works the footer", async (t) => {
  const tab = await open(await newUser(t, browser), linkTo(t, wyndor));
  assert.ok((await tab.lines())[0].length > 80, "the first frame fills the window");
  await tab.click("-3");
  await tab.shows("Enters x1", "Leaves x3");
  await tab.click("enter pivot");
  await tab.shows("pivot 1", "z = 12");
});

test("the screen follows the window, and keeps 80×24 in a small one", async (t) => {
  const tab = await open(await newUser(t, browser), linkTo(t, wyndor));
  const title = async (holds) => {
    await tab.page.waitForFunction(`(${holds})(document.querySelector(".xterm-rows > div").textContent.length)`);
    await tab.shows("z = 0", ": menu");
  };
  await tab.page.setViewportSize({ width: 1800, height: 1000 });
  await title((columns) => columns >= 160);
  await tab.page.setViewportSize({ width: 640, height: 400 });
  await title((columns) => columns >= 80 && columns < 90);
  assert.ok((await tab.lines()).length >= 24);
  await tab.page.setViewportSize({ width: 240, height: 200 });
  await title((columns) => columns >= 40 && columns < 60);
});

test("the colours follow the system's", async (t) => {
  const tab = await open(await newUser(t, browser, { colorScheme: "dark" }), linkTo(t, wyndor));
  const [darkColumn, lightColumn] = [".xterm-bg-24", ".xterm-bg-153"];
  const ground = () => tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await tab.page.locator(darkColumn).first().waitFor();
  assert.equal(await ground(), "rgb(18, 18, 18)");
  await tab.page.emulateMedia({ colorScheme: "light" });
  await tab.page.locator(lightColumn).first().waitFor();
  assert.equal(await ground(), "rgb(255, 255, 255)");
});

test("only a touch screen has the row of keys, which is enough to solve a problem", async (t) => {
  const desktop = await open(await newUser(t, browser));
  assert.equal(await desktop.page.isVisible("#keys"), false);

  const phone = { viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true };
  const tab = await open(await newUser(t, browser, { ...phone, permissions: ["clipboard-read", "clipboard-write"] }));
  const tap = (name) => tab.page.getByRole("button", { name, exact: true }).tap();
  await tab.page.evaluate((text) => navigator.clipboard.writeText(text), wyndor.replace("5x2", "7x2"));
  await tap("paste");
  await tab.page.touchscreen.tap(...(await tab.placeOf("ctrl+d step")));
  await tab.shows("z = 0");
  for (const [name, words] of [["enter", "z = 42"], ["u undo", "z = 0"], ["n next", "z = 42"], ["menu", "Find:"]]) {
    await tap(name);
    await tab.shows(words);
    assert.equal(await tab.page.getAttribute("textarea", "inputmode"), name === "menu" ? "text" : "none");
    assert.equal(await tab.page.isDisabled("[data-key=u]"), name === "menu");
  }
});

test("the page takes the keys that the screen names, and leaves the browser its own", async (t) => {
  const tab = await open(await newUser(t, browser));
  await tab.page.evaluate(() => addEventListener("keydown", (event) => (window.last = event), { capture: true }));
  const isTaken = async (key) => {
    await tab.page.keyboard.press(key);
    return tab.page.evaluate(() => window.last.defaultPrevented);
  };
  for (const letter of "dglprsz") {
    assert.equal(await isTaken("Control+" + letter), true, letter);
  }
  for (const key of ["Control+c", "Control+v", "Control+f", "Control+=", "Control+-", "F11"]) {
    assert.equal(await isTaken(key), false, key);
  }
});

test("a browser that cannot run it says so", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(pageAddress);
  assert.match(await new Tab(page).notice("unable"), /cannot run pivotlab/);
});

test("esc stops long work", async (t) => {
  const cube = native(newFolder(t), "generate", "--kind", "klee-minty", "--vars", "20");
  const tab = await open(await newUser(t, browser), linkTo(t, cube));
  await tab.shows("z = 0");
  await tab.keys("c");
  await tab.shows("Running every rule…", "pivots. esc stops.");
  await tab.keys("esc");
  await tab.shows("Stopped. Nothing was changed.");
  await tab.keys("n");
  await tab.shows("pivot 1");
});

test("work that lets no key in leaves the page alive, and is stopped from there", async (t) => {
  const tab = await open(await newUser(t, browser), linkTo(t, wyndor));
  await tab.keys("n");
  await tab.shows("z = 30");
  await tab.page.workers()[0].evaluate(() => void setTimeout(() => { for (;;); }));
  assert.match(await tab.notice("busy"), /still working/);
  await tab.keys("esc n");
  await tab.shows("Optimal: z = 36");
});
