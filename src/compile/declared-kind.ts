// Reads what a TypeScript member's default export declares, by following its names. It runs no code.
import { dirname, extname } from "node:path";
import type { AnyNode, Program } from "acorn";
import type { ProgramKind } from "../model/program-kinds.ts";

type Given = AnyNode | null | undefined;

/** Undefined for a file that declares no program. It throws for one that does not parse. */
export async function declaredKind(file: string, text: string): Promise<ProgramKind | undefined> {
  const [{ build }, { parse }] = await Promise.all([import("esbuild"), import("acorn")]);
  // Bundling drops the types and comments, and brings what the member imports into one scope.
  const { outputFiles } = await build({
    stdin: {
      contents: text,
      resolveDir: dirname(file),
      loader: /^\.[cm]?ts$/i.test(extname(file)) ? "ts" : "tsx",
    },
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "es2022",
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  const code = outputFiles[0]?.text ?? "";
  return new Module(parse(code, { ecmaVersion: "latest", sourceType: "module" })).kind();
}

class Module {
  readonly #values = new Map<string, Given>();
  /** The module that each imported name comes from. */
  readonly #imports = new Map<string, string>();
  readonly #following = new Set<AnyNode>();
  #exported: Given;

  constructor({ body }: Program) {
    for (const node of body) {
      if (node.type === "ImportDeclaration") {
        for (const { local } of node.specifiers)
          this.#imports.set(local.name, String(node.source.value));
      } else if (node.type === "ExportNamedDeclaration") {
        this.#exported ??= node.specifiers.find(
          ({ exported }) => nameOf(exported) === "default",
        )?.local;
      } else this.#note(node);
    }
  }

  kind(): ProgramKind | undefined {
    const declared = this.#resolve(this.#exported);
    const maker = this.#makerOf(declared);
    if (maker === "p98x/screen") return "SCREEN";
    const isPlain = declared?.type === "ObjectExpression";
    if (!maker && !(isPlain && [...this.#imports.values()].includes("p98x/program")))
      return undefined;
    const names = this.#namesIn(declared);
    if (names.includes("screen")) return "SCREEN";
    return names.includes("run") || names.includes("procedures") ? "MODULE" : "HOST";
  }

  #note(node: AnyNode): void {
    if (node.type === "FunctionDeclaration" && node.id) this.#values.set(node.id.name, node);
    if (node.type !== "VariableDeclaration") return;
    for (const { id, init } of node.declarations) {
      if (id.type === "Identifier") this.#values.set(id.name, init);
    }
  }

  /** The module of p98x whose function a node calls, if it does. */
  #makerOf(node: Given): string | undefined {
    if (node?.type !== "CallExpression") return undefined;
    const callee = this.#resolve(node.callee);
    const root = callee?.type === "MemberExpression" ? callee.object : callee;
    const from = this.#imports.get(nameOf(root));
    return from === "p98x/program" || from === "p98x/screen" ? from : undefined;
  }

  /** What a name, or a call of one of the member's own functions, stands for. */
  #resolve(node: Given): Given {
    if (!node || this.#following.has(node)) return undefined;
    this.#following.add(node);
    try {
      if (node.type === "Identifier" && this.#values.has(node.name)) {
        return this.#resolve(this.#values.get(node.name));
      }
      if (node.type === "AwaitExpression") return this.#resolve(node.argument);
      if (node.type === "ConditionalExpression") return this.#resolve(node.consequent);
      if (node.type !== "CallExpression" || this.#makerOf(node)) return node;
      const callee = this.#resolve(node.callee);
      // A function that cannot be seen, such as Object.freeze, is taken to wrap its argument.
      if (!callee || !("params" in callee)) return this.#resolve(node.arguments[0]);
      callee.params.forEach((name, index) => this.#values.set(nameOf(name), node.arguments[index]));
      const { body } = callee;
      if (body.type !== "BlockStatement") return this.#resolve(body);
      for (const statement of body.body) this.#note(statement);
      return this.#resolve(body.body.find((each) => each.type === "ReturnStatement")?.argument);
    } finally {
      this.#following.delete(node);
    }
  }

  /** The properties of a declaration, with those that are spread into it. */
  #namesIn(node: Given, depth = 0): string[] {
    const found = depth < 20 ? this.#resolve(node) : undefined;
    if (found?.type === "CallExpression") {
      if (this.#makerOf(found) === "p98x/screen") return ["screen"];
      return this.#namesIn(found.arguments[0], depth + 1);
    }
    if (found?.type !== "ObjectExpression") return [];
    return found.properties.flatMap((each) =>
      each.type === "Property" ? nameOf(each.key) : this.#namesIn(each.argument, depth + 1),
    );
  }
}

function nameOf(node: Given): string {
  return node?.type === "Identifier"
    ? node.name
    : node?.type === "Literal"
      ? String(node.value)
      : "";
}
