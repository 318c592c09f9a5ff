// @vitest-environment jsdom
import { cleanup, render, screen, waitFor, within } from "@testing-library/react";
import user from "@testing-library/user-event";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { App } from "../../src/ui/App.tsx";
import { lanes } from "../../src/ui/jobs/lanes.ts";
import { followHistory } from "../../src/ui/state/history.ts";
import { useSent } from "../../src/ui/state/to-sheet.ts";
import { Cancelled } from "../../src/worker/protocol.ts";

vi.mock("../../src/ui/jobs/spawn.ts", async () => {
  const [{ fakeThreads }, { JOBS }] = [await import("../support/threads.ts"), await import("../../src/views/index.ts")];
  return { spawn: fakeThreads(JOBS) };
});

vi.mock("../../src/ui/worksheet/Worksheet.tsx", () => ({ Worksheet: () => null }));

let stop = () => undefined;
const PATIENT = { timeout: 20_000 };

function open(fragment) {
  history.replaceState(null, "", `/${fragment}`);
  stop = followHistory();
  render(<App />);
}

beforeEach(() => {
  // jsdom has no layout, canvas or media queries.
  vi.stubGlobal(
    "ResizeObserver",
    class {
      observe() {}
      disconnect() {}
    },
  );
  vi.stubGlobal("matchMedia", () => ({ matches: false, addEventListener() {}, removeEventListener() {} }));
  for (const side of ["clientWidth", "clientHeight"]) vi.spyOn(Element.prototype, side, "get").mockReturnValue(700);
  vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockReturnValue(null);
});
afterEach(() => {
  cleanup();
  stop();
});

const rowsOf = (name) =>
  within(screen.getByRole("grid", { name }))
    .getAllByRole("row")
    .map((row) => [...row.children].map((cell) => cell.textContent).join(" "));
const expectRow = (name, text) => waitFor(() => expect(rowsOf(name)).toContain(text), PATIENT);

/** Makes one job run until it is cancelled. */
function stall(name) {
  const run = lanes.quick.run.bind(lanes.quick);
  const stalled = ({ signal }) =>
    new Promise((_, reject) => signal.addEventListener("abort", () => reject(new Cancelled())));
  return vi
    .spyOn(lanes.quick, "run")
    .mockImplementation((job, input, options) => (job === name ? stalled(options) : run(job, input, options)));
}

test("clicking rows writes the expression and the address, and decomposes the product", async () => {
  open("#group=S3");
  await expectRow(/characters of S3/, "[2,1]standard 2 0 −1");
  await user.click(screen.getByRole("rowheader", { name: /2,\s*1/ }));
  await user.click(screen.getByRole("button", { name: "Take S[2,1] once more" }));
  expect([screen.getByLabelText("Expression").value, location.hash]).toEqual([
    "S[2,1]^2",
    "#group=S3&row=2&pick=[2,1]^2&fold=true",
  ]);
  await expectRow("Multiplicities", "[2,1] 2 1");
  await user.selectOptions(screen.getByLabelText("Powers"), "2");
  await expectRow("Multiplicities", "[2,1] 2 1 2 3 5");
  await user.selectOptions(screen.getByLabelText("Kind"), "sym");
  await expectRow("Multiplicities", "[2,1] 2 1 3");
});

test("only the cells in view exist, and they look pending until they are known", async () => {
  open("#group=S30");
  expect(
    (await screen.findAllByRole("gridcell", {}, PATIENT)).every(
      (cell) => cell.getAttribute("aria-busy") === "true" && cell.textContent === "",
    ),
  ).toBe(true);
  await waitFor(() => expect(rowsOf(/characters of S30/)[2]).toMatch(/^\[29,1\] 29 27 25 23/), PATIENT);
  expect(screen.getAllByRole("gridcell").length).toBeLessThan(200);
});

test.each([
  ["{Backspace}", /empty/],
  ["-3", /negative/],
  ["2.5", /fractional/],
  ["1001", /too large/],
])("an n of %s is named, and the table stays", async (keys, cause) => {
  open("#group=S4");
  const field = screen.getByLabelText("n");
  await user.tripleClick(field);
  await user.keyboard(`${keys}{Enter}`);
  expect(screen.getByRole("alert").textContent).toMatch(cause);
  expect(field.value).toBe(keys.replace("{Backspace}", ""));
  await expectRow(/characters of S4/, "[3,1]standard 3 1 −1 0 −1");
});

test("a broken expression keeps its text and the last result", async () => {
  open("#group=S3&expr=sgn&powers=1");
  await expectRow("Multiplicities", "[13] 1 1");
  await user.type(screen.getByLabelText("Expression"), "*<img>{Enter}");
  expect((await screen.findByRole("alert", {}, PATIENT)).querySelector("mark").textContent).toBe("img");
  expect(screen.getByLabelText("Expression").value).toBe("sgn*<img>");
  expect(rowsOf("Multiplicities")).toContain("[13] 1 1");
  expect(screen.getByText("The last result:").nextSibling.className).toContain("outdated");
});

test("the card works out the hook length formula and a Kostka number", async () => {
  open("#view=explain&topic=card&shape=[3,2]&weight=2,2,1");
  expect((await screen.findByText(/The Kostka number/, {}, PATIENT)).textContent).toMatch(/: 2$/);
  expect(screen.getByText("Hook length formula").nextSibling.textContent).toContain("120 / 24 = 5");
});

test("the help lists every operation, finds one by another name, and sends its example to the worksheet", async () => {
  Object.assign(HTMLDialogElement.prototype, {
    showModal() {
      this.open = true;
    },
    close() {},
  });
  open("#group=S3");
  await user.click(screen.getByText("Help"));
  await user.click(await screen.findByLabelText("What you can type", {}, PATIENT));
  const entries = () => [...document.querySelectorAll(".operations dt")].map((term) => term.firstChild.textContent);
  await waitFor(() => expect(entries()).toEqual(OPERATIONS.map(({ signatures }) => signatures[0])), PATIENT);
  await user.type(screen.getByLabelText("Find an operation"), "wedge");
  expect(entries()).toEqual(["ext(k, A)"]);
  await user.click(screen.getByText("ext(2, [4,1])"));
  expect([useSent.getState().sent, location.hash]).toEqual([[{ text: "ext(2, [4,1])" }], "#view=worksheet&group=S3"]);
});

test("a row typed by its name is selected, and follows n", async () => {
  open("#group=S3&expr=std&powers=1");
  const selected = () => screen.getByRole("row", { selected: true }).textContent;
  await waitFor(() => expect(selected()).toMatch(/^\[2,1\]/), PATIENT);
  await user.click(screen.getByRole("button", { name: "Larger n" }));
  await waitFor(() => expect(selected()).toMatch(/^\[3,1\]/), PATIENT);
  expect(screen.getByLabelText("Expression").value).toBe("std");
});

test("a slow table can be cancelled, and started again", async () => {
  const spy = stall("survey");
  open("#group=C7");
  const pane = within(screen.getByRole("region", { name: "Table" }));
  await user.click(await pane.findByText("Cancel", {}, PATIENT));
  spy.mockRestore();
  await user.click(await pane.findByText("Start again"));
  expect(await pane.findByRole("grid", {}, PATIENT)).toHaveProperty("ariaLabel", "Irreducible characters of C7");
});

test("while the missing are listed, and once that is cancelled, those that occur do not stand in for them", async () => {
  open("#group=S4&expr=std^2&powers=1");
  await expectRow("Multiplicities", "[4] 1 1");
  const spy = stall("chooseRows");
  await user.click(screen.getByText("Show the missing"));
  await user.click(await screen.findByText("Cancel", {}, PATIENT));
  const again = await screen.findByText("Start again");
  expect([rowsOf("Multiplicities").length, document.activeElement]).toEqual([1, again]);
  spy.mockRestore();
  await user.click(again);
  await expectRow("Multiplicities", "[14] 1 0");
});

test("a search, and the list of the missing, end with their question", async () => {
  open("#group=S4&expr=std^2&powers=1&missing=true&find=1");
  await expectRow("Multiplicities", "[14] 1 0");
  await user.click(await screen.findByRole("rowheader", { name: /sign/ }, PATIENT));
  await expectRow("Multiplicities", "[14] 1 1");
  expect(location.hash).not.toMatch(/find|missing/);
});
