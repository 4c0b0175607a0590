import { setTimeout } from "node:timers/promises";
import { Refusal } from "../model/message.ts";
import { lockHeld } from "../model/messages/applications.ts";
import { lockFile, tryLock } from "../store/lock.ts";

const patienceSeconds = 10;

/** One program's turns at the lock that it names, among all who use the environment. */
export class Turns {
  #held = false;

  constructor(
    private readonly folder: string,
    private readonly lock: string,
  ) {}

  /** Runs `work` with the lock. It polls, because SQLite's own wait would stop the whole process. */
  async take(work: () => Promise<void>): Promise<void> {
    if (this.#held) return work();
    const file = lockFile(this.folder, this.lock.toUpperCase());
    const deadline = performance.now() + patienceSeconds * 1000;
    let taken;
    while (!(taken = tryLock(file))) {
      if (performance.now() > deadline) {
        throw new Refusal(lockHeld({ lock: this.lock, seconds: patienceSeconds }));
      }
      await setTimeout(5);
    }
    this.#held = true;
    try {
      await work();
    } finally {
      this.#held = false;
      taken.close();
    }
  }
}
