import { wrongUsage } from "../../model/messages/commands.ts";
import { writeOut } from "../../terminal/own.ts";
import { defineCommand, UsageError } from "../command.ts";
import { complete } from "../completion/complete.ts";
import { isShell, reply, scripts } from "../completion/shells.ts";

export default defineCommand({
  flags: { line: { value: "TEXT", help: "Print what can complete this. The script asks so" } },
  details: [
    'For bash, put eval "$(p98x completion bash)" in ~/.bashrc. For zsh, put the like in ~/.zshrc,',
    "after compinit. For fish, save the script as ~/.config/fish/completions/p98x.fish.",
  ].join("\n"),
  async run([shell = ""], { line }) {
    if (!isShell(shell)) {
      throw new UsageError(wrongUsage({ usage: `completion ${Object.keys(scripts).join("|")}` }));
    }
    writeOut(line === undefined ? scripts[shell] : reply(await complete(line)));
  },
});
