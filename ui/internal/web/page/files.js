// The folders, and the word for a file that is not there, as bridge/files.go has them too.
const keptFolder = "/browser/";
const workingFolder = "/files/";
const missing = "missing";

// Files are all that the program can read and write. The message of an error is shown to the user.
class Files {
  #kept = new KeptFiles();
  #inTab = new Map(); // by path: what was opened or downloaded, and what the browser would not keep

  constructor() {
    this.#kept.open().catch(() => showNotice("refused"));
  }

  // add takes a file from the user, and returns what the program is to call it.
  add(file) {
    const standardInput = "-";
    this.#inTab.set(workingFolder + file.name, file);
    return file.name === standardInput ? "./-" : file.name;
  }

  async read(path, mostBytes) {
    const file = this.#inTab.get(path);
    if (file) {
      const content = await file.slice(0, mostBytes).arrayBuffer().catch(() => {
        throw new Error("it is a folder, or it has changed since you chose it");
      });
      return new Uint8Array(content);
    }
    const content = await this.#kept.read(path).catch(() => undefined);
    if (!content) {
      throw new Error(missing);
    }
    return content;
  }

  async #all() {
    const kept = await this.#kept.all().catch(() => []);
    const inTab = [...this.#inTab].map(([path, file]) => ({ path, size: file.size, modified: file.lastModified }));
    return [...kept.filter((about) => !this.#inTab.has(about.path)), ...inTab];
  }

  async stat(path) {
    for (const about of await this.#all()) {
      if (about.path === path) {
        return about;
      }
      if (about.path.startsWith(path + "/")) {
        return { ...about, path, isFolder: true };
      }
    }
    throw new Error(missing);
  }

  async list(folder) {
    const all = await this.#all();
    return all.filter(({ path }) => path.slice(0, path.lastIndexOf("/")) === folder);
  }

  async write(path, bytes) {
    const file = new File([bytes], path.slice(path.lastIndexOf("/") + 1), { type: "application/octet-stream" });
    if (!path.startsWith(keptFolder)) {
      this.#inTab.set(path, file);
      download(file);
      return;
    }
    try {
      await this.#kept.write(path, bytes);
      this.#inTab.delete(path);
      if (![...this.#inTab.keys()].some((other) => other.startsWith(keptFolder))) {
        hideNotice("full");
      }
    } catch (fault) {
      this.#inTab.set(path, file);
      const isFull = fault?.name === "QuotaExceededError";
      showNotice(isFull ? "full" : "refused");
      throw new Error(isFull ? "the browser's storage is full" : "the browser refuses storage");
    }
  }

  async remove(path) {
    this.#inTab.delete(path);
    await this.#kept.remove(path);
  }
}

function download(file) {
  const longestDownload = 60_000;
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = file.name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), longestDownload);
}
