import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const FLAGS = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function installChromium() {
  if (process.getuid?.() !== 0) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  execFileSync("apt-get", ["update", "-qq"], { stdio: "inherit" });
  execFileSync("apt-get", ["install", "-y", "-qq", "chromium"], {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
  return findChromium();
}

/** Serves `respond` on the loopback address, and gives `visit` a new page and the server's URL. */
export async function withPage(respond, visit) {
  const server = createServer(respond);
  const browser = await chromium.launch({ executablePath: findChromium() ?? installChromium(), args: FLAGS });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    page.on("pageerror", (error) => console.error(error));
    return await visit(page, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Runs a bundle on a page whose policy forbids `eval`, and returns the first line of JSON that it logs. */
export function runInChromium(bundle) {
  const respond = (request, response) => {
    const isScript = request.url === "/tests.js";
    response.writeHead(200, {
      "content-type": isScript ? "text/javascript" : "text/html",
      "content-security-policy": "default-src 'self'",
    });
    response.end(
      isScript
        ? readFileSync(bundle)
        : '<!doctype html><meta charset="utf-8"><script type="module" src="/tests.js"></script>',
    );
  };
  return withPage(respond, async (page, url) => {
    const logged = page.waitForEvent("console", {
      predicate: (message) => message.text().startsWith("{"),
      timeout: 180_000,
    });
    await page.goto(url, { waitUntil: "commit" });
    return (await logged).text();
  });
}
