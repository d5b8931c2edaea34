// A driver for the built page. .ci/web-test sets the variables that it reads.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const { PAGE, PIVOTLAB, PLAYWRIGHT, CHROMIUM } = process.env;
const { chromium } = createRequire(import.meta.url)(PLAYWRIGHT);

export const pageFile = PAGE;
export const pageAddress = pathToFileURL(PAGE).href;

// The tests wait for what they expect, so this is only how long a failure takes.
const patience = 60_000;

export const wyndor = "max z = 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\n";

export function launch() {
  return chromium.launch({ executablePath: CHROMIUM });
}

// newFolder lasts as long as the test.
export function newFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "pivotlab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

// newFile writes one in a folder, and returns its path.
export function newFile(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

// native runs the installed program in a folder, and returns what it prints.
export function native(folder, ...args) {
  const env = { ...process.env, XDG_STATE_HOME: folder, XDG_CONFIG_HOME: folder };
  return execFileSync(PIVOTLAB, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" }).trim();
}

// newUser returns a profile with empty storage. The test fails if one of its pages throws, breaks
// the page's security policy, or asks for anything but itself.
export async function newUser(t, browser, options = {}) {
  const user = await browser.newContext({ viewport: { width: 1000, height: 640 }, ...options });
  const faults = [];
  user.setDefaultTimeout(patience);
  user.on("weberror", (fault) => faults.push(fault.error().stack));
  user.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  user.on("request", (request) => {
    if (!request.isNavigationRequest() && !request.url().startsWith("blob:")) {
      faults.push("request for " + request.url());
    }
  });
  t.after(async () => {
    await user.close();
    assert.deepEqual(faults, []);
  });
  return user;
}

export async function open(user, address = pageAddress) {
  const page = await user.newPage();
  await page.goto(address);
  const tab = new Tab(page);
  await tab.drawn();
  return tab;
}

const keyNames = {
  enter: "Enter",
  esc: "Escape",
  tab: "Tab",
  space: "Space",
  home: "Home",
  end: "End",
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
};

export class Tab {
  constructor(page) {
    this.page = page;
  }

  lines() {
    return this.page.$$eval(".xterm-rows > div", (rows) => rows.map((row) => row.textContent.replace(/\s/g, " ")));
  }

  async screen() {
    return (await this.lines()).map((line) => line.trimEnd()).join("\n");
  }

  async #until(wanted, holds) {
    const deadline = Date.now() + patience;
    while (!holds((await this.screen()).replace(/\s+/g, " "))) {
      assert.ok(Date.now() < deadline, `the screen never ${wanted}:\n${await this.screen()}`);
      await sleep(20);
    }
  }

  drawn() {
    return this.#until("has a frame", (words) => words.trim() !== "");
  }

  // shows waits for all the texts, wherever their lines break.
  shows(...texts) {
    return this.#until(`shows ${texts}`, (words) => texts.every((text) => words.includes(text)));
  }

  lacks(text) {
    return this.#until(`loses ${text}`, (words) => !words.includes(text));
  }

  // keys presses named keys, and types other words. It pauses between words, or they would count as a paste.
  async keys(script) {
    const pause = 60;
    for (const word of script.split(" ")) {
      if (word in keyNames || word.startsWith("ctrl+")) {
        await this.page.keyboard.press(keyNames[word] ?? word.replace("ctrl", "Control"));
      } else {
        await this.page.keyboard.type(word);
      }
      await sleep(pause);
    }
  }

  // paste goes by way of the clipboard and ctrl+v.
  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.keys("ctrl+v");
  }

  async clipboard() {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  // reload comes a moment after the last key, as a person's does.
  async reload() {
    const moment = 500;
    await sleep(moment);
    await this.page.reload();
    await this.drawn();
  }

  // placeOf returns the middle of the first cell of a text, below the title.
  async placeOf(text) {
    await this.shows(text);
    const lines = await this.lines();
    const row = lines.findIndex((line, k) => k > 0 && line.includes(text));
    const box = await this.page.locator(".xterm-screen").boundingBox();
    const columns = lines[0].length; // the title's bar is as wide as the screen
    return [
      box.x + ((lines[row].indexOf(text) + 0.5) * box.width) / columns,
      box.y + ((row + 0.5) * box.height) / lines.length,
    ];
  }

  async click(text) {
    await this.page.mouse.click(...(await this.placeOf(text)));
  }

  // pick presses keys that open the browser's picker, and chooses a file there.
  async pick(script, path) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.keys(script)]);
    await picker.setFiles(path);
  }

  async drop(path) {
    const protocol = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await protocol.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
    }
  }

  // download presses keys that end in one, and saves it in a folder.
  async download(script, folder) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.keys(script)]);
    const name = download.suggestedFilename();
    await download.saveAs(join(folder, name));
    return { name, text: readFileSync(join(folder, name), "utf8") };
  }

  // notice waits for one of the page's own, and returns its words.
  async notice(id) {
    const notice = this.page.locator("#" + id);
    await notice.waitFor();
    return notice.innerText();
  }
}
