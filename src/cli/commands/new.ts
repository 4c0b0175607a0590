import { newMember } from "../../extending/new-member.ts";
import { isSort } from "../../extending/skeletons.ts";
import { unknownSort } from "../../model/messages/extending.ts";
import { defineCommand, jsonFlag, UsageError } from "../command.ts";
import { print, printJson, tell } from "../output.ts";

export default defineCommand({
  flags: {
    library: { value: "LIBRARY", help: "Where the source goes (default: CUSTOM)" },
    description: { value: "TEXT", help: "Of the program" },
    json: jsonFlag,
  },
  details:
    "A host declares what a service fires, a module is for extensions to call, and a screen is a form. It prints the file's path, and never replaces a file or a program.",
  async run([word = "", program = ""], { json, ...given }, context) {
    const sort = word.toLowerCase();
    if (!isSort(sort)) throw new UsageError(unknownSort({ word }));
    const { message, ...written } = await newMember(context.operator, { ...given, sort, program });
    if (json) return printJson(written);
    print(written.file);
    tell(message);
  },
});
