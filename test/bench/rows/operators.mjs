// Many operators at once, each through ssh and a private sshd on loopback.
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { testSupport } from "../support/bundle.mjs";
import { benchFile, scratch } from "../support/processes.mjs";
import { against, within } from "../support/report.mjs";
import { percentile } from "../support/sampling.mjs";
import { generate, site } from "../support/sites.mjs";
import { withTerminals } from "../support/terminal.mjs";
import { typeFilters } from "../support/workbench.mjs";

const operators = 50;
const keyInterval = 200;
const keysForChange = 25;

/** Ctrl+H. The usual DEL would be no text for an echo loop to show. */
const backspace = "\b";

/** The two crowds take turns. In a turn, each operator makes two changes. */
const turns = 3;
const keysInTurn = 2 * keysForChange;

/** Opens the sessions two at a time, as sshd refuses a flood of connections. */
async function connect(openOne) {
  const terminals = [];
  for (let number = 0; number < operators; number += 2) {
    terminals.push(...(await Promise.all([openOne(number), openOne(number + 1)])));
  }
  return terminals;
}

/** Disables the first row of the operator's program, or enables it again. */
async function change(terminal, disabling) {
  terminal.send(`${disabling ? 21 : 20}{Up}{Enter}`);
  await terminal.until(() => terminal.message.includes(disabling ? "(2101)" : "(2100)"));
}

/** One operator's turn. The operators are spread evenly over both intervals. */
async function operate(terminal, number, { echoes, errors, changes }) {
  const started = performance.now() + (number * keyInterval) / operators;
  let typed = false;
  try {
    for (let key = 0; key < keysInTurn; key++) {
      await sleep(Math.max(0, started + key * keyInterval - performance.now()));
      const sent = terminal.send(typed ? backspace : "1");
      echoes.push((await terminal.until()) - sent);
      typed = !typed;
      if (changes && key % keysForChange === number % keysForChange) {
        if (typed) terminal.send(backspace);
        typed = false;
        await change(terminal, key < keysForChange);
      }
    }
    if (typed) await terminal.press(backspace);
  } catch (thrown) {
    errors.push(thrown.message);
  }
}

async function measure(open, server, keys) {
  const ssh = (key, text, ...command) =>
    open([...server.clientArguments(key), "-t", server.host, ...command], text, "ssh");
  const ours = { echoes: [], errors: [], changes: true };
  const theirs = { echoes: [], errors: [], changes: false };
  theirs.terminals = await connect(() => ssh(keys.bare, "Ready"));
  ours.terminals = await connect(async (number) => {
    const terminal = await ssh(keys.operator, "F24=More", "P98XWB");
    await typeFilters(terminal, { program: `B${String(number).padStart(5, "0")}` });
    await terminal.press("{Enter}");
    return terminal;
  });
  for (let turn = 0; turn < turns; turn++) {
    for (const crowd of [theirs, ours]) {
      await Promise.all(
        crowd.terminals.map((terminal, number) => operate(terminal, number, crowd)),
      );
    }
  }
  const errors = [...ours.errors, ...theirs.errors];
  const p99 = ({ echoes }) => percentile(echoes, 0.99);
  const work = `${operators} operators over SSH`;
  return [
    against(`${work}, p99 echo`, "ms", p99(ours), ["bare Node echo loops", p99(theirs)], 3),
    { ...within(`${work}, failures`, "sessions", errors.length, 0), errors },
  ];
}

export default async function manyOperators() {
  const { makeKey, startSshd } = await testSupport("sshd");
  const folder = mkdtempSync(join(scratch, "ssh-"));
  const server = await startSshd(folder);
  process.on("exit", server.stop);
  try {
    const { run } = await site("operators", (place) => generate(place, 100 * operators));
    const keys = { operator: makeKey(folder, "operator"), bare: makeKey(folder, "bare") };
    await run("ssh-key", "add", "ADMIN", `${keys.operator}.pub`);
    const echoLoop = `exec '${process.execPath}' '${benchFile("peers/echo.cjs")}'`;
    const bare = `restrict,pty,command="${echoLoop}" ${readFileSync(`${keys.bare}.pub`, "utf8")}`;
    server.authorize((await run("authorized-keys")).stdout + bare);
    return await withTerminals((open) => measure(open, server, keys));
  } finally {
    await server.stop();
  }
}
