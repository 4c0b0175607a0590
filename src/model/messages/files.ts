// 7600 to 7699: the files that users bring.
import { error } from "../message.ts";

export const missing = error(
  7601,
  "There is no file {file}.",
  "Nothing has that name, or a link points at nothing.",
  "Check the name, its letter case and the current folder.",
);
export const folder = error(
  7602,
  "{file} is a folder. Name a file in it.",
  "A file was expected.",
  "Give the path of the file itself.",
);
export const tooLarge = error(
  7603,
  "{file} is larger than the limit of {megabytes} MB.",
  "A source member, tape or XML file may have 10 MB, a workbook 20 MB, and any other import 200 MB.",
  "Check that it is the right file, or split it.",
);
export const unreadable = error(
  7604,
  "Cannot read {file}: {reason}.",
  "The operating system refused to open or read the file.",
  "Give this account read access to the file and its folders.",
);
export const binary = error(
  7605,
  "{file} is a binary file, not text.",
  "It holds zero bytes or many control characters, as a workbook, archive or save file does.",
  "Save or export it as text in UTF-8.",
);
export const ebcdic = error(
  7606,
  "{file} is in EBCDIC. Name its code page, or convert it to UTF-8.",
  "It was transferred in binary mode, and does not say which code page it uses.",
  "For code page 37: give --encoding IBM037, or for a library's members put IBM037 in setting SOURCE_ENCODING, or run iconv -f IBM037 -t UTF-8.",
);
export const utf32 = error(
  7607,
  "{file} is in UTF-32. Convert it to UTF-8.",
  "Unicode is read as UTF-8 or UTF-16.",
  "Save it as UTF-8.",
);
export const damaged = error(
  7608,
  "{file}:{line}: The text is not valid {encoding}.",
  "The file is in another encoding than was named or declared, is cut short, or changes encoding part-way.",
  "Name the right encoding, copy the file again, or save all of it as UTF-8.",
);
export const malformedXml = error(
  7609,
  "Malformed XML: {reason}.",
  "The file breaks a rule of XML at that line or shortly before it. None of it is used.",
  "Close every tag and quote, and write & as &amp; and < as &lt;.",
);
export const entities = error(
  7610,
  "Entity definitions and external entities are not allowed.",
  "They can read other files or expand without limit. None of the file is used.",
  "Remove the DOCTYPE, and write the text in place.",
);
export const wrongRoot = error(
  7611,
  "The top element is <{found}>, and must be <{expected}>.",
  "The file is XML of another kind. None of it is used.",
  "Correct the element's name, or move the file elsewhere.",
);
