// A worker holds one interpreter. Its first message is the compiled engine, and
// each later one a request for interp/internal/engine. It answers them all.
importScripts("wasm_exec.js");

async function start(engine) {
  try {
    const go = new Go();
    go.run(await WebAssembly.instantiate(engine, go.importObject));
    return {};
  } catch (error) {
    return { cause: error.message };
  }
}

function answer(request) {
  try {
    return JSON.parse(j90(JSON.stringify(request)));
  } catch (error) {
    // The browser's own stack or memory ran out, and Go cannot go on from there.
    const cause = `this is too deep or too large for the browser (${error.message})`;
    return { output: "", error: "limit error", cause, halted: true };
  }
}

onmessage = async ({ data }) => postMessage(data instanceof WebAssembly.Module ? await start(data) : answer(data));
