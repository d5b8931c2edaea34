// KeptFiles are files in IndexedDB, which every tab of the page shares. What is known about a file is
// stored apart from its content, so that a listing reads no content.
class KeptFiles {
  #connection;

  // open rejects if the browser refuses storage.
  open() {
    const longestWait = 5000;
    this.#connection ??= new Promise((resolve, reject) => {
      const request = indexedDB.open("pivotlab", 1);
      request.onupgradeneeded = () => {
        request.result.createObjectStore("about", { keyPath: "path" });
        request.result.createObjectStore("content");
      };
      request.onsuccess = () => {
        request.result.onclose = () => (this.#connection = undefined); // the user has cleared the site's data
        resolve(request.result);
      };
      request.onerror = () => reject(request.error);
      setTimeout(reject, longestWait);
    });
    return this.#connection;
  }

  // transact gives the result of the request that work returns, once all its changes are made.
  async #transact(mode, work) {
    const database = await this.open();
    const transaction = database.transaction(["about", "content"], mode, { durability: "relaxed" });
    const request = work(transaction.objectStore("about"), transaction.objectStore("content"));
    transaction.commit(); // at once, so that it outlasts a reload
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  all() {
    return this.#transact("readonly", (about) => about.getAll());
  }

  read(path) {
    return this.#transact("readonly", (_, content) => content.get(path));
  }

  write(path, bytes) {
    return this.#transact("readwrite", (about, content) => {
      about.put({ path, size: bytes.length, modified: Date.now() });
      return content.put(bytes, path);
    });
  }

  remove(path) {
    return this.#transact("readwrite", (about, content) => {
      about.delete(path);
      return content.delete(path);
    });
  }
}
