// Each script hands the line so far to `p98x completion SHELL --line`, so none of them knows a
// command, and a script that was saved stays right when p98x is upgraded.
import { printable } from "../../model/message.ts";
import type { Offer } from "./values.ts";

const bash = `_p98x() {
  local kind word
  COMPREPLY=()
  {
    read -r kind
    case $kind in
      files) compopt -o default ;;
      folders) compopt -o dirnames ;;
    esac
    while IFS=$'\\t' read -r word _; do
      printf -v word %q "$word"
      COMPREPLY+=("$word")
    done
  } < <(p98x completion bash --line="\${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
}
complete -F _p98x p98x
`;

const zsh = `#compdef p98x
_p98x() {
  local -a lines offered
  local typed="\${words[1,CURRENT-1]} $PREFIX"
  lines=("\${(@f)$(p98x completion zsh --line="$typed" 2>/dev/null)}")
  compset -P 1 '--*='
  case $lines[1] in
    files) _files ;;
    folders) _files -/ ;;
    *)
      offered=("\${(@)\${(@)lines[2,-1]}/$'\\t'/:}")
      _describe p98x offered -M 'm:{a-zA-Z}={A-Za-z}'
      ;;
  esac
}
# From a folder of $fpath, this file is itself called to complete.
if [[ $funcstack[1] == _p98x ]]; then _p98x; else compdef _p98x p98x; fi
`;

const fish = `function __p98x_complete
    set -l lines (p98x completion fish --line=(commandline -cp | string collect) 2>/dev/null)
    set -l token (commandline -ct)
    set -l flag (string match -r -- '^--[^=]*=' "$token")
    set -l path (string replace -r -- '^--[^=]*=' '' "$token")
    switch "$lines[1]"
        case files
            printf '%s\\n' "$flag"(__fish_complete_path "$path")
        case folders
            printf '%s\\n' "$flag"(__fish_complete_directories "$path")
        case '*'
            printf '%s\\n' "$flag"$lines[2..]
    end
end
complete -c p98x -e
complete -c p98x -f -a '(__p98x_complete)'
`;

export const scripts = { bash, zsh, fish };

export function isShell(name: string): name is keyof typeof scripts {
  return Object.hasOwn(scripts, name);
}

/** What the scripts read: `files`, `folders` or `words`, then a line for each word. */
export function reply(offer: Offer): string {
  if (typeof offer === "string") return `${offer}\n`;
  const lines = offer.map((parts) => parts.filter(Boolean).map(printable).join("\t"));
  return ["words", ...lines, ""].join("\n");
}
