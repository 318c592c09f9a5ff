// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { FullNumeral, Numeral } from "../../src/ui/common/Numeral.tsx";

const set = (text) => render(<FullNumeral text={text} />).container;
const texts = (elements) => [...elements].map((element) => element.textContent);

test.each([
  ["1/2n³-3/2n", ["1", "2", "3", "2"], "1/2n3−3/2n"],
  ["(1-√5)/2", ["1−√5", "2"], "(1−√5)/2"],
  ["-1/12·q+q²", ["1", "12"], "−1/12·q+q2"],
  [`${"7".repeat(50)}/3`, [], `${"7".repeat(50)}/3`],
])("the fractions of %s are stacked, and it reads as it was given", (text, stacked, read) => {
  const shown = set(text);
  expect(texts(shown.querySelectorAll(".fraction > :not(.unseen)"))).toEqual(stacked);
  expect(shown.textContent).toBe(read);
});

test("digits are grouped from the right, and decimals are not", () => {
  expect(texts(set("-12345678").querySelector(".threes").childNodes)).toEqual(["12", "345", "678"]);
  expect(set("0.618034").querySelector(".threes")).toBeNull();
});

test("a wide number is visibly shortened", () => {
  vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockReturnValue(null);
  const shown = (text) => render(<Numeral text={text} room={6} />).container.textContent;
  expect([shown("-123456"), shown("1234567890123456789")]).toEqual(["−123456", "1.234…×1018"]);
});

test.each([
  [`${"3".repeat(30)}/1${"0".repeat(35)}`, /^3\.3+…×10−6$/],
  [`-2${"0".repeat(60)}/${"3".repeat(31)}`, /^−6\.0+…×1029$/],
  [`${"9".repeat(30)}/1${"0".repeat(30)}`, /^9\.9+…×10−1$/],
  [`4${"0".repeat(29)}1/3${"0".repeat(30)}`, /^1\.3+…$/],
  [`(1+${"7".repeat(50)}√5)/2`, /^\(1\+…$/],
])("the wide %s is shortened to what it is", (text, shortened) => {
  vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockReturnValue(null);
  expect(render(<Numeral text={text} room={6} />).container.textContent).toMatch(shortened);
});
