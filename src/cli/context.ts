import { signOnOperator, type Operator, type SignOnRequest } from "../records/operator.ts";
import { openEnvironment, type Environment } from "../store/environment.ts";
import { locate, type Place, type PlaceOptions } from "../store/place.ts";
import { tell } from "./output.ts";

export type ContextOptions = PlaceOptions & SignOnRequest;

/** The environment and the operator that the common flags name. Each is opened on first use. */
export class Context {
  #environment: Environment | undefined;
  #operator: Operator | undefined;

  constructor(readonly options: ContextOptions) {}

  get place(): Place {
    return locate(this.options);
  }

  get environment(): Environment {
    return (this.#environment ??= openEnvironment(this.place, { report: tell }));
  }

  get operator(): Operator {
    return (this.#operator ??= signOnOperator(this.environment, this.options));
  }

  close(): void {
    this.#environment?.store.close();
  }
}
