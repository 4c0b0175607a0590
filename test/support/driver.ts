import { onTestFinished } from "vitest";
import { startSession } from "../../src/launcher/session.ts";
import { VirtualTerminal } from "../../src/terminal/virtual.ts";
import { keystrokes, Screen } from "./screen.ts";

/** An operator's terminal, with the real screens running in this process. */
class Driver extends Screen {
  constructor(environment, { columns = 80, rows = 24, ...options }) {
    super({ columns, rows });
    this.terminal = new VirtualTerminal({ columns, rows }, (bytes) => this.write(bytes));
    this.session = startSession(this.terminal, environment, { user: "ADMIN", ...options });
    onTestFinished(async () => {
      this.terminal.send(keystrokes("{Ctrl+C}"));
      await this.session.ended.catch(() => {});
    });
  }

  /** Types a script such as `22{Enter}` in one burst, and waits until all of it has been shown. */
  async type(script) {
    this.terminal.send(keystrokes(script));
    return this.settled();
  }

  /** Tabs to each named field in turn and replaces its value. `line` counts from the first row shown. */
  async fill(values, line = undefined) {
    for (const [name, value] of Object.entries(values)) {
      await this.goTo(name, line);
      await this.type(`{Ctrl+U}${value}`);
    }
    return this;
  }

  async goTo(name, line = 0) {
    const { editor } = this.session.stack.panels.at(-1);
    const target = editor.places.filter(({ field }) => field.name === name)[line];
    if (!target) throw new Error(`There is no field ${name} on this screen:\n${this.text}`);
    while (editor.focus !== target.field) await this.type("{Tab}");
    return this;
  }

  async resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.terminal.resize({ columns, rows });
    return this.settled();
  }

  async settled() {
    await this.session.stack.idle();
    await this.replayed();
    return this;
  }
}

/** Signs on, as ADMIN unless `user` is given, at G98X or at `start`. */
export async function signOn(environment, options = {}) {
  const driver = new Driver(environment, options);
  await Promise.race([driver.session.ended, driver.settled()]);
  return driver;
}
