import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { rimhook } from "../scripts/programs.ts";
import { button, clipboard, test } from "./site.ts";

const preview = (page) => page.getByRole("region", { name: "Preview" });

async function openExport(page, format) {
  await button(page, "Export").click();
  await page.getByLabel("Format").selectOption({ label: format });
}

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("LaTeX is a fragment, and what is previewed is what is copied", async ({ page, site }) => {
  await site.open("#group=S4&expr=[3,1]*[2,2]");
  await openExport(page, "LaTeX");
  const equation = String.raw`S^{(3,1)} \otimes S^{(2^{2})} = S^{(3,1)} \oplus S^{(2,1^{2})}`;
  await expect(preview(page)).toHaveText(equation);
  await button(page.getByRole("dialog"), "Copy").click();
  await expect(page.getByText("Export copied.")).toBeVisible();
  expect(await clipboard(page)).toBe(`${equation}\n`);
});

test("a worksheet is exported with its names and questions, and an equation that is selected keeps its exponents", async ({
  page,
  site,
}) => {
  const lines = ["A = [3,1]", "A*[2,2]", "C[2,1]^2", "matrix([2,1],(1,3),orthogonal)"];
  const faulty = ["A = [3,,1]", "dim(A)"];
  await site.open(`#view=worksheet&sheet=${encodeURIComponent(["1", ...lines, ...faulty].join("\n"))}`);
  await page.getByTestId("line-2").getByTestId("equation").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await clipboard(page)).toBe("S[3,1] ⊗ S[2²] = S[3,1] ⊕ S[2,1²]");
  await openExport(page, "Text");
  await expect(page.getByRole("dialog")).toContainText("Lines 5 and 6 are left out");
  await expect(preview(page)).toContainText(/^# A = S\[3,1\] in S4.*\sS\[3,1\]\s+# S\[3,1\] ⊗ S\[2²\] in S4/);
  await page.getByLabel("Format").selectOption("latex-fragment");
  await expect(preview(page)).toContainText("$A = S^{(3,1)}");
  await page.getByLabel("Format").selectOption("gap");
  const printed = rimhook("eval", lines.join(";").replace(";", ";A;"), "--format", "gap");
  expect(String((await downloaded(page)).bytes)).toBe(printed.replace("# S[3,1] in", "# A = S[3,1] in"));
});

test("a small table is a picture, as SVG and as PNG, and a large one says why not", async ({ page, site }) => {
  await site.open("#group=S2xS3");
  await openExport(page, "SVG picture");
  await expect(preview(page).getByRole("img")).toBeVisible();
  const svg = await downloaded(page);
  expect([svg.name, String(svg.bytes)]).toEqual([
    "S2xS3-irreducible.svg",
    rimhook("table", "S2xS3", "--format", "svg"),
  ]);

  await openExport(page, "PNG picture");
  const png = await downloaded(page);
  expect(png.bytes.toString("latin1", 1, 4)).toBe("PNG");
  const { width, inked } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (each) => each.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    return { width: image.width, inked: data.filter((shade) => shade === 0).length / data.length };
  }, png.bytes.toString("base64"));
  expect(width).toBeGreaterThan(1920);
  expect(inked).toBeGreaterThan(0.005);
  expect(inked).toBeLessThan(0.1);

  await site.open("#group=S12");
  await openExport(page, "PNG picture");
  await expect(preview(page)).toContainText("too large for a picture");
  await expect(button(page, "Download")).toBeDisabled();
});

test("Copy asks for the clipboard within the click, and a refusal leaves all of a long text to copy by hand", async ({
  page,
  site,
}) => {
  await site.open("#group=S14");
  await page.evaluate(() => {
    navigator.clipboard.write = async () => {
      Object.assign(window, { during: window.event?.type });
      throw new DOMException("Refused", "NotAllowedError");
    };
  });
  await openExport(page, "CSV");
  await button(page.getByRole("dialog"), "Copy").click();
  const field = page.getByLabel("Text to copy");
  await expect(field).toBeFocused();
  expect(await page.evaluate(() => window.during)).toBe("click");
  const whole = rimhook("table", "S14", "--format", "csv");
  expect((await field.inputValue()).length).toBeLessThan(whole.length / 5);
  await page.keyboard.press("ControlOrMeta+c");
  expect(await clipboard(page)).toBe(whole);
});

test("a frame that blocks downloads is not told that one came", async ({ page, site }) => {
  const body =
    '<iframe sandbox="allow-scripts allow-same-origin" src="./#group=S3" width="1200" height="700"></iframe>';
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await site.open("course.html");
  const frame = page.frameLocator("iframe");
  await button(frame, "Export").click();
  await button(frame, "Download").click();
  await expect(frame.getByRole("dialog")).toContainText("may block downloads");
  await expect(frame.getByText("Downloaded")).toHaveCount(0);
});

test("a power of the result can be chosen, and so can the table", async ({ page, site }) => {
  await site.open("#group=S4&expr=S[3,1]");
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The decomposition of Sym²(S[3,1])");
  await expect(preview(page)).toHaveText("S[4] + S[3,1] + S[2²]");
  await page.getByLabel("What").selectOption("The whole table");
  await page.getByLabel("Format").selectOption("csv");
  const { name, bytes } = await downloaded(page);
  expect(name).toBe("S4-irreducible.csv");
  expect(String(bytes)).toContain('"[3,1]",3,1,-1,0,-1\n');
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The whole table");
  await page.getByLabel("Format").selectOption("CSV with class sizes");
  await expect(preview(page)).toContainText(/"\[4\]"\sclass size,1,6,3,8,6\s"\[4\]",1/);
});

test("a large table shows its size, streams with Cancel, and is refused where it cannot stream", async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    window.file = { length: 0, aborted: false };
    const stream = {
      write: async (chunk) => Object.assign(file, { length: file.length + chunk.length }),
      abort: async () => Object.assign(file, { aborted: true }),
    };
    window.showSaveFilePicker = async () => ({
      name: "big.txt",
      createWritable: async () => stream,
      remove: async () => Object.assign(file, { removed: file.aborted }),
    });
  });
  await site.open("#group=S30");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText(/About \d+ MB/);
  await button(page, "Download").click();
  await expect.poll(() => page.evaluate(() => file.length)).toBeGreaterThan(1e6);
  await button(page, "Cancel").click();
  await expect(page.getByText("The download was stopped, and big.txt was removed.")).toBeAttached();
  expect(await page.evaluate(() => file.removed)).toBe(true);
  await button(page, "Close").click();
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("cannot stream");
  await expect(button(page, "Download")).toBeDisabled();
});
