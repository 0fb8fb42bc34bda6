import { HOST_INSERTED_EVENT } from '../drawing/names.ts';
import { addedAttributes, claim, setAddedAttributes } from './ownership.ts';
import { report } from './report.ts';

export type Step = () => void;

/** The only way to change a page. It can add, but not alter or take away, so undoing is always possible. */
export class UndoLog {
  readonly #owner: Element | undefined;
  readonly #steps = new Set<Step>();
  readonly #hosts = new Set<Element>();
  #closed = false;

  /** `owner` is the marked element to adapt again if the page disturbs what this log inserted. */
  constructor(owner?: Element) {
    this.#owner = owner;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Whether the page has taken out something that this log inserted. */
  get disturbed(): boolean {
    return [...this.#hosts].some((host) => !host.isConnected);
  }

  /** Records how to undo something. Returns a function that undoes just that, sooner. */
  add(step: Step): Step {
    this.#steps.add(step);
    const undo = (): void => {
      if (this.#steps.delete(step)) step();
    };
    if (this.#closed) undo();
    return undo;
  }

  insert(host: Element, anchor: Element, position: InsertPosition): Step {
    claim(host, this.#owner);
    this.#hosts.add(host);
    anchor.insertAdjacentElement(position, host);
    host.dispatchEvent(new Event(HOST_INSERTED_EVENT, { composed: true }));
    return this.add(() => {
      claim(host);
      this.#hosts.delete(host);
      host.remove();
    });
  }

  /** The page's own value always stands, whether it sets one before or after this. */
  addAttribute(element: Element, name: string, value: string): void {
    if (element.hasAttribute(name)) return;
    element.setAttribute(name, value);
    setAddedAttributes(element, [...addedAttributes(element), name]);
    this.add(() => {
      if (element.getAttribute(name) === value) element.removeAttribute(name);
      setAddedAttributes(
        element,
        addedAttributes(element).filter((added) => added !== name),
      );
    });
  }

  /** Undoes every step, last first. A step that fails does not keep the others from running. */
  close(): void {
    this.#closed = true;
    for (const step of [...this.#steps].reverse()) {
      try {
        step();
      } catch (error) {
        report(error);
      }
    }
    this.#steps.clear();
  }
}
