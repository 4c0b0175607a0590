// The workbench's list as Ink's own manual would have it written: the same rows, read a page at a
// time by key, with one Text to a line. It leaves the last line free, or Ink would clear the screen.
import Database from "better-sqlite3";
import { Box, render, Text, useInput } from "ink";
import React from "react";

const order = "program, event, sequence, extension, data";
const pageAfter = new Database(process.argv[2]).prepare(`
  SELECT * FROM F98X01
  WHERE enabled = 'Y' AND (${order}) > (:program, :event, :sequence, :extension, :data)
  ORDER BY ${order} LIMIT 14`);

const start = { program: "", event: "", sequence: 0, extension: "", data: "" };

const Field = ({ width, children = "" }) => <Text underline>{children.padEnd(width)}</Text>;

const Heading = ({ children }) => (
  <Text bold color="white">
    {children}
  </Text>
);

function Row({ program, event, sequence, extension, enabled, data, condition }) {
  const cells = [program.padEnd(10), event, String(sequence).padStart(5), extension.padEnd(10)];
  return (
    <Text color="green">
      {" "}
      <Field width={2} /> {[...cells, enabled, data.padEnd(10), condition].join(" ")}
    </Text>
  );
}

function Workbench() {
  const [rows, setRows] = React.useState(() => pageAfter.all(start));
  useInput((_, key) => key.pageDown && setRows(pageAfter.all(rows.at(-1))));
  return (
    <Box flexDirection="column">
      <Heading>{" 98XWB                        Extensions Workbench\n"}</Heading>
      <Text color="green">
        {" Program Name  . . "}
        <Field width={10}>*</Field>
        {"    Event ID  . . . . "}
        <Field width={8}>*</Field>
        {"    Enabled Y/N  "}
        <Field width={1}>Y</Field>
      </Text>
      <Text color="green">
        {" Program to Call . "}
        <Field width={10}>*</Field>
        {"    Named Condition . "}
        <Field width={10}>*</Field>
        {"\n"}
      </Text>
      <Heading>{" O  Program    Event    Event Extension  E Field      Named"}</Heading>
      <Heading>
        {" P  Name       ID       Seq # Name       N Name       Condition  Last Call"}
      </Heading>
      {rows.map((row, place) => (
        <Row key={place} {...row} />
      ))}
      <Text color="green">{"More...".padStart(79)}</Text>
      <Text color="green">
        {" Opt: 1=Event 5=Mapping 7=Event Ext 20=Enable 21=Disable  F4=Detail  F24=More"}
      </Text>
    </Box>
  );
}

render(<Workbench />);
