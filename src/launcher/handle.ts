import type { Values } from "../model/declaration.ts";
import type { Running } from "../interactive/screen.ts";
import type { Panel } from "../ui/panel.ts";

/** One start of a program, as whoever started it, and those that it starts, can see it. */
export class Handle {
  panel: Panel | undefined;
  opener: Handle | undefined;
  /** Its fields now. An interactive member gives all its variables, and a plain one its results. */
  read: () => Readonly<Values> = () =>
    Object.fromEntries(
      this.panel?.editor.places.map(({ field }) => [field.name, field.value]) ?? [],
    );
  /** F12 was pressed to go back from it. */
  cancelled = false;
  #closeWanted = false;

  constructor(readonly program: string) {}

  /** Has it stand for a screen. False if it was closed before it had one. */
  show(panel: Panel): boolean {
    this.panel = panel;
    return !this.#closeWanted;
  }

  /** Its public face, on `base`. The properties are read when they are asked for. */
  face<Base extends object>(base: Base): Base & Running {
    const live = {
      variables: () => Object.freeze({ ...this.read() }),
      opener: () => this.opener?.face({}),
      open: () => this.panel?.stack.panels.includes(this.panel) ?? false,
      cancelled: () => this.cancelled,
    };
    for (const [name, get] of Object.entries(live)) {
      Object.defineProperty(base, name, { get, enumerable: true });
    }
    const close = () => {
      this.#closeWanted = true;
      this.panel?.close();
    };
    return Object.assign(base, { program: this.program, close }) as Base & Running;
  }
}
