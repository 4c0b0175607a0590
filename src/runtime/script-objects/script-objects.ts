import { splitTarget } from "../../model/call-target.ts";
import { Refusal, reasonOf } from "../../model/message.ts";
import * as say from "../../model/messages/plugins.ts";
import type { Rounding } from "../../model/rounding.ts";
import type { Place } from "../../store/place.ts";
import type { Currency } from "../../store/tables/currencies.ts";
import type { ScriptContext } from "./context.ts";
import type { Declaration, Declarations } from "./declarations.ts";
import { publicMethods } from "./methods.ts";
import { shippedName } from "./qad-names.ts";

/** A script object as programs see it: its public methods and nothing else. */
export type ScriptObject = Readonly<Record<string, (...values: unknown[]) => unknown>>;

type Environment = Place & { readonly currencies: readonly Currency[] };

/** The script objects of one sign-on. Each is loaded and created when it is first asked for. */
export class ScriptObjects {
  readonly #environment: Environment;
  readonly #context: ScriptContext;
  readonly #instances = new Map<string, Promise<ScriptObject>>();

  constructor(environment: Environment, signOn: Pick<ScriptContext, "user" | "language">) {
    this.#environment = environment;
    const { user, language } = signOn;
    this.#context = Object.freeze({ user, language, rounding: this.#rounding.bind(this) });
  }

  /** Names are taken in any letter case. A failure is not kept, so a mended plug-in is found. */
  get(name: string): Promise<ScriptObject> {
    const key = name.toUpperCase();
    let instance = this.#instances.get(key);
    if (!instance) {
      this.#instances.set(key, (instance = this.#create(name)));
      instance.catch(() => this.#instances.delete(key));
    }
    return instance;
  }

  /** Calls `Object.Method`. What the method throws passes through. */
  async call(target: string, values: readonly unknown[]): Promise<unknown> {
    const [name, method] = splitTarget(target);
    const object = await this.get(name);
    return object[findMethod(name, Object.keys(object), method)]?.(...values);
  }

  async #create(name: string): Promise<ScriptObject> {
    const [{ readDeclarations }, { loadClass }] = await Promise.all([
      import("./declarations.ts"),
      import("./load.ts"),
    ]);
    const declaration = findDeclaration(readDeclarations(this.#environment), name);
    const scriptClass = await loadClass(declaration);
    let instance: object;
    try {
      instance = new scriptClass(this.#context);
    } catch (thrown) {
      throw new Refusal(say.constructorFailed({ name, reason: reasonOf(thrown) }));
    }
    const object = Object.create(null) as Record<string, ScriptObject[string]>;
    for (const method of publicMethods(scriptClass)) {
      object[method.name] = (...values) => {
        if (method.accepts(values.length)) return method.body.apply(instance, values);
        const forms = method.signatures.map((list) => `${method.name}(${list})`).join(" or ");
        throw new Refusal(say.wrongCount({ count: values.length, forms }));
      };
    }
    return Object.freeze(object);
  }

  #rounding(code?: string): Rounding {
    const currency = code?.trim().toUpperCase();
    const found = this.#environment.currencies.find((each) =>
      currency === undefined ? each.base === "Y" : each.currency === currency,
    );
    if (found) return { unit: found.unit, threshold: found.threshold };
    throw new Refusal(currency === undefined ? say.noBase() : say.unknownCurrency({ currency }));
  }
}

/** The method's own spelling. An exact match wins over one that differs in letter case. */
export function findMethod(name: string, methods: readonly string[], method: string): string {
  if (methods.includes(method)) return method;
  const found = methods.find((own) => own.toUpperCase() === method.toUpperCase());
  if (found) return found;
  throw new Refusal(say.unknownMethod({ name, method, methods: methods.join(", ") || "none" }));
}

/** An unknown name may be in a file that could not be read, so those faults come with it. */
function findDeclaration({ declared, problems }: Declarations, name: string): Declaration {
  const declaration = declared.get(name.toUpperCase()) ?? declared.get(shippedName(name) ?? "");
  if (declaration) return declaration;
  const faults = problems.map(({ number, severity, text }) => ({ number, severity, text }));
  throw new Refusal(say.unknownObject({ name }), faults);
}
