// A Display is the terminal, which fills its element.
class Display {
  #terminal = new Terminal({
    fontFamily: '"DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas, "Noto Sans Mono", monospace',
    scrollback: 0,
    macOptionClickForcesSelection: true,
  });
  #fitter = new FitAddon.FitAddon();
  #send;

  // send takes news for the program.
  constructor(container, send) {
    this.#send = send;
    this.#terminal.loadAddon(this.#fitter);
    this.#terminal.open(container);
    this.#terminal.onData((text) => send({ kind: "keys", text }));
    this.#terminal.attachCustomKeyEventHandler((event) => this.#takes(event));
    this.#followColours();
    new ResizeObserver(() => this.fit()).observe(container);
    // On a tablet the keyboard covers a part of the window.
    visualViewport.onresize = () =>
      document.body.style.setProperty("--visible-height", `${visualViewport.height * visualViewport.scale}px`);
  }

  // takes reports whether a key is for the terminal to handle. The browser keeps those for pasting, copying,
  // finding, zooming and reloading, and those for its tabs and windows.
  #takes(event) {
    const key = event.key.toLowerCase();
    if (event.metaKey && (key === "s" || key === "z")) {
      event.preventDefault();
      if (event.type === "keydown") {
        this.press(key === "s" ? "\x13" : "\x1a"); // as with ctrl
      }
      return false;
    }
    if (event.ctrlKey && !event.altKey) {
      const browsers = ["c", "v", "f", "n", "t", "w", "+", "=", "-", "0", "tab", "pageup", "pagedown"];
      return !event.shiftKey && !browsers.includes(key);
    }
    return !["f5", "f11", "f12"].includes(key);
  }

  // fit takes the largest font that gives 80×24. A phone gets fewer columns in place of tiny letters,
  // but never fewer than the program needs.
  fit() {
    const [usualFont, readableFont, leastFont] = [17, 11, 5];
    const [leastColumns, leastRows] = [40, 16];
    let size;
    for (let font = usualFont; font >= leastFont; font--) {
      this.#terminal.options.fontSize = font;
      size = this.#fitter.proposeDimensions();
      const [columns, rows] = font > readableFont ? [80, 24] : [leastColumns, leastRows];
      if (size?.cols >= columns && size?.rows >= rows) {
        break;
      }
    }
    // A frame that is hidden has no size.
    const columns = Math.max(size?.cols || 0, leastColumns);
    const rows = Math.max(size?.rows || 0, leastRows);
    if (columns < this.#terminal.cols) {
      this.#terminal.write("\x1b[2J"); // or the cells past the new edge would stay in the page, out of sight
    }
    this.#terminal.resize(columns, rows);
    this.#send({ kind: "resized", columns, rows });
  }

  paint(dark) {
    document.documentElement.classList.toggle("dark", dark);
    document.documentElement.classList.toggle("light", !dark);
    this.#followColours();
  }

  #followColours() {
    const style = getComputedStyle(document.documentElement);
    this.#terminal.options.theme = {
      background: style.getPropertyValue("--ground").trim(),
      foreground: style.getPropertyValue("--ink").trim(),
      selectionBackground: "#80808080",
    };
  }

  draw(bytes) {
    this.#terminal.write(bytes);
  }

  press(sequence) {
    this.#terminal.input(sequence);
  }

  paste(text) {
    this.#terminal.paste(text);
  }

  focus() {
    this.#terminal.focus();
  }

  // offerKeyboard says whether a touch screen shows its own keyboard, which would hide half of the tableau.
  offerKeyboard(offered) {
    const field = this.#terminal.textarea;
    field.inputMode = offered ? "text" : "none";
    field.blur();
    field.focus();
  }
}
