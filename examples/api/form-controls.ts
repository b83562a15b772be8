import { html } from "hono/html";
import type { Html } from "./layout.js";

/** What `issuesByField` gives. Each input is named by its dotted path, so its name is its key here. */
export type Errors = Record<string, string[] | undefined>;

/** Writes the controls of one page, each with the text that was sent for it and with its errors. */
export class FormControls {
  /** For each name whose errors are on the page so far, what the summary calls it. */
  private readonly subjects = new Map<string, string>();

  constructor(
    private readonly sent: FormData,
    private readonly errors: Errors,
  ) {}

  /** The text that was sent under a name. */
  text(name: string): string {
    const value = this.sent.get(name);
    return typeof value === "string" ? value : "";
  }

  /** A text input. Its errors are sentences about `subject`, such as "Quantity is required". */
  input(name: string, label: string, attributes: Html = html``, subject = label): Html {
    const invalid = this.errors[name] && html`aria-invalid="true" aria-describedby="${name}-error"`;
    return html`<div class="field">
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" value="${this.text(name)}" ${attributes} ${invalid}>
      ${this.errorOf(name, subject)}
    </div>`;
  }

  /** A checkbox or a radio button. */
  choice(type: "checkbox" | "radio", name: string, value: string, label: string): Html {
    const checked = this.text(name) === value && html`checked`;
    return html`<label class="choice"><input type="${type}" name="${name}" value="${value}" ${checked}>${label}</label>`;
  }

  /** The controls of a record or a list, under the errors that it has as a whole. */
  group(name: string, legend: string, subject: string, content: Html): Html {
    const described = this.errors[name] && html`aria-describedby="${name}-error"`;
    return html`<fieldset id="${name}" ${described}>
      <legend>${legend}</legend>
      ${this.errorOf(name, subject)} ${content}
    </fieldset>`;
  }

  /** Lists every error, even one that has no control, such as an unknown name's. Call it after the controls. */
  summary(): Html {
    const linked = Array.from(this.subjects, ([name, subject]) => {
      return html`<li><a href="#${name}">${this.sentences(name, subject)}</a></li>`;
    });
    const others = Object.keys(this.errors)
      .filter((name) => !this.subjects.has(name))
      .map((name) => html`<li>${this.sentences(name, name || "The form")}</li>`);
    if (linked.length + others.length === 0) return html``;
    return html`<div class="summary" role="alert" tabindex="-1" autofocus>
      <h2>The order was not placed</h2>
      <ul>${linked}${others}</ul>
    </div>`;
  }

  private errorOf(name: string, subject: string): Html {
    if (!this.errors[name]) return html``;
    this.subjects.set(name, subject);
    return html`<p class="error" id="${name}-error">${this.sentences(name, subject)}</p>`;
  }

  private sentences(name: string, subject: string): string | undefined {
    return this.errors[name]?.map((message) => `${subject} ${message}.`).join(" ");
  }
}
