import type { Preferences } from '../preferences/schema.ts';
import type { UndoLog } from './undo-log.ts';

/** One marked element, for one turn at adapting it. */
export interface Target {
  element: Element;
  /** Every change to the page goes through this. It is closed when the element changes or the adaptation stops. */
  undo: UndoLog;
  /** Asks for a new turn. What is drawn stays until then. */
  redo(): void;
}

export interface AdaptationContext {
  /** Aborts when the settings change or the adaptation is switched off. */
  signal: AbortSignal;
  redoAll(): void;
}

/** Adapts a slice of the page. After an `await`, it must skip targets whose undo log has closed. */
export type Adapt = (targets: Target[]) => Promise<void>;

export interface Adaptation<Settings = unknown> {
  /** An element with any of these is this adaptation's to adapt. */
  attributes: readonly string[];
  /** Plain data, or nothing when it is off. The adaptation is undone and started again when this changes. */
  settings(preferences: Preferences): Settings | undefined;
  start(settings: Settings, context: AdaptationContext): Adapt;
}
