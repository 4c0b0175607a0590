import { alpha } from "p98x/program";
import { defineForm } from "p98x/screen";

export default defineForm({
  variables: { NOTE: alpha(20) },
  rows: [
    { field: "NOTE" },
    // @ts-expect-error A drawn row gives something that React can draw.
    () => Symbol(),
  ],
});
