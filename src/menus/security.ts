import * as say from "../model/messages/menus.ts";
import { suggest } from "../model/suggest.ts";
import { descend, type XmlElement } from "../model/xml.ts";
import type { Findings } from "./findings.ts";
import { attributeOf } from "./format.ts";

/** Whom the menus are read for. Names are in upper case. */
export interface Viewer {
  readonly user: string;
  readonly roles: readonly string[];
  readonly company: string;
  readonly language: string;
}

/** The file's constraints, settled for one viewer. */
export class Security {
  readonly #verdicts = new Map<string, { denied: boolean; allowed?: boolean }>();
  /** A misspelling among the constraints may have lost a denial, so nobody passes any. */
  readonly #unclear: boolean;

  /** Constraints may share a key: any deny that lists the viewer wins, and any allow will do. */
  constructor(
    root: XmlElement,
    private readonly viewer: Viewer,
    private readonly findings: Findings,
  ) {
    const parts = [...descend(root, "Security"), ...constraintsOf(root)];
    this.#unclear =
      findings.strayElements.some(
        ({ element, parent }) => parts.includes(parent) || resembles(element.name, "Security"),
      ) || parts.some((part) => this.#misspells(part, "key", "constraint"));
    for (const constraint of constraintsOf(root)) {
      const key = (attributeOf(constraint, "key") || "admin").toUpperCase();
      const value = attributeOf(constraint, "constraint").toLowerCase() || "allow";
      const listed =
        descend(constraint, "User").some((user) => subjectOf(user) === viewer.user) ||
        descend(constraint, "Role").some((role) => viewer.roles.includes(subjectOf(role)));
      const verdict = this.#verdicts.get(key) ?? { denied: false };
      this.#verdicts.set(key, verdict);
      if (value === "allow") verdict.allowed ||= listed;
      else if (value === "deny") verdict.denied ||= listed;
      else {
        verdict.denied = true;
        findings.note(constraint, say.badConstraint({ value }));
      }
    }
  }

  admits(element: XmlElement): boolean {
    const key = attributeOf(element, "security");
    if (key === "") return !this.#misspells(element, "security");
    const verdict = this.#verdicts.get(key.toUpperCase());
    if (!verdict) this.findings.note(element, say.unknownConstraint({ key }));
    return !this.#unclear && verdict !== undefined && !verdict.denied && verdict.allowed !== false;
  }

  /** A company is five digits, and is often written without its leading zeros. */
  admitsTo(workspace: XmlElement): boolean {
    const { company } = this.viewer;
    const key = attributeOf(workspace, "key").toUpperCase() || "ALL";
    if (this.#misspells(workspace, "key") || !this.admits(workspace)) return false;
    return key === "ALL" || (company !== "" && key.padStart(5, "0") === company.padStart(5, "0"));
  }

  /** Whether it has an unknown attribute that looks like one of these, or names a constraint. */
  #misspells(element: XmlElement, ...meant: string[]): boolean {
    return this.findings.strayAttributes.some(
      ({ element: owner, name }) =>
        owner === element &&
        name !== "security" &&
        (resembles(name, ...meant) || this.#verdicts.has(attributeOf(owner, name).toUpperCase())),
    );
  }
}

const resembles = (name: string, ...meant: string[]) => suggest(name, meant) !== "";

export function constraintsOf(root: XmlElement): XmlElement[] {
  return descend(root, "Security", "SecurityConstraint");
}

export function subjectOf(element: XmlElement): string {
  return element.text.trim().toUpperCase();
}
