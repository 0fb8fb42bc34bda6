import type { Preferences } from '../preferences/schema.ts';
import { ask } from '../protocol/client.ts';
import type { Adapt, Adaptation, Target } from './adaptation.ts';
import { attributeSelector, isInEditor, matches } from './page-tree.ts';
import { report } from './report.ts';
import { type Loss, Resistance } from './resistance.ts';
import type { Changes } from './scanner/scanner.ts';
import { UndoLog } from './undo-log.ts';
import { WorkQueue } from './work-queue.ts';

interface Turn {
  undo: UndoLog;
  content: string;
  finishedAt?: number;
}

let framePrepared: Promise<unknown> | undefined;

function prepareFrame(): Promise<unknown> {
  framePrepared ??= ask({ type: 'prepare-frame' }).catch((error) => {
    framePrepared = undefined;
    // Symbols can still go beside words without it.
    report(error);
  });
  return framePrepared;
}

/** Keeps one adaptation true to the page and to the preferences. */
export class Runner {
  readonly #adaptation: Adaptation;
  readonly #selector: string;
  readonly #marked: ReadonlySet<Element>;
  readonly #turns = new Map<Element, Turn>();
  readonly #resistance = new Resistance((element) => this.#contentOf(element));
  #running: { settings: string; controller: AbortController; queue: WorkQueue } | undefined;

  /** `marked` is the scanner's live set. */
  constructor(adaptation: Adaptation, marked: ReadonlySet<Element>, signal: AbortSignal) {
    this.#adaptation = adaptation;
    this.#selector = attributeSelector(adaptation.attributes);
    this.#marked = marked;
    signal.addEventListener('abort', () => this.#stop());
  }

  configure(preferences: Preferences): void {
    const settings = preferences.enabled ? this.#adaptation.settings(preferences) : undefined;
    if (JSON.stringify(settings) === this.#running?.settings) return;
    this.#stop();
    if (settings === undefined) return;

    const controller = new AbortController();
    const { signal } = controller;
    const redoAll = (): void => this.#enqueue([...this.#marked], []);
    const adapt = this.#adaptation.start(settings, { signal, redoAll });
    const queue = new WorkQueue((elements) => this.#adapt(elements, adapt, signal), signal);
    this.#running = { settings: JSON.stringify(settings), controller, queue };
    redoAll();
  }

  /** Undoes at once what the page has changed, since an old symbol on new words would be wrong, and queues it again. */
  refresh({ elements, singledOut }: Changes): void {
    const losses: Loss[] = [];
    for (const element of elements) {
      const turn = this.#turns.get(element);
      if (turn?.undo.disturbed) {
        const ageMs = turn.finishedAt === undefined ? 0 : performance.now() - turn.finishedAt;
        losses.push({ element, content: turn.content, ageMs, singledOut: singledOut.has(element) });
      }
      this.#undo(element);
      this.#running?.queue.delete(element);
    }
    this.#enqueue([...elements], losses);
  }

  #enqueue(elements: Element[], losses: Loss[]): void {
    const queue = this.#running?.queue;
    if (!queue) return;
    const wanted = elements.filter((element) => this.#marked.has(element) && matches(element, this.#selector));
    for (const element of this.#resistance.review(losses, wanted)) queue.add(element);
  }

  async #adapt(elements: Element[], adapt: Adapt, signal: AbortSignal): Promise<void> {
    await prepareFrame();
    if (signal.aborted) return;
    const turns: Turn[] = [];
    const targets = elements.flatMap((element): Target[] => {
      this.#undo(element);
      if (!this.#marked.has(element) || isInEditor(element)) return [];
      const turn: Turn = { undo: new UndoLog(element), content: this.#contentOf(element) };
      this.#turns.set(element, turn);
      turns.push(turn);
      return [{ element, undo: turn.undo, redo: () => this.#enqueue([element], []) }];
    });
    await adapt(targets);
    for (const turn of turns) turn.finishedAt = performance.now();
  }

  #contentOf(element: Element): string {
    return [...this.#adaptation.attributes.map((name) => element.getAttribute(name)), element.textContent].join('\n');
  }

  #undo(element: Element): void {
    this.#turns.get(element)?.undo.close();
    this.#turns.delete(element);
  }

  #stop(): void {
    this.#running?.controller.abort();
    this.#running = undefined;
    for (const element of this.#turns.keys()) this.#undo(element);
  }
}
