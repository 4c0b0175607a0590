// Answers each JSON line with one. p98x calls it as a RESIDENT, and the bare client calls it too.
const { createInterface } = module.require("node:readline");

createInterface({ input: process.stdin }).on("line", (line) => {
  const { id } = JSON.parse(line);
  process.stdout.write(`${JSON.stringify({ id, parameters: { AMOUNT: "15.00" } })}\n`);
});
