"""Prints the largest stress and deflection in the tables that CalculiX has written to job.dat."""
import math, re

results = open("job.dat").read()


def rows(title):
    return [line.split() for line in re.search(title + r".*\n\n((?:.+\n)+)", results)[1].splitlines()]


def mises(xx, yy, zz, xy, xz, yz):
    return math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + xz**2 + yz**2))


print("stress =", max(mises(*map(float, row[2:8])) for row in rows("stresses")))
print("deflection =", max(math.hypot(*map(float, row[1:4])) for row in rows("displacements")))
