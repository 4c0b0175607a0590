import { existsSync } from "node:fs";
import { Refusal } from "../../model/message.ts";
import { exists } from "../../model/messages/environment.ts";
import { demoCreated } from "../../model/messages/launcher.ts";
import { readOnly } from "../../model/messages/people.ts";
import { databaseFile } from "../../store/place.ts";
import { defineCommand } from "../command.ts";
import { Context } from "../context.ts";
import { tell } from "../output.ts";
import { recordFlag, requireTerminal, runScreens } from "../screens.ts";

export default defineCommand({
  flags: { setupOnly: { help: "Create it, and open no screen" }, record: recordFlag },
  details:
    "The environment is demo, unless --env names another. Its users are ADMIN, OPERAR, OPERIT\nand VIEWER. An environment that exists is left as it is.",
  async run([program], { setupOnly, record }, { options }) {
    if (!setupOnly) requireTerminal();
    // P98X_ENV is passed over: it names someone's real work.
    const context = new Context({ ...options, env: options.env ?? "demo" });
    try {
      const { place } = context;
      let created = false;
      if (!existsSync(databaseFile(place))) {
        if (options.readOnly) throw new Refusal(readOnly());
        created = await (await import("../demo/create.ts")).createDemo(place);
      }
      if (!setupOnly) return await runScreens(context, program, record);
      // Opening it refuses a file that is no database, or is of a later format.
      tell((created ? demoCreated : exists)(context.environment));
    } finally {
      context.close();
    }
  },
});
