"""Writes src/formats/picture/glyphs.json, the outlines from which pictures are drawn.

Usage: python3 scripts/make-glyphs.py FONT, where FONT is a file of STIX Two Math, as in the
package @fontsource/stix-two-math. It needs fontTools.
The font's licence is public/font-license.txt.
"""

import json
import string
import sys
import unicodedata

from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.ttLib import TTFont

UPRIGHT = string.digits + string.ascii_letters + "()[]+−=,./:≥∗⋅∘×⊗⊕⟨⟩∅Λ!<>|;′≤≠≀"
ITALIC = string.ascii_letters + "αβγδεζηθκλμνξπρστφχψω"


def italic(letter):
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    return unicodedata.lookup("MATHEMATICAL ITALIC " + " ".join(unicodedata.name(letter).split()[1::2]))


font = TTFont(sys.argv[1])
names, outlines = font.getBestCmap(), font.getGlyphSet()


def glyph(character):
    outline = outlines[names[ord(character)]]
    path, bounds = SVGPathPen(outlines, ntos=lambda x: str(round(x))), BoundsPen(outlines)
    outline.draw(path)
    outline.draw(bounds)
    _, bottom, right, top = map(round, bounds.bounds)
    return {"width": max(outline.width, right), "height": top, "depth": -bottom, "path": path.getCommands()}


faces = {"upright": {c: glyph(c) for c in UPRIGHT}, "italic": {c: glyph(italic(c)) for c in ITALIC}}
with open("src/formats/picture/glyphs.json", "w", encoding="utf-8") as file:
    json.dump(faces, file, ensure_ascii=False, indent=2)
    file.write("\n")
