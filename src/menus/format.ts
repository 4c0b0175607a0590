import * as say from "../model/messages/menus.ts";
import { isNamed, type XmlElement } from "../model/xml.ts";
import type { Findings } from "./findings.ts";

/** Each element of plugin-menu.xml: what it may contain, and its attributes. */
const format = {
  PluginExtender: [
    ["ResourceFile", "Security", "Properties", "Workspaces"],
    ["provider", "key", "version"],
  ],
  Security: [["SecurityConstraint"], []],
  SecurityConstraint: [
    ["Role", "User"],
    ["key", "constraint"],
  ],
  Role: [[], []],
  User: [[], []],
  Properties: [["Property"], []],
  Property: [[], ["name", "value", "type"]],
  Workspaces: [["Workspace"], []],
  Workspace: [["ShellMenus"], ["key", "image", "label"]],
  ShellMenus: [["ShellMenu"], []],
  ShellMenu: [["ShellMenuItem"], ["key", "menutype", "label", "image", "security"]],
  ShellMenuItem: [
    ["Command", "Parameter", "Property"],
    ["key", "label", "image", "security"],
  ],
  Command: [["Parameter", "Property", "Method"], ["type"]],
  Method: [["Parameter"], ["name"]],
  Parameter: [[], ["value", "type"]],
} as const;

/** Notes what the format has no place for, since it may be a guard that was misspelt. */
export function checkFormat(element: XmlElement, name: keyof typeof format, findings: Findings) {
  const [contents, attributes] = format[name];
  for (const attribute of element.attributes.keys()) {
    if (attributes.some((known) => known === attribute) || /^xmlns|:/.test(attribute)) continue;
    findings.note(element, say.unknownAttribute({ element: name, name: attribute }));
    findings.strayAttributes.push({ element, name: attribute });
  }
  for (const child of element.children) {
    const known = contents.find((content) => isNamed(child, content));
    // A resource file holds a desktop client's images and texts, so nothing in it matters here.
    if (known === "ResourceFile") continue;
    if (known) checkFormat(child, known, findings);
    else {
      findings.note(child, say.unknownElement({ name: child.name, parent: name }));
      findings.strayElements.push({ element: child, parent: element });
    }
  }
}

/** An attribute without the blanks around it. One that is absent is blank. */
export function attributeOf(element: XmlElement, name: string): string {
  return element.attributes.get(name)?.trim() ?? "";
}
