import type { Message } from "./message.ts";

/** A parameter, variable or file field. What the source does not tell is null, never a guess. */
export interface OutlineItem {
  name: string;
  /** A, P, S, B, DS, or the source's own letter. */
  type: string | null;
  length: number | null;
  decimals: number | null;
  description?: string;
}

export interface OutlineParameter extends OutlineItem {
  optional: boolean;
  adjust?: "L" | "R";
  valueRequired?: boolean;
}

export interface OutlineField extends OutlineItem {
  file: string;
}

/** A message about a place in a source file. Lines and columns count from 1. */
export interface SourceNote extends Message {
  file: string;
  line?: number;
  column?: number;
}

/** What a member declares, whatever its language. Compile, P98016B and `inspect` work from this. */
export interface Outline {
  /** Empty when the program takes none. */
  parameters: OutlineParameter[];
  /** The names of the copy members that it includes, nested ones too, in upper case. */
  copies: string[];
  variables: OutlineItem[];
  /** The files that it declares, whether or not their fields could be read. */
  files: string[];
  fields: OutlineField[];
  warnings: SourceNote[];
}
