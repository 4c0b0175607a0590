// Not public. The runtime loads this file to give objects the process's own React and Ink.
export * as ink from "ink";
export { default as react } from "react";
export * as jsxRuntime from "react/jsx-runtime";
