// 5800 to 5899: packages, addresses and commands that cannot be reached.
import { error, warning } from "../message.ts";

export const addressUnusable = error(
  5800,
  "{address} is no http or https address once its variables are filled in.",
  "The target reads part of the address from the host's environment.",
  "Correct the variable where the host is started, or the target in P9801.",
);
export const proxyUnusable = error(
  5801,
  "Environment variable {name} does not name an http or https proxy.",
  "It is no address, or one of another kind, such as SOCKS.",
  "Correct it, or list the service's host in no_proxy.",
);
export const proxyRefused = error(
  5802,
  "Proxy {proxy} refused the connection with status {status}.",
  "The request was not sent.",
  "Put the proxy's user and password in https_proxy, or list the service's host in no_proxy.",
);
export const mayBeWebhook = error(
  5803,
  "{reason} For a plain webhook, set Ignore Reply to Y in P9801.",
  "The service took the request, but its answer is no reply that p98x can read.",
  "Set Ignore Reply if the answer does not matter. Otherwise correct the service.",
);
export const directoryMissing = error(
  5810,
  "Directory {directory} does not exist.",
  "A process starts in its program's Directory.",
  "Create it, or correct Directory in P9801.",
);
export const directoryClosed = error(
  5811,
  "This account may not enter directory {directory}.",
  "A process starts in its program's Directory.",
  "Give the account access, or correct Directory in P9801.",
);
export const notInPath = error(
  5812,
  "{command} was not found in PATH.",
  "A command with no slash in it is looked for only in the folders of PATH.",
  "Install it. For a file in the program's Directory, write ./ before its name.",
);
export const fileMissing = error(
  5813,
  "{file} was not found.",
  "The target names a command or a script that does not exist.",
  "Put it there, or correct Target or Directory in P9801.",
);
export const linkBroken = error(
  5814,
  "{file} is a link to a file that does not exist.",
  "What it pointed to has been moved or deleted.",
  "Make the link again, or correct Target in P9801.",
);
export const notAFile = error(
  5815,
  "{file} is a folder or a device, not a program.",
  "The target's first word must name a file.",
  "Correct Target in P9801. Put quotes around a path that has a blank.",
);
export const noExecuteBit = error(
  5816,
  "{file} has no execute bit.",
  "Nobody has permission to run it. Copying a file often drops that.",
  "Run chmod +x on it, or name its interpreter first in Target.",
);
export const mayNotRun = error(
  5817,
  "This account has no permission to run {file}.",
  "Its mode or a folder's keeps the account out, or its disk is mounted noexec.",
  "Give the account access, or name its interpreter first in Target.",
);
export const windowsLineEnds = error(
  5818,
  "{file} has Windows line ends (CRLF).",
  "The system and the shell take the carriage return for part of the line's last word.",
  "Save it with LF line ends, as dos2unix does.",
);
export const markBeforeInterpreter = error(
  5819,
  "{file} has a byte-order mark before its #! line.",
  "The system looks for #! in the first two bytes.",
  "Save it as UTF-8 without a byte-order mark.",
);
export const interpreterMissing = error(
  5820,
  "The #! line of {file} names interpreter {interpreter}, which was not found.",
  "The script exists, but what should run it does not.",
  "Install the interpreter, or correct the line.",
);
export const packageMissing = error(
  5830,
  "{program} needs package {name}, which is not installed in or above {folder}.",
  "The package reads its own files or has a native addon, so the object does not hold it.",
  "Run npm install with its name in that folder, or in one above it.",
);
export const packageDiffers = warning(
  5831,
  "{program} was compiled with {name} {version}, but {installed} is installed.",
  "The package is loaded from its installed place, so the version that is there is what runs.",
  "Install the same version, or compile the program.",
);
export const packageStays = warning(
  5832,
  "The compile of {program} counts its packages as source, so it will be stale without them.",
  "An earlier release compiled it, and its packages are outside the libraries.",
  "Compile the program, and export again.",
);
export const noFailedSource = error(
  5840,
  "The entry names no line of a member or a plug-in that is here.",
  "Only a thrown Error has a stack, and only an object with a source map can name its lines.",
  "If an earlier release compiled the program, compile it again.",
);
export const workingFolderGone = error(
  5841,
  "The working folder has been deleted, so a relative path leads nowhere.",
  "The command was started in a folder that no longer exists.",
  "Change to another folder, or give a full path.",
);
export const didNotFail = error(
  5842,
  "The call did not fail, so there is no line to show. 5 displays it.",
  "Only a failure has a place in the source.",
  "Take option 5.",
);
