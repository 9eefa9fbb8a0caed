import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { workspace } from "../support/workspace";

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) process.stderr.write("The test of the HTML diff was skipped: Chromium is not on the PATH.\n");

const MARKUP = '<img src=x onerror="document.title=1"> & </code>';
const MOVING = "def moving(a):\n    return a + 1\n";
const FILLER = Array.from({ length: 150 }, (_, n) => `step_${n}()\n`).join("");

(executablePath ? describe : describe.skip)("the HTML page in Chromium", () => {
  let browser, page;
  const requests = [];

  beforeAll(async () => {
    const space = workspace();
    space.write({
      "old/a.py": `${MOVING}${FILLER}`,
      "new/a.py": `${FILLER}${MOVING}`,
      "old/<b>.js": "say('hello');\n",
      "new/<b>.js": `say('hello', '${MARKUP}');\n`,
    });
    space.write({ "diff.html": space.offside(["diff", "--format", "html", "old", "new"]).stdout });
    browser = await globalThis.requireOutsideJest("playwright-core").chromium.launch({ executablePath });
    page = await browser.newPage({ viewport: { width: 1280, height: 400 } });
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(join(space.dir, "diff.html")).href);
  });
  afterAll(() => browser?.close());

  test("lists the files, keeps their text as text, and loads nothing", async () => {
    expect(await page.locator("nav a").allInnerTexts()).toEqual(["<b>.js", "a.py"]);
    expect(await page.locator("ins").allInnerTexts()).toContain(`'${MARKUP}'`);
    expect(await page.locator("img").count()).toBe(0);
    expect(requests).toHaveLength(1);
  });

  test("unfolds unchanged code", async () => {
    const line = page.getByText("step_70()").first();
    expect(await line.isVisible()).toBe(false);
    await page.getByText("144 unchanged lines").click();
    expect(await line.isVisible()).toBe(true);
  });

  test("links the two ends of a move", async () => {
    await page.getByText("moved to line 151").click();
    const target = page.locator(".line.new:target");
    expect(await target.innerText()).toBe("def moving(a):");
    expect((await target.boundingBox()).y).toBeLessThan(400);
  });

  test("is light or dark as the reader prefers", async () => {
    const brightness = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      return Number(/\d+/.exec(await page.evaluate("getComputedStyle(document.body).backgroundColor"))[0]);
    };
    expect(await brightness("light")).toBeGreaterThan(200);
    expect(await brightness("dark")).toBeLessThan(50);
  });
});
