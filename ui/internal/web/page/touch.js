// The sequences that a terminal sends, by the buttons' data-key.
const keySequences = {
  esc: "\x1b",
  tab: "\t",
  left: "\x1b[D",
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  enter: "\r",
  space: " ",
  n: "n",
  u: "u",
  menu: "\x10", // ctrl+p, which types nothing in a field
};

// offerKeyboard shows or hides a touch screen's own keyboard. Where there is no row of keys, it does nothing.
function offerKeyboard(display, offered) {
  if (element("keys").offsetHeight > 0) {
    element("keyboard").setAttribute("aria-pressed", String(offered));
    display.offerKeyboard(offered);
  }
}

// followTyping suits the row of keys to a screen that takes text, where a letter is no command.
function followTyping(display, typing) {
  offerKeyboard(display, typing);
  for (const button of document.querySelectorAll("#keys .letter")) {
    button.disabled = typing;
  }
}

// connectKeyRow makes the row of keys work a Display.
function connectKeyRow(display) {
  const row = element("keys");
  row.onmousedown = (event) => event.preventDefault(); // or the button would take the focus
  for (const button of row.querySelectorAll("[data-key]")) {
    button.onclick = () => display.press(keySequences[button.dataset.key]);
  }

  element("paste").onclick = async () => {
    let text;
    try {
      text = await navigator.clipboard.readText();
    } catch {
      text = prompt("Paste your text here.");
    }
    display.paste(text ?? "");
  };

  const toggle = element("keyboard");
  toggle.onclick = () => offerKeyboard(display, toggle.getAttribute("aria-pressed") !== "true");
  offerKeyboard(display, false);
  addEventListener("touchend", () => document.body.classList.add("touched"), { once: true });
}
