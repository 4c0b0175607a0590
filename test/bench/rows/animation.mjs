// The tour as a GIF, beside the time that it takes to watch. Five tours show whether memory grows.
import { readFileSync, writeFileSync } from "node:fs";
import { GifReader } from "omggif";
import { benchFile, cli, node } from "../support/processes.mjs";
import { against, within } from "../support/report.mjs";
import { verify } from "../support/sampling.mjs";
import { demoSite } from "../support/sites.mjs";

async function film(tape) {
  const { folder, flags } = await demoSite();
  const command = [cli, "play", tape, "--scratch", "--output", `${folder}.gif`, ...flags];
  const started = performance.now();
  const { stderr } = await node("--require", benchFile("support/peak-memory.cjs"), ...command);
  const seconds = (performance.now() - started) / 1000;
  const bytes = readFileSync(`${folder}.gif`);
  const gif = new GifReader(bytes);
  let playing = 0;
  for (let frame = 0; frame < gif.numFrames(); frame++) playing += gif.frameInfo(frame).delay / 100;
  return { seconds, playing, size: bytes.length, memory: stderr.trim().split("\n").at(-1) / 1024 };
}

export default async function animation() {
  const tour = benchFile("../../fixtures/tapes/tour.tape");
  const longer = `${(await demoSite()).folder}.tape`;
  writeFileSync(longer, `Source "${tour}"\nF3\n`.repeat(5));
  const [one, five] = [await film(tour), await film(longer)];
  verify(five.playing > one.playing * 4.9, "The longer tape was cut short.");
  const work = "The tour as a GIF";
  return [
    against(work, "s", one.seconds, ["its playing time", one.playing], 0.25),
    within(`${work}, size`, "MB", one.size / 2 ** 20, 2),
    against("Five tours as a GIF, memory", "MB", five.memory, ["one tour", one.memory], 1.5),
  ];
}
