import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { descend, parseXml } from "../../src/model/xml.ts";
import { decodeXml } from "../../src/store/xml-file.ts";

const parse = (text) => parseXml(text, "f.xml", "a");

test("gives elements with their lines, attributes and text", () => {
  const root = parse(
    `\n\n<?xml version="1.0" encoding="utf-16"?>\r\n<x:a>\n<B\n Key="&lt;1&#233;">t<![CDATA[&]]></B><b/></x:a>`,
  );
  const [first, second] = descend(root, "b");
  expect([root.line, first.line, second.line]).toEqual([4, 5, 6]);
  expect([first.attributes.get("key"), first.text]).toEqual(["<1é", "t&"]);
});

test.each([
  ["<a>\n<b>\n</a>", 3, "<b> of line 2 is not closed"],
  ["<a>\n<b>\n", 3, "<b> of line 2 is not closed"],
  ['<a>\n<b url="x?a=1&b=2"/>\n<c/>\n</a>', 2, "& must be written as &amp;"],
  ["<a><!-- & -->\n<b>R&D</b>\n<c>&lt;</c></a>", 2, "& must be written as &amp;"],
  ['<a>\n<b label "x"/></a>', 2, "attribute without value"],
  ["<a>\n&nbsp;</a>", 2, "undefined entity"],
  ["", 1, "document must contain a root element"],
  ["\n<z/>", 2, "The top element is <z>, and must be <a>"],
  ['\n<!DOCTYPE a [\n<!ENTITY e "x">\n]><a>&e;</a>', 2, "Entity definitions"],
  ['<!DOCTYPE a SYSTEM "other.dtd"><a/>', 1, "external entities"],
])("refuses %j at line %i", (text, line, cause) => {
  const problem = parse(text);
  expect(problem).toMatchObject({ file: "f.xml", line, severity: "error" });
  expect(problem.text).toContain(`f.xml:${line}: `);
  expect(problem.text).toContain(cause);
});

test("a bare DOCTYPE defines nothing, and passes", () => {
  expect(parse("<!DOCTYPE a><a/>")).toMatchObject({ name: "a" });
});

test.each([
  ["GBK", "gbk", "订单"],
  ["windows-1251", "windows-1251", "Заказы"],
  ["ISO-8859-1", "windows-1252", "Café €"],
  ["utf-16", "utf-8", "订单"],
  ["no-such", "ascii", "Orders"],
])("a file that declares %s and is in %s is read right", (declared, actual, words) => {
  const text = `<?xml version="1.0" encoding="${declared}"?><a>${words}</a>`;
  expect(decodeXml(iconv.encode(text, actual), "f.xml")).toMatchObject({
    text,
    guessed: undefined,
  });
});

test.each([
  ["utf-8", "windows-1252", 7608],
  ["no-such", "windows-1252", 6513],
  ["windows-1252", "utf-8", 7704],
])("a file that declares %s and is in %s is refused", (declared, actual, number) => {
  const bytes = iconv.encode(`<?xml version="1.0" encoding="${declared}"?><a>Café</a>`, actual);
  expect(() => decodeXml(bytes, "f.xml")).toThrow(`(${number})`);
});
