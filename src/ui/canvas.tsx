import { EventEmitter } from "node:events";
import chalk from "chalk";
import { Box, render, type DOMElement, type Instance } from "ink";
import { Component, createContext, type ReactNode } from "react";
import type { Placed } from "../terminal/fields.ts";
import { parseFrame, type Grid, type Size } from "../terminal/grid.ts";
import type { Input } from "./input.ts";

/** Where each `<Entry>` notes its box, so that the terminal can be told where the fields are. */
export const Entries = createContext(new Map<DOMElement, Input>());

// The frame's styles are read back into cells, so they are needed whatever CI or NO_COLOR say.
chalk.level = 1;

/** Ink's stdin. Only selection windows read it, and they get one known key at a time. */
class Keyboard extends EventEmitter {
  readonly isTTY = true;
  #waiting: string | null = null;
  readonly setRawMode = () => this;
  readonly setEncoding = () => this;
  readonly ref = () => this;
  readonly unref = () => this;

  send(bytes: string): void {
    this.#waiting = bytes;
    this.emit("readable");
  }

  read(): string | null {
    const bytes = this.#waiting;
    this.#waiting = null;
    return bytes;
  }
}

/** Ink's stdout. With `debug`, each write is one whole frame. */
class Frames extends EventEmitter {
  columns = 80;
  latest = "";

  write(frame: string, done?: () => void): boolean {
    this.latest = frame;
    done?.();
    return true;
  }
}

/** Catches a view's fault before Ink does, which would unmount everything. */
class Guard extends Component<{ onFault: (fault: unknown) => void; children: ReactNode }> {
  override state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });

  override componentDidCatch(fault: unknown): void {
    this.props.onFault(fault);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

export interface Drawing {
  readonly grid: Grid;
  readonly places: readonly Placed<Input>[];
}

/** Runs Ink off screen, and turns each frame into cells and the places of its inputs. */
export class Canvas {
  readonly keyboard = new Keyboard();
  readonly #frames = new Frames();
  readonly #entries = new Map<DOMElement, Input>();
  #ink: Instance | undefined;
  #owner: object | undefined;
  #mounts = 0;

  /** Components keep their state while `owner` stays the same. Throws what the view throws. */
  draw(owner: object, view: ReactNode, size: Size): Drawing {
    if (owner !== this.#owner) this.#mounts++;
    this.#owner = owner;
    const faults: unknown[] = [];
    this.#frames.columns = size.columns;
    this.#render(
      <Guard key={this.#mounts} onFault={(fault) => faults.push(fault)}>
        <Entries value={this.#entries}>
          <Box flexDirection="column" width={size.columns} height={size.rows}>
            {view}
          </Box>
        </Entries>
      </Guard>,
    );
    if (faults.length > 0) {
      this.#owner = undefined;
      throw faults[0];
    }
    const places = [...this.#entries].map(([box, field]) => ({ field, ...placeOf(box) }));
    return { grid: parseFrame(this.#frames.latest, size), places };
  }

  close(): void {
    this.#ink?.unmount();
  }

  #render(tree: ReactNode): void {
    if (this.#ink) return this.#ink.rerender(tree);
    this.#ink = render(tree, {
      stdin: this.keyboard as unknown as NodeJS.ReadStream,
      stdout: this.#frames as unknown as NodeJS.WriteStream,
      debug: true,
      patchConsole: false,
      exitOnCtrlC: false,
      isScreenReaderEnabled: false,
    });
  }
}

function placeOf(box: DOMElement) {
  let [row, column] = [0, 0];
  for (let node: DOMElement | undefined = box; node; node = node.parentNode) {
    row += node.yogaNode?.getComputedTop() ?? 0;
    column += node.yogaNode?.getComputedLeft() ?? 0;
  }
  return { row, column, width: box.yogaNode?.getComputedWidth() ?? 0 };
}
