// Turns If, ElseIf, Else and End into jumps, and follows which Let names are sure to have a value.
import { limits } from "../limits.ts";
import type { Message } from "../message.ts";
import * as say from "../messages/rules.ts";
import type { Names } from "./names.ts";
import type { Choice, Jump, Step, Test } from "./resolved.ts";

interface Block {
  /** The choice that leads to the branch being read. None after Else. */
  choice: Choice | undefined;
  readonly exits: Jump[];
  readonly assignedBefore: ReadonlySet<string>;
  readonly endedBefore: boolean;
  /** For each branch that reaches End, the names that it has given a value. */
  readonly outcomes: ReadonlySet<string>[];
}

/** Each method gives what is wrong with the operation's place, if anything is. */
export class Blocks {
  readonly steps: Step[] = [];
  /** A Reject is certain to have ended the rule before this line. */
  ended = false;
  readonly #open: Block[] = [];

  constructor(private readonly names: Names) {}

  add(step: Step): void {
    this.steps.push(step);
    if (step.kind === "Reject") this.ended = true;
  }

  open(line: number): Message | undefined {
    const assignedBefore = new Set(this.names.assigned);
    this.#open.push({
      choice: this.#choose(line),
      exits: [],
      assignedBefore,
      endedBefore: this.ended,
      outcomes: [],
    });
    return this.#open.length === limits.ruleDepth + 1
      ? say.tooDeep({ limit: limits.ruleDepth })
      : undefined;
  }

  branch(operation: "ElseIf" | "Else", line: number): Message | undefined {
    const block = this.#open.at(-1);
    if (!block) return say.noIf({ operation });
    if (!block.choice) return say.afterElse({ operation });
    const exit: Jump & Step = { kind: "jump", to: 0, line };
    block.exits.push(exit);
    this.steps.push(exit);
    this.#leaveBranch(block);
    block.choice = operation === "ElseIf" ? this.#choose(line) : undefined;
    if (operation === "Else") this.steps.push({ kind: "Else", line });
    return undefined;
  }

  /** Adds a comparison to the choice that was just opened. */
  test(test: Test, startsGroup: boolean): void {
    const groups = this.#open.at(-1)?.choice?.groups;
    if (startsGroup) groups?.push([test]);
    else groups?.at(-1)?.push(test);
  }

  close(): Message | undefined {
    const block = this.#open.pop();
    if (!block) return say.noIf({ operation: "End" });
    this.#leaveBranch(block);
    for (const exit of block.exits) exit.to = this.steps.length;
    if (block.choice) block.outcomes.push(block.assignedBefore);
    const [first = block.assignedBefore, ...others] = block.outcomes;
    this.names.assigned = new Set(
      [...first].filter((name) => others.every((other) => other.has(name))),
    );
    this.ended = block.endedBefore || block.outcomes.length === 0;
    return undefined;
  }

  closeAll(): void {
    while (this.#open.length > 0) this.close();
  }

  #choose(line: number): Choice {
    const choice: Choice & Step = { kind: "choice", groups: [], otherwise: 0, line };
    this.steps.push(choice);
    return choice;
  }

  #leaveBranch(block: Block): void {
    if (block.choice) block.choice.otherwise = this.steps.length;
    if (!this.ended || block.endedBefore) block.outcomes.push(this.names.assigned);
    this.names.assigned = new Set(block.assignedBefore);
    this.ended = block.endedBefore;
  }
}
