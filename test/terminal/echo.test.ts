import { expect, test, vi } from "vitest";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";

test("a typed character costs its own bytes and no render", async () => {
  const screen = await signOn(emptyEnvironment().environment);
  const draw = vi.spyOn(screen.session.stack.display.canvas, "draw");
  const before = screen.output.length;
  for (const character of "P98 Ñ") await screen.type(character);
  expect(screen.output.slice(before)).toBe("P98 Ñ");
  await screen.type("{Home}{Delete}{End}{Backspace}{Shift+Tab}");
  expect(draw).not.toHaveBeenCalled();
  await screen.type("{Enter}");
  expect(draw).toHaveBeenCalled();
});
