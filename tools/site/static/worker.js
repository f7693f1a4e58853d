// A worker holds one interpreter. Its first message is the compiled engine, and
// each later one a request for interp/internal/engine. It answers them all.
importScripts("wasm_exec.js");

onmessage = async ({ data }) => {
  try {
    if (data instanceof WebAssembly.Module) {
      const go = new Go();
      go.run(await WebAssembly.instantiate(data, go.importObject));
      postMessage({});
    } else {
      postMessage(JSON.parse(j90(JSON.stringify(data))));
    }
  } catch (error) {
    // The browser's own stack or memory ran out, and Go cannot go on from there.
    const cause = `this is too deep or too large for the browser (${error.message})`;
    postMessage({ output: "", error: "limit error", cause, halted: true });
  }
};
