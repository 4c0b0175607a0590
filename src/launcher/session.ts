import { printed } from "../model/messages/launcher.ts";
import { chooseUser, signOnOperator, type SignOnRequest } from "../records/operator.ts";
import { StandingWatch } from "../records/standing-watch.ts";
import type { Environment } from "../store/environment.ts";
import { rolesOf } from "../store/tables/roles.ts";
import { settingOf } from "../store/tables/settings.ts";
import { keyMeanings } from "../terminal/key-meanings.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { clip } from "../terminal/width.ts";
import { ProgramStack } from "../ui/stack.ts";
import { Launcher } from "./launcher.ts";
import { divertConsole } from "./console.ts";
import { openFirst } from "./command-line.ts";

interface SessionOptions extends SignOnRequest {
  /** A menu or a program. The default is G98X. */
  readonly start?: string;
  /** One of `keyMeanings`. The default is the latest. */
  readonly keys?: number;
}

export interface Session {
  readonly stack: ProgramStack;
  /** Gives the exit code, once the call log is written. Rejects when the operator is refused. */
  readonly ended: Promise<number>;
  /** Ends it as Ctrl+C does, with that exit code. Open programs get their end event. */
  readonly interrupt: (code: number) => void;
  /** Does at once what its timers would soon do. */
  catchUp(): void;
}

/** One operator's time at one terminal, from sign-on to sign-off. */
export function startSession(
  terminal: Terminal,
  environment: Environment,
  options: SessionOptions = {},
): Session {
  const { store, name } = environment;
  const user = chooseUser(store, options.user);
  let interrupt: (code: number) => void = () => {};
  let revoked: (why: Error) => void = () => {};
  const interruption = new Promise<number>((resolve, reject) => {
    [interrupt, revoked] = [resolve, reject];
  });
  const watch = new StandingWatch(environment, { user, key: options.key }, revoked);
  const stack = new ProgramStack(terminal, {
    banner: `${name} ${user}`,
    readOnly: options.readOnly ?? false,
    keys: options.keys ?? keyMeanings.latest,
    actionBar: () => settingOf(store, "ACTION_BAR"),
    admits: () => watch.admits(),
    interrupted: () => interrupt(130),
  });

  // What a member or a plug-in prints would land on the screen, so it goes to Recent Messages.
  const restoreConsole = divertConsole((text) =>
    stack.noteMessages([printed({ text: clip(text.trimEnd(), 1000) })]),
  );
  let launcher: Launcher | undefined;

  async function run(): Promise<number> {
    let { role } = options;
    const roles = rolesOf(store, user);
    if (!role && roles.length > 1) {
      // Whatever else refuses this user is told before they are asked anything.
      signOnOperator(environment, { ...options, role: roles[0] });
      const { chooseRole } = await import("../../screens/sign-on.tsx");
      role = await chooseRole(stack, store, roles);
      if (!role) return 0;
    }
    launcher = new Launcher(stack, signOnOperator(environment, { ...options, role }));
    await openFirst(launcher, options.start?.toUpperCase() ?? "G98X");
    return 0;
  }

  const ended = stack
    .during(Promise.race([run(), interruption]).finally(() => watch.stop()))
    // An operator who has been refused fires nothing more.
    .then(async (code) => {
      await launcher?.endings.all();
      return code;
    });
  const catchUp = () => {
    if (!watch.admits()) return;
    launcher?.host.writeLog();
    launcher?.host.refresh();
    stack.follow();
  };
  return {
    stack,
    interrupt,
    catchUp,
    ended: ended.finally(() => launcher?.host.close()).finally(restoreConsole),
  };
}
