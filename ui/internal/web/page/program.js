// compileModule unpacks the WebAssembly that the page carries.
async function compileModule() {
  const text = element("module").textContent.trim();
  element("module").remove();
  const packed = Uint8Array.fromBase64?.(text) ?? bytesOf(atob(text));
  const unpacked = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
}

function bytesOf(binary) {
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) {
    bytes[k] = binary.charCodeAt(k);
  }
  return bytes;
}

// A Program is one run of the module. It has a worker, so that no work of its own can freeze the page.
// Most long work lets keys in, and esc stops it. For the rest the page offers to end the worker.
class Program {
  static #source = URL.createObjectURL(new Blob([element("worker").textContent], { type: "text/javascript" }));

  #worker = new Worker(Program.#source);
  #services;
  #watch;
  #unanswered = 0; // looks, since the worker last answered one

  // services are what the program may call, by name.
  constructor(module, opening, services) {
    const betweenLooks = 250;
    this.#services = services;
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = () => this.#crash();
    this.#worker.postMessage({ start: { module, opening, address: location.href.split("#")[0] } });
    this.#watch = setInterval(() => this.#look(), betweenLooks);
  }

  send(news) {
    this.#worker.postMessage({ news });
  }

  end() {
    clearInterval(this.#watch);
    this.#worker.terminate();
    hideNotice("busy");
  }

  #crash() {
    this.end();
    showNotice("crashed");
  }

  #look() {
    const mostUnanswered = 6;
    if (this.#unanswered === 0) {
      this.#worker.postMessage({ look: true });
    }
    this.#unanswered++;
    if (this.#unanswered > mostUnanswered) {
      showNotice("busy");
    }
  }

  async #receive({ awake, ended, call }) {
    if (awake) {
      this.#unanswered = 0;
      hideNotice("busy");
    } else if (ended) {
      this.#crash();
    } else {
      const answer = await this.#serve(call);
      if (call.id) {
        this.#worker.postMessage({ answer, id: call.id });
      }
    }
  }

  async #serve({ service, values }) {
    try {
      return { value: await this.#services[service](...values) };
    } catch (fault) {
      return { fault: String(fault?.message) };
    }
  }
}
