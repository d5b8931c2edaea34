// This puts the other scripts together, and starts the program.

const compiled = compileModule();
const files = new Files();
const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const early = []; // news from before the program started, such as keys
let program;

function send(news) {
  if (program) {
    program.send(news);
  } else {
    early.push(news);
  }
}

const display = new Display(element("screen"), send);

// The tab's own autosave is kept with its entry in the history: that outlasts a reload, and no other tab sees it.
function remember(autosave) {
  if (history.state?.autosave !== autosave) {
    history.replaceState({ autosave }, "");
  }
}

// linkInAddress is empty unless the fragment says what to open. The program goes by the fragment alone.
function linkInAddress() {
  return location.hash.includes("=") ? "file:///" + location.hash : "";
}

async function ownAutosave() {
  const path = history.state?.autosave;
  const found = path && (await files.stat(path).catch(() => undefined));
  return found ? path : "";
}

// These are what the package bridge calls.
const services = {
  draw(bytes) {
    element("loading")?.remove();
    display.draw(bytes);
  },
  paint: (dark) => display.paint(dark),
  chooseFile: () => element("picker").click(),
  copy,
  offerKeyboard: (typing) => followTyping(display, typing),
  forget: () => remember(undefined),
  nothing() {},
  read: (path, mostBytes) => files.read(path, mostBytes),
  stat: (path) => files.stat(path),
  list: (folder) => files.list(folder),
  remove: (path) => files.remove(path),
  write(path, bytes) {
    if (path.startsWith(keptFolder + "autosave/")) {
      remember(path);
    }
    return files.write(path, bytes);
  },
};

function sendColours() {
  send({ kind: "recoloured", dark: darkSystem.matches });
}

async function start(opening) {
  program = new Program(await compiled, opening, services);
  display.fit(); // the program waits for these two
  sendColours();
  early.splice(0).forEach(send);
  display.focus();
}

// startAgain goes back to the tab's work, but only once: that work may be what took too long.
async function startAgain() {
  program.end();
  const opening = await ownAutosave();
  remember(undefined);
  await start(opening);
}

function give(file) {
  if (file) {
    send({ kind: "given", path: files.add(file) });
    display.focus();
  }
}

element("picker").onchange = ({ target }) => {
  give(target.files[0]);
  target.value = ""; // so that the same file can be chosen again
};

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  give(event.dataTransfer.files[0]);
});

addEventListener("hashchange", () => {
  if (linkInAddress()) {
    send({ kind: "given", path: linkInAddress() });
  }
});

addEventListener(
  "keydown",
  (event) => {
    const answered = event.key === "Escape" && document.querySelector("#busy:not([hidden]), #link:not([hidden])");
    if (answered) {
      event.stopPropagation();
      answered.querySelector("button").click();
    }
  },
  { capture: true },
);

// A click beside the terminal must not leave the keys with nowhere to go.
addEventListener("click", ({ target }) => {
  if (!target.closest("#link, #licences, #picker")) {
    display.focus();
  }
});

darkSystem.onchange = sendColours;
onNoticeButton("busy", startAgain);
onNoticeButton("crashed", startAgain);
onNoticeButton("link", () => display.focus());
connectKeyRow(display);
display.focus();

ownAutosave()
  .then((autosave) => start(autosave || linkInAddress()))
  .catch((fault) => {
    element("loading")?.remove();
    showNotice("unable");
    console.error(fault);
  });
