// Prints the page's speed: medians, by the page's own clock.
import { setTimeout as sleep } from "node:timers/promises";
import { Tab, launch, pageAddress } from "./tab.mjs";

const runs = 9;
const browserStart = 1000; // ms in which a new browser is busy with its own work
const pageStart = 2000;

function median(values) {
  return Math.round(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]);
}

// noteFrames runs in the page. It lists the times at which the terminal's text has changed.
function noteFrames() {
  window.frameTimes = [];
  let last = "";
  new MutationObserver(() => {
    const text = document.querySelector(".xterm-rows")?.textContent.trim() ?? "";
    if (text !== last) {
      last = text;
      frameTimes.push(performance.now());
    }
  }).observe(document, { childList: true, subtree: true });
  addEventListener("keydown", () => (window.keyTime = performance.now()), { capture: true });
}

const times = { "First frame, home screen": [], "First frame, a lesson": [], "A pivot, from key to frame": [] };
const [home, lesson, pivot] = Object.values(times);
for (let run = 0; run < runs; run++) {
  for (const [fragment, list] of [["", home], ["#lesson=beale", lesson]]) {
    const browser = await launch(); // so that nothing is cached
    await sleep(browserStart);
    const user = await browser.newContext();
    await user.addInitScript(noteFrames);
    const tab = new Tab(await user.newPage());
    await tab.page.goto(pageAddress + fragment);
    await sleep(pageStart); // looking at the page meanwhile would slow it down
    await tab.drawn();
    list.push(await tab.page.evaluate(() => frameTimes[0]));
    if (fragment) {
      await tab.keys("n n");
      await tab.shows("pivot 2");
      await tab.keys("n");
      await tab.shows("pivot 3");
      pivot.push(await tab.page.evaluate(() => frameTimes.find((time) => time > keyTime) - keyTime));
    }
    await browser.close();
  }
}
for (const [what, list] of Object.entries(times)) {
  console.log(`${what}: ${median(list)} ms`);
}
