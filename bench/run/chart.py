"""Draws the time of one call for each technique, as bars in SVG."""

COLOURS = {True: ("#8fbbe3", "#1668b4"), False: ("#e8b197", "#c4511a")}  # by whether it is Lineage; sorted, then random
LEFT, WIDTH, ROW = 200, 380, 34


def draw(title, rows):
    """Each row has a name, and the nanoseconds of a call in sorted and in random order."""
    scale = WIDTH / max(max(times) for _, *times in rows)
    height = 44 + ROW * len(rows)
    parts = [f'<rect width="680" height="{height}" fill="white"/>', f'<text x="10" y="18">{title}</text>']
    for number, (name, *times) in enumerate(rows):
        top = 36 + ROW * number
        parts.append(f'<text x="{LEFT - 8}" y="{top + 18}" text-anchor="end">{name}</text>')
        for y, time, colour, order in zip((top, top + 14), times, COLOURS[name.startswith("Lineage")], (" sorted", " random")):
            parts += [f'<rect x="{LEFT}" y="{y}" width="{time * scale:.1f}" height="13" fill="{colour}"/>',
                      f'<text x="{LEFT + 4 + time * scale:.1f}" y="{y + 11}" font-size="11">{time:.1f} ns{order * (number == 0)}</text>']
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="680" height="{height}" font-family="sans-serif" font-size="13">\n'
            + "\n".join(parts) + "\n</svg>\n")
