"""Writes the coordinates of one section to section.dat. The variables come as JSON on standard input."""
import json, math, sys

v = json.load(sys.stdin)
with open("section.dat", "w") as section:
    print("section", file=section)
    for i in range(-50, 51):  # from the tail over the top to the nose, and back below
        x = (1 - math.cos(math.pi * i / 50)) / 2
        side, gap = ("upper", 0.001) if i < 0 else ("lower", -0.001)
        weight = v[side + "_nose"] * (1 - x) ** 2 + v[side + "_mid"] * 2 * x * (1 - x) + v[side + "_tail"] * x * x
        print(x, math.sqrt(x) * (1 - x) * weight + gap * x, file=section)
