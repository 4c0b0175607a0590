import { publishedSource } from "../fleet/composer.ts";
import { findHindrances } from "../fleet/hindrances.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import type { Environment } from "../store/environment.ts";
import { FleetStatus, isDatabaseTarget } from "../store/fleet-status.ts";
import { sourceOf } from "../store/parts/part.ts";
import { programPart } from "../store/parts/programs.ts";
import { about, finding, type Finding } from "./finding.ts";

/** An environment that has never been published has nothing to hear of this. */
export function* checkFleet(environment: Environment): Generator<Finding> {
  const { store, folder } = environment;
  const status = new FleetStatus(store);
  if (status.publishers.length === 0) return;
  yield* status.troubles().map(finding);
  const source = publishedSource(sourceOf(store), folder);
  const toFile = status.publishers.every(({ target }) => !isDatabaseTarget(target));
  for (const found of findHindrances(source, programPart.names(store), environment, toFile)) {
    yield about(eventExtensionKind, found.row, found.message);
  }
}
