"""Draws compile time against the number of leaves, on logarithmic axes, as SVG."""

import math

COLOURS = {"Lineage": "#1668b4", "std::visit": "#c4511a"}


def across(leaves):
    return round(70 + 530 * math.log(leaves / 10) / math.log(40), 1)


def down(seconds):
    return round(310 - 280 * math.log(seconds / 0.1) / math.log(400), 1)


def label(x, y, words, anchor="middle"):
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'


def draw(series):
    """`series` maps (library, compiler) to [(leaves, seconds)]."""
    parts = ['<rect width="640" height="360" fill="white"/>', label(335, 350, "concrete classes"),
             label(70, 18, "Time to compile one two-argument generic at -O2", "start")]
    for seconds in (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 40):
        parts += [f'<path d="M70 {down(seconds)}H600" stroke="#ddd"/>', label(62, down(seconds) + 4, f"{seconds} s", "end")]
    parts += [label(across(leaves), 330, leaves) for leaves in (10, 20, 40, 100, 200, 400)]
    first_compiler = next(iter(series))[1]
    for row, ((library, compiler), points) in enumerate(series.items()):
        dashes = "" if compiler == first_compiler else ' stroke-dasharray="6 4"'
        style = f'fill="none" stroke="{COLOURS[library]}" stroke-width="2"{dashes}'
        line = " ".join(f"{across(leaves)},{down(seconds)}" for leaves, seconds in points)
        parts += [f'<polyline points="{line}" {style}/>', f'<path d="M400 {50 + 18 * row}h30" {style}/>',
                  label(438, 54 + 18 * row, f"{library}, {compiler}", "start")]
    return ('<svg xmlns="http://www.w3.org/2000/svg" width="640" height="360" font-family="sans-serif" font-size="13">\n'
            + "\n".join(parts) + "\n</svg>\n")
