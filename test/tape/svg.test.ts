import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { svgOf } from "../../src/tape/svg.ts";
import { parseFrame } from "../../src/terminal/grid.ts";

/** The elements of a frame's picture, as a strict XML parser reads them. */
function elementsOf(frame) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, ...attributes, text: "" }));
  parser.on("text", (text) => elements.length > 0 && (elements.at(-1).text += text.trim()));
  parser.write(svgOf({ grid: parseFrame(frame, { columns: 60, rows: 3 }) })).close();
  return elements;
}

const textsOf = (frame) => elementsOf(frame).filter(({ name }) => name === "text");

test("users' text stays text", () => {
  const words = `</text><script>"a" & 'b'</script>]]>`;
  const elements = elementsOf(`${words}\n\uffff\x00`);
  expect(new Set(elements.map(({ name }) => name))).toEqual(
    new Set(["svg", "title", "rect", "text"]),
  );
  expect(textsOf(words)).toMatchObject([{ text: words }]);
});

test("what follows wide characters stands in its own column", () => {
  const texts = textsOf("日本 end\nab   end");
  expect(texts.map(({ text }) => text)).toEqual(["日", "本", "end", "ab", "end"]);
  expect(texts[2].x).toBe(texts[4].x);
  expect(texts[1].x - texts[0].x).toBe(Number(texts[3].textLength));
});

test("a field in error is drawn in reverse, and borders as lines", () => {
  const elements = elementsOf("\x1b[7mBAD \x1b[0m┌──┐").slice(2);
  const [page, field, text, ...lines] = elements;
  expect(field).toMatchObject({ name: "rect", width: "36" });
  expect(text).toMatchObject({ text: "BAD", fill: page.fill });
  expect(lines.map(({ name }) => name)).toEqual(["path", "path", "path"]);
});
