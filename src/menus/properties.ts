import type { Message } from "../model/message.ts";
import * as say from "../model/messages/menus.ts";
import { isKnownSetting } from "../model/settings.ts";
import { descend, type XmlElement } from "../model/xml.ts";
import type { Store } from "../store/store.ts";
import { labels } from "../store/tables/labels.ts";
import { settingOf, settings } from "../store/tables/settings.ts";
import type { Findings } from "./findings.ts";
import { attributeOf } from "./format.ts";

/** Text with its properties filled in, or why they cannot be. */
export type Expanded = string | Message;

const reference = /\$\{([^{}]+)\}|\$\(([^()]+)\)/g;
const most = { characters: 4096, depth: 32 };

/** The file's properties, for one language. Each fault is noted at the element that has it. */
export class Properties {
  readonly #defined = new Map<string, XmlElement>();
  readonly #resolved = new Map<XmlElement, Expanded>();
  readonly #resolving: XmlElement[] = [];

  constructor(
    root: XmlElement,
    private readonly store: Store,
    private readonly language: string,
    private readonly findings: Findings,
  ) {
    for (const property of descend(root, "Properties", "Property")) {
      const name = attributeOf(property, "name");
      const first = this.#defined.get(name.toUpperCase());
      if (!name)
        findings.note(property, say.attributeMissing({ element: "Property", name: "name" }));
      else if (first) findings.note(property, say.propertyTwice({ name, line: first.line }));
      else this.#defined.set(name.toUpperCase(), property);
    }
    for (const property of this.#defined.values()) this.#resolve(property);
  }

  /** Fills in `${name}`. `$(name)` is filled in too when it is defined, and is otherwise text. */
  expand(text: string, element: XmlElement): Expanded {
    let [expanded, end] = ["", 0];
    for (const { 0: whole, 1: braced, 2: bracketed = "", index } of text.matchAll(reference)) {
      const name = (braced ?? bracketed).trim();
      const property = this.#defined.get(name.toUpperCase());
      if (!property && !braced) continue;
      const value = property
        ? this.#resolve(property)
        : (this.#setting(name) ?? this.#fault(element, say.unknownProperty({ name })));
      if (typeof value !== "string") return value;
      expanded += text.slice(end, index) + value;
      end = index + whole.length;
      if (expanded.length > most.characters) return this.#fault(element, say.expandsTooFar(most));
    }
    return expanded + text.slice(end);
  }

  #resolve(property: XmlElement): Expanded {
    const known = this.#resolved.get(property);
    if (known !== undefined) return known;
    const start = this.#resolving.indexOf(property);
    if (start >= 0) {
      const names = [...this.#resolving.slice(start), property].map((one) =>
        attributeOf(one, "name"),
      );
      return this.#fault(property, say.cycle({ path: names.join(" > ") }));
    }
    if (this.#resolving.length >= most.depth) return this.#fault(property, say.expandsTooFar(most));
    this.#resolving.push(property);
    const value = this.expand(property.attributes.get("value") ?? "", property);
    this.#resolving.pop();
    const resolved = typeof value === "string" ? this.#lookUp(value, property) : value;
    this.#resolved.set(property, resolved);
    return resolved;
  }

  #lookUp(value: string, property: XmlElement): Expanded {
    const type = attributeOf(property, "type").toLowerCase() || "string";
    const name = value.trim();
    if (type === "string") return value;
    if (type === "label") return this.#label(name, property);
    if (type !== "config") return this.#fault(property, say.badPropertyType({ type }));
    return this.#setting(name) ?? this.#fault(property, say.unknownSetting({ name }));
  }

  #setting(typed: string): string | undefined {
    const name = typed.toUpperCase();
    if (isKnownSetting(name)) return settingOf(this.store, name);
    return settings.find(this.store, { name })?.value;
  }

  /** The viewer's language, then the text for any language, then English, then the name itself. */
  #label(label: string, property: XmlElement): string {
    const texts = labels.where(this.store, { label: label.toUpperCase() });
    if (texts.length === 0) this.findings.note(property, say.unknownLabel({ label }));
    const [best] = [this.language, "", "E"].flatMap((wanted) =>
      texts.filter(({ language }) => language === wanted),
    );
    return best?.text ?? label;
  }

  #fault(element: XmlElement, message: Message): Message {
    this.findings.note(element, message);
    return message;
  }
}
