import { html } from "hono/html";

/** What the tag `html` gives. The tag escapes each value but another `Html`. */
export type Html = ReturnType<typeof html>;

export function layout(title: string, content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title} · The Tea Shop</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/form.css">
      </head>
      <body>
        <header>The Tea Shop</header>
        <main>${content}</main>
      </body>
    </html>`;
}
