// Keeps the text of loaded reports in the tab. They are packed, since a tab has room for only a few as they are.
import { inTab } from "./memory.js";

const through = (content, filter) => new Response(new Blob([content]).stream().pipeThrough(filter));

// shelve keeps some reports, each a name and a text, in the place of those before.
export async function shelve(reports) {
  const bytes = await through(JSON.stringify(reports), new CompressionStream("gzip")).arrayBuffer();
  inTab.set("reports", Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
}

export async function shelved() {
  const bytes = Uint8Array.from(inTab.get("reports"), (character) => character.charCodeAt(0));
  return bytes.length ? through(bytes, new DecompressionStream("gzip")).json() : [];
}
