/** Does some work again and again, never twice at once. Its timer keeps no process alive. */
export class Repeater {
  stopped = false;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #woken = false;

  /** `work` deals with its own faults, and gives the milliseconds until its next turn. */
  constructor(private readonly work: () => Promise<number>) {}

  /** Sets the next turn, unless one is in progress. */
  start(milliseconds: number): void {
    if (this.stopped || this.#running) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.wake(), milliseconds).unref();
  }

  /** Has a turn now, or straight after the one in progress. */
  wake(): void {
    if (this.stopped) return;
    this.#woken = this.#running !== undefined;
    clearTimeout(this.#timer);
    this.#running ??= this.#turn();
  }

  /** Settles when the turn in progress has ended. */
  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.#timer);
    await this.#running;
  }

  async #turn(): Promise<void> {
    const wait = await this.work().catch(() => 1000);
    this.#running = undefined;
    if (this.#woken) this.wake();
    else this.start(wait);
  }
}
