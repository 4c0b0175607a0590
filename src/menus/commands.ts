import { resolve } from "node:path";
import { splitArguments } from "../model/command-line.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/menus.ts";
import { programNamed } from "../model/programs.ts";
import { descend, type XmlElement } from "../model/xml.ts";
import type { Findings } from "./findings.ts";
import { attributeOf } from "./format.ts";
import type { MenuCommand } from "./menu.ts";
import type { Properties } from "./properties.ts";

export interface CommandContext {
  /** The environment's folder, where a relative directory starts. */
  readonly folder: string;
  readonly properties: Properties;
  readonly findings: Findings;
}

/** What a command was given, as it is written, and the means to fill it in or refuse it. */
interface Given {
  readonly folder: string;
  readonly parameters: readonly string[];
  readonly aliases: readonly string[];
  readonly property: (name: string) => string;
  readonly expand: (text: string) => string;
  readonly refuse: (message: Message) => never;
  readonly needs: (what: string) => never;
}

const readers = {
  Process: readProcess,
  ProcessViewer: readProcessViewer,
  WebBrowser: readWebBrowser,
  Stacked: (given) => ({ type: "Stacked", programs: readPrograms(given) }),
  PlayList: (given) => ({ type: "PlayList", programs: readPrograms(given) }),
  RoleList: () => ({ type: "RoleList" }),
  Program: readProgram,
} satisfies Record<string, (given: Given) => MenuCommand>;

const types = Object.keys(readers) as (keyof typeof readers)[];

export function readCommand(item: XmlElement, context: CommandContext): MenuCommand {
  try {
    return read(item, context);
  } catch (thrown) {
    if (thrown instanceof Refusal) return { type: "Broken", message: thrown.problems[0] };
    throw thrown;
  }
}

/** Parameters and properties may stand in the command, or beside it in the item. */
function partsOf(item: XmlElement, name: string): XmlElement[] {
  return [...descend(item, "Command", name), ...descend(item, name)];
}

export function propertyOf(item: XmlElement, name: string): string {
  const named = (part: XmlElement) =>
    attributeOf(part, "name").toLowerCase() === name.toLowerCase();
  const property = partsOf(item, "Property").find(named);
  return property ? valueOf(property) : "";
}

function read(item: XmlElement, { folder, properties, findings }: CommandContext): MenuCommand {
  const [command] = descend(item, "Command");
  const refuse = (message: Message): never => {
    findings.note(command ?? item, message);
    throw new Refusal(message);
  };
  if (!command) return refuse(say.commandMissing());
  const written = attributeOf(command, "type");
  const type = typeOf(written);
  if (!type) return refuse(say.unknownCommand({ type: written, types: types.join(", ") }));

  const aliases = descend(command, "Method").flatMap((method) => {
    const name = attributeOf(method, "name");
    const known = /^AddMenuItemAliases$/i.test(name) && (type === "Stacked" || type === "PlayList");
    if (!known) findings.note(method, say.unknownMethod({ type, name }));
    return known ? descend(method, "Parameter").map(valueOf) : [];
  });
  return readers[type]({
    folder,
    aliases,
    refuse,
    parameters: partsOf(item, "Parameter").map(valueOf),
    property: (name) => propertyOf(item, name),
    needs: (what) => refuse(say.commandNeeds({ type, what })),
    expand(text) {
      const expanded = properties.expand(text, command);
      if (typeof expanded === "string") return expanded;
      throw new Refusal(expanded);
    },
  });
}

/** `Site.Commands.ProcessCommand, Site.Shell` is Process. Some files lack the last dot. */
function typeOf(written: string) {
  const last = written.split(",")[0]?.trim().split(".").at(-1) ?? "";
  const name = last.toLowerCase().replace(/^commands|command$/g, "");
  return types.find((type) => type.toLowerCase() === name);
}

function valueOf(element: XmlElement): string {
  return attributeOf(element, "value");
}

function readProgram({ parameters, expand, needs }: Given): MenuCommand {
  const [name = "", ...values] = parameters.map(expand);
  const program = programNamed(name) || needs("a <Parameter> that names a program");
  return { type: "Program", program, values };
}

function readPrograms({ parameters, aliases, expand, needs }: Given): string[] {
  const names = [...parameters, ...aliases].flatMap((list) => expand(list).split(","));
  const programs = names.map(programNamed).filter(Boolean);
  return programs.length > 0 ? programs : needs("programs, in a <Parameter> of AddMenuItemAliases");
}

/** The parameter is a program, or an address of which only ProcessName matters. */
function readProcessViewer({ parameters: [first = ""], expand, needs }: Given): MenuCommand {
  const inAddress = (text: string) => /[?&]ProcessName=([^&]*)/i.exec(text)?.[1] ?? text;
  const program = programNamed(inAddress(expand(inAddress(first))));
  return { type: "ProcessViewer", program: program || needs("a <Parameter> that names a program") };
}

function readWebBrowser(given: Given): MenuCommand {
  const address = given.expand(given.parameters[0] ?? given.property("Url"));
  return linkTo(address || given.needs("a <Parameter> with the address"), given);
}

/** The address goes inside an escape sequence, so anything but visible ASCII is percent-encoded. */
function linkTo(address: string, { refuse }: Given): MenuCommand {
  if (!URL.canParse(address)) refuse(say.badAddress({ address }));
  return {
    type: "WebBrowser",
    address: /^[!-~]+$/.test(address) ? address : new URL(address).href,
  };
}

/** Arguments are split before they are filled in, so a property's text is never more than one. */
function readProcess(given: Given): MenuCommand {
  const { folder, property, expand, refuse, needs } = given;
  const named = property("StartInfo.FileName");
  const [file = "", ...rest] = [...(named ? [named] : []), ...given.parameters].map(expand);
  if (file === "") needs("the property StartInfo.FileName");
  // A desktop opens an address that is given as the file in a browser.
  if (/^(https?|about|mailto):/i.test(file)) return linkTo(file, given);
  const words = splitArguments(property("StartInfo.Arguments")) ?? refuse(say.quoteNotClosed());
  const directory = resolve(folder, expand(property("StartInfo.WorkingDirectory")));
  return { type: "Process", file, arguments: [...words.map(expand), ...rest], directory };
}
