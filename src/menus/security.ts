import * as say from "../model/messages/menus.ts";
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

  /** Constraints may share a key: any deny that lists the viewer wins, and any allow will do. */
  constructor(
    root: XmlElement,
    viewer: Viewer,
    private readonly findings: Findings,
  ) {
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
    if (key === "") return true;
    const verdict = this.#verdicts.get(key.toUpperCase());
    if (!verdict) this.findings.note(element, say.unknownConstraint({ key }));
    return verdict !== undefined && !verdict.denied && verdict.allowed !== false;
  }
}

export function constraintsOf(root: XmlElement): XmlElement[] {
  return descend(root, "Security", "SecurityConstraint");
}

export function subjectOf(element: XmlElement): string {
  return element.text.trim().toUpperCase();
}

/** A company is five digits, and is often written without its leading zeros. */
export function inWorkspace(workspace: XmlElement, { company }: Viewer): boolean {
  const key = attributeOf(workspace, "key").toUpperCase() || "ALL";
  return key === "ALL" || (company !== "" && key.padStart(5, "0") === company.padStart(5, "0"));
}
