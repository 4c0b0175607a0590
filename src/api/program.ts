export * from "../runtime/program-api.ts";
