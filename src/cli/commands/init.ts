import * as say from "../../model/messages/environment.ts";
import { Refusal } from "../../model/message.ts";
import { readOnly } from "../../model/messages/people.ts";
import { initEnvironment } from "../../records/init.ts";
import { loginName } from "../../records/operator.ts";
import { defineCommand } from "../command.ts";
import { tell } from "../output.ts";

export default defineCommand({
  flags: {},
  details: "Whoever creates it administers it. An environment that exists is left as it is.",
  run(_input, _flags, context) {
    if (context.options.readOnly) throw new Refusal(readOnly());
    const user = context.options.user?.toUpperCase() ?? loginName();
    const created = initEnvironment(context.place, user);
    // Opening it refuses a file that is no database, or is of a later format.
    const { name, folder } = context.environment;
    tell(created ? say.created({ name, folder, user }) : say.exists({ name, folder }));
  },
});
