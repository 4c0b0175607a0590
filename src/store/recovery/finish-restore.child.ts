// Finishes the killed restore whose folder it is given, or drops one that never replaced the database.
import { reasonOf } from "../../model/message.ts";
import { resumeRestore } from "../backup/plan.ts";
import type { Finishing } from "./recover.ts";

const reply = (finishing: Finishing) => process.stdout.write(JSON.stringify(finishing));

resumeRestore(process.argv[2] ?? "").then(
  (messages) => reply({ messages }),
  (thrown: unknown) => reply({ reason: reasonOf(thrown) }),
);
