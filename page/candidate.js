// The very code that the page runs, as a candidate: blockcheck verify -- node page/candidate.js
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";
import { URL } from "node:url";

const code = readFileSync(new URL("../blockcheck/explore/page.js", import.meta.url));
const { reply } = await import(
  `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
);
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  process.stdout.write(JSON.stringify({ id: request.id, ...reply(request) }) + "\n");
}
