import { inFile, type FileProblem } from "../model/file-problem.ts";
import type { Message } from "../model/message.ts";
import type { XmlElement } from "../model/xml.ts";

/** What is wrong in one menu file. A fault that is met many times is kept once. */
export class Findings {
  /** What the format has no place for. */
  readonly strayElements: { element: XmlElement; parent: XmlElement }[] = [];
  readonly strayAttributes: { element: XmlElement; name: string }[] = [];
  readonly #byText = new Map<string, FileProblem>();

  constructor(private readonly file: string) {}

  note(element: XmlElement, message: Message): void {
    const problem = inFile(this.file, element.line, message);
    this.#byText.set(problem.text, problem);
  }

  get problems(): FileProblem[] {
    return [...this.#byText.values()].sort((a, b) => a.line - b.line);
  }
}
