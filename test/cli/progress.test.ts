import { expect, onTestFinished, test, vi } from "vitest";
import { showProgress } from "../../src/cli/progress.ts";

function started(terminal) {
  const written = [];
  vi.useFakeTimers({ toFake: ["performance"] });
  const stderr = { ...terminal, write: (text) => written.push(text) };
  const replaced = vi.spyOn(process, "stderr", "get").mockReturnValue(stderr);
  onTestFinished(() => {
    replaced.mockRestore();
    vi.useRealTimers();
  });
  return { written, ...showProgress("Compiling") };
}

test("a log gets a line each second, and none for work that is over", () => {
  const { written, update, clear } = started({});
  for (let done = 1; done <= 4; done++) {
    vi.advanceTimersByTime(500);
    update(done, 4);
    clear();
  }
  expect(written).toEqual(["Compiling 2 of 4\n"]);
});

test("on a terminal the line comes back at once after other output, whatever its size", () => {
  const { written, update, clear } = started({ isTTY: true, columns: 0 });
  vi.advanceTimersByTime(100);
  update(1, 2000);
  clear();
  update(2, 2000);
  expect(written.join("")).toBe("\rCompiling 1 of 2000\x1b[K\r\x1b[K\rCompiling 2 of 2000\x1b[K");
});
