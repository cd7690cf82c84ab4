// Bundles the page into the Python package, so that installing that needs no Node.js.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/index.ts"],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".css": "text" },
  metafile: true,
  write: false,
});
const folders = Object.keys(metafile.inputs).flatMap(
  (path) => path.match(/^node_modules\/[^/]+/) ?? [],
);
const licences = new Set(folders.map((folder) => readFileSync(`${folder}/LICENSE`, "utf8")));
const notice = `/*! Built from page/src by \`npm run build\`. It includes parts of D3:\n\n${[...licences].join("\n")}*/\n`;
writeFileSync("../blockcheck/explore/page.js", notice + outputFiles[0].text);
