import { writeSource } from "./hosting.ts";
import { example } from "./manual.ts";

const files = {
  "DISCOUNT.ts": example("programs.md", "// DISCOUNT.ts"),
  "TICKETS.ts": example("programs.md", "// TICKETS.ts"),
  "shout.mjs": example("programs.md", "// shout.mjs"),
  "ORDERS.mjs": example("embedding.md", "// ORDERS.mjs"),
  "host.mjs": example("embedding.md", "// host.mjs"),
  "lines.mjs": example("embedding.md", "// lines.mjs"),
};

/** Writes one of the manual's source files into a site, and gives its path. */
export const writeExample = (site, name) => writeSource(site, name, files[name]);
