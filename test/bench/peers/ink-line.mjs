// The smallest Ink program. It stays open until it is ended, as a screen does.
import { render, Text } from "ink";
import { createElement } from "react";

render(createElement(Text, null, "Ready"));
process.stdin.resume();
