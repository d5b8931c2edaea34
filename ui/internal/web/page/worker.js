// This runs in the worker, after Go's wasm_exec.js. It passes messages between program.js and the package bridge.

const unread = []; // news that has come before the program asked for it
let reader; // takes the next news, if the program is waiting for some
const askers = new Map(); // by the id of the call
let lastId = 0;

globalThis.port = {
  next: () =>
    new Promise((resolve) => {
      if (unread.length > 0) {
        resolve(unread.shift());
      } else {
        reader = resolve;
      }
    }),
  ask: (service, values) =>
    new Promise((resolve) => {
      lastId++;
      askers.set(lastId, resolve);
      postMessage({ call: { service, values, id: lastId } });
    }),
  tell: (service, values) => postMessage({ call: { service, values } }),
};

async function run({ module, opening, address }) {
  Object.assign(port, { opening, address });
  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
}

function end() {
  postMessage({ ended: true });
}

onunhandledrejection = end;

onmessage = ({ data: { start, look, news, answer, id } }) => {
  if (start) {
    run(start).finally(end);
  } else if (look) {
    postMessage({ awake: true });
  } else if (answer) {
    askers.get(id)(answer);
    askers.delete(id);
  } else if (reader) {
    reader(news);
    reader = undefined;
  } else {
    unread.push(news);
  }
};
