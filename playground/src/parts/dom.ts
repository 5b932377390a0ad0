// Making and finding elements. Strings only ever become text nodes, so users' text stays text.

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function button(label: string, title: string, onClick: () => void): HTMLButtonElement {
  const element = make("button", "", label);
  element.type = "button";
  if (title) {
    element.title = title;
    element.ariaLabel = title;
  }
  element.addEventListener("click", onClick);
  return element;
}

export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`the page has no ${type.name} #${id}`);
  }
  return element;
}

/** Fills `row` with buttons of which one is pressed. `labels` has the label of each value. */
export function showChoices<Value extends string>(
  row: HTMLElement,
  labels: [Value, string][],
  chosen: Value,
  onChoose: (value: Value) => void,
): void {
  const hadFocus = row.contains(document.activeElement);
  const buttons = labels.map(([value, label]) => {
    const choice = button(label, "", () => onChoose(value));
    choice.ariaPressed = String(value === chosen);
    return choice;
  });
  row.replaceChildren(...buttons);
  if (hadFocus) {
    buttons.find((choice) => choice.ariaPressed === "true")?.focus();
  }
}

export type Tone = "plain" | "good" | "bad";

export function showStatus(status: HTMLElement, text: string, tone: Tone = "plain"): void {
  status.textContent = text;
  status.dataset.tone = tone;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** What to say when a worker has stopped, as it does if the browser's stack or memory runs out. */
export function failure(error: unknown): string {
  return `The work stopped: ${error instanceof Error ? error.message : String(error)}`;
}
