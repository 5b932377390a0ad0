// A drawing that can be panned and zoomed, and whose nodes can be lit.

import { type Selection, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Picture } from "../protocol";
import { Channel } from "../workers/channel";
import { button, counted, failure, make } from "./dom";

/** A layout of more nodes and edges can take minutes, so it is only made when asked for. */
const MOST_UNASKED = 1500;
/** A drawing that is too large to fit starts no smaller than this, so that it can be read. */
const LEAST_READABLE = 0.7;
const MOST_FITTED = 1.3;
const MARGIN = 16;
const ARROW_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

export class Diagram {
  readonly #layout = new Channel(
    () => new Worker(new URL("../workers/layout.worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #sheet = make("div", "sheet");
  readonly #window = make("div", "window", this.#sheet);
  readonly #message = make("p", "message");
  readonly #selection: Selection<HTMLDivElement, unknown, null, undefined> = select(this.#window);
  readonly #zoom = zoom<HTMLDivElement, unknown>().scaleExtent([0.02, 6]);
  /** Nodes and edges by Graphviz's titles, such as `n3` and `n3->n5`. */
  #parts = new Map<string, Element>();
  /** The drawing that is shown, or else that is being laid out. */
  #dot: string | undefined;
  #isLaidOut = false;
  /** Whether the user has chosen what to look at, which a new layout then keeps. */
  #isSteered = false;
  /** The nodes of each step so far. */
  #path: number[][] = [];

  constructor(parent: HTMLElement) {
    const scale = (factor: number) => (): void => {
      this.#isSteered = true;
      this.#zoom.scaleBy(this.#selection, factor);
    };
    const enlarge = button("⤢", "Fill the window", () => {
      enlarge.ariaPressed = String(parent.closest("section")?.classList.toggle("enlarged"));
      this.#isSteered = false;
    });
    const controls = make(
      "div",
      "controls",
      button("+", "Zoom in", scale(1.4)),
      button("−", "Zoom out", scale(1 / 1.4)),
      button("Fit", "Fit the whole drawing", () => this.#fit(0)),
      enlarge,
    );
    parent.append(this.#window, controls, this.#message);
    this.#zoom.on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      this.#isSteered ||= Boolean(sourceEvent);
      this.#sheet.style.transform = `translate(${transform.x}px, ${transform.y}px) scale(${transform.k})`;
    });
    this.#selection.call(this.#zoom);
    this.#window.tabIndex = 0;
    this.#window.role = "img";
    this.#window.ariaLabel = "A drawing. Drag it or use the arrow keys to pan.";
    this.#window.addEventListener("keydown", (event) => this.#panByKey(event));
    new ResizeObserver(() => this.#place()).observe(this.#window);
  }

  /** Shows a message in place of a drawing. */
  clear(...message: (Node | string)[]): void {
    this.#layout.drop(() => true);
    this.#dot = undefined;
    this.#isLaidOut = false;
    this.#sheet.replaceChildren();
    this.#message.replaceChildren(...message);
  }

  /** Makes the next drawing start from its own best view. */
  forgetView(): void {
    this.#isSteered = false;
  }

  async show(picture: Picture): Promise<void> {
    if (picture.dot === this.#dot) {
      return;
    }
    if (picture.size > MOST_UNASKED) {
      const anyway = button("Draw it anyway", "", () => void this.show({ ...picture, size: 0 }));
      return this.clear(`This drawing has ${counted(picture.size, "part")}, and may take long. `, anyway);
    }
    this.#dot = picture.dot;
    this.#isLaidOut = false;
    this.#message.replaceChildren(make("span", "patient", "Laying it out…"));
    try {
      const svg = await this.#layout.ask("layout", picture.dot);
      if (svg !== undefined) {
        this.#adopt(svg);
      }
    } catch (error) {
      this.clear(failure(error));
    }
  }

  /** Lights the last step's nodes, and marks the way to them. */
  light(path: number[][]): void {
    this.#path = path;
    for (const part of this.#sheet.querySelectorAll(".lit, .passed")) {
      part.classList.remove("lit", "passed");
    }
    if (!this.#isLaidOut) {
      return;
    }
    for (const [index, nodes] of path.entries()) {
      const look = index === path.length - 1 ? "lit" : "passed";
      for (const node of nodes) {
        this.#parts.get(`n${node}`)?.classList.add(look);
        for (const before of path[index - 1] ?? []) {
          this.#parts.get(`n${before}->n${node}`)?.classList.add(look);
        }
      }
    }
    // The start too, if both fit.
    if (!this.#isSteered) {
      this.#reveal(this.#parts.get(`n${path[0]?.[0]}`) ?? null);
    }
    this.#reveal(this.#sheet.querySelector(".node.lit"));
  }

  #adopt(text: string): void {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    this.#parts = new Map();
    // A title would show as a tooltip.
    for (const title of svg.querySelectorAll("title")) {
      this.#parts.set(title.textContent ?? "", title.parentElement ?? svg);
      title.remove();
    }
    // Graphviz gives points, which are taken as pixels.
    for (const side of ["width", "height"]) {
      svg.setAttribute(side, String(Number.parseFloat(svg.getAttribute(side) ?? "0")));
    }
    this.#sheet.replaceChildren(svg);
    this.#message.replaceChildren();
    this.#isLaidOut = true;
    this.#place();
  }

  #place(): void {
    if (!this.#isSteered) {
      this.#fit(LEAST_READABLE);
    }
    this.light(this.#path);
  }

  /** What cannot fit at the least scale is shown from where it starts. */
  #fit(leastScale: number): void {
    const { clientWidth: width, clientHeight: height } = this.#window;
    const { offsetWidth: wide, offsetHeight: high } = this.#sheet;
    if (width === 0 || wide === 0) {
      return;
    }
    this.#isSteered = leastScale === 0;
    const fitting = Math.min((width - MARGIN) / wide, (height - MARGIN) / high, MOST_FITTED);
    const scale = Math.max(fitting, leastScale);
    const left = Math.max((width - wide * scale) / 2, 0);
    this.#zoom.transform(
      this.#selection,
      zoomIdentity.translate(left, Math.max((height - high * scale) / 2, 0)).scale(scale),
    );
    this.#reveal(this.#parts.get("n0") ?? null);
  }

  /** Pans as little as brings a part into sight. */
  #reveal(part: Element | null): void {
    if (!part) {
      return;
    }
    const box = part.getBoundingClientRect();
    const frame = this.#window.getBoundingClientRect();
    const shift = (low: number, high: number, start: number, end: number): number => {
      const room = Math.min(3 * MARGIN, (end - start - (high - low)) / 2);
      return low < start ? start + room - low : high > end ? end - room - high : 0;
    };
    const x = shift(box.left, box.right, frame.left, frame.right);
    const y = shift(box.top, box.bottom, frame.top, frame.bottom);
    this.#pan(x, y);
  }

  #pan(x: number, y: number): void {
    const { k } = zoomTransform(this.#window);
    this.#zoom.translateBy(this.#selection, x / k, y / k);
  }

  #panByKey(event: KeyboardEvent): void {
    const shift = ARROW_KEYS[event.key];
    if (shift) {
      event.preventDefault();
      this.#isSteered = true;
      this.#pan(...shift);
    }
  }
}
