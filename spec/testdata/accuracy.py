"""Writes the cases of accuracy_test.go, with their values by mpmath.

    python3 accuracy.py SEED COUNT > FILE

COUNT is the number of cases for each form, with real arguments and again with
complex ones. A line holds a form, its x if it has one, its y, and the value.
"""

import math
import random
import sys

import mpmath
from mpmath import exp, fabs, j, log, mp, mpc, mpf, pi, sqrt


def arcsin(y):
    return -j * log(j * y + sqrt(1 - y * y))


def artanh(y):
    return log((1 + y) / (1 - y)) / 2


def arcosh_leg(y):
    return sqrt(y + 1) * sqrt(y - 1)


def out_of(x, y):
    return mpmath.gammaprod([y + 1], [x + 1, y - x + 1])


# The formulas are those of the entries, which fix the side of each branch cut.
FORMS = {
    "x+y": lambda x, y: x + y,
    "x-y": lambda x, y: x - y,
    "x*y": lambda x, y: x * y,
    "x%y": lambda x, y: x / y,
    "%y": lambda y: 1 / y,
    "+y": mpmath.conj,
    "*y": mpmath.sign,
    "|y": fabs,
    "^y": exp,
    "^.y": log,
    "x^.y": lambda x, y: log(y) / log(x),
    "^:y": sqrt,
    "x^:y": lambda x, y: exp(log(y) * mpf(1 / float(x))),  # the entry rounds %x
    "x^y": lambda x, y: exp(y * log(x)),
    "!y": mpmath.factorial,
    "x!y": out_of,
    "o.y": lambda y: pi * y,
    "0 o.y": lambda y: sqrt(1 - y * y),
    "1 o.y": mpmath.sin,
    "2 o.y": mpmath.cos,
    "3 o.y": mpmath.tan,
    "4 o.y": lambda y: sqrt(1 + y * y),
    "5 o.y": mpmath.sinh,
    "6 o.y": mpmath.cosh,
    "7 o.y": mpmath.tanh,
    "8 o.y": lambda y: sqrt(-1 - y * y),
    "12 o.y": mpmath.arg,
    "_1 o.y": arcsin,
    "_2 o.y": lambda y: pi / 2 - arcsin(y),
    "_3 o.y": lambda y: -j * artanh(j * y),
    "_4 o.y": arcosh_leg,
    "_5 o.y": lambda y: log(y + sqrt(1 + y * y)),
    "_6 o.y": lambda y: log(y + arcosh_leg(y)),
    "_7 o.y": artanh,
    "_12 o.y": lambda y: exp(j * y),
}


def magnitude(low, high):
    return math.ldexp(random.uniform(1, 2), random.randint(low, high))


def real():
    """A real number of any size, or one near a place where digits are easily lost."""
    nudge = 1 + random.choice([-1, 1]) * magnitude(-53, -2)
    return random.choice([-1, 1]) * random.choice([
        magnitude(-1074, 1023), magnitude(-1074, 1023),
        magnitude(-1074, -1015), magnitude(1020, 1023),
        magnitude(-70, 70), magnitude(-6, 10), magnitude(-2, 4),
        nudge, random.randint(1, 200) * nudge,
        random.randint(1, 3), random.randint(1, 200), random.randint(1, 400) / 2,
        random.getrandbits(random.randint(10, 63)) + 1,
        (random.getrandbits(random.randint(1, 40)) + 1) * math.pi / 2,
        random.uniform(700, 750),
    ])


def complex_():
    a, b, angle = real(), real(), random.uniform(-math.pi, math.pi)
    turn = complex(math.cos(angle), math.sin(angle))
    corner = complex(*(random.choice([-1, 1]) * magnitude(1022, 1023) for _ in "ab"))
    return random.choice([complex(a, b), complex(a, b), a * turn, a * turn, complex(0, b), turn, corner])


def arguments(form, pick):
    y = pick()
    if not form.startswith("x"):
        return [y]
    x = real() if form == "x^:y" else random.choice([pick, real])()
    if form == "x^y" and random.random() < 0.5:  # a result within range
        x, y = y, random.uniform(-750, 750) / (float(fabs(log(y))) or 1)
        y = random.choice([y, float(round(y)), y * random.choice([1, pick() / 1e3])])
    if form == "x!y" and random.random() < 0.25:
        x = y - x
    return [x, y]


def nearest(part):
    """The float nearest to part. mpmath's own conversion rounds subnormals twice."""
    if fabs(part) < mpf(2) ** -1022:
        return math.ldexp(int(mpmath.nint(mpmath.ldexp(part, 1074))) if fabs(part) > mpf(2) ** -1080 else 0, -1074)
    return float(part) if fabs(part) < mpf(2) ** 1025 else math.inf * int(mpmath.sign(part))


def value(function, args):
    """The value, or None at a pole. A part that changes with the precision is only noise."""
    sizes = [0] + [math.frexp(part)[1] for a in args for part in (a.real, a.imag)]
    bits = 200 + 4 * (max(sizes) - min(sizes))
    results = []
    for mp.prec in bits, bits + 100:
        try:
            results.append(mpc(function(*map(mpmath.mpmathify, args))))
        except (ZeroDivisionError, ValueError):
            return None
    rough, fine = results
    if not mpmath.isfinite(fine):
        return None
    parts = (rough.real, fine.real), (rough.imag, fine.imag)
    return complex(*(nearest(b) if fabs(a - b) <= fabs(b) / 2**60 else 0 for a, b in parts))


def spell(z):
    if isinstance(z, complex):
        return spell(z.real) + ("j" + spell(z.imag) if z.imag else "")
    if math.isfinite(z) and z == int(z) and abs(z) <= 2**63:
        z = int(z)  # in full, since a whole number is read exactly
    return repr(z).replace("inf", "_").replace("-", "_").replace("+", "")


def main(seed, count):
    print(f"# python3 accuracy.py {seed} {count}, with mpmath {mpmath.__version__}")
    for form, function in FORMS.items():
        random.seed(f"{seed} {form}")
        for pick in [real] * count + [complex_] * count:
            mp.prec = 53
            args = arguments(form, pick)
            if all(map(mpmath.isfinite, args)) and (z := value(function, args)) is not None:
                print(form, *map(spell, args + [z]), sep="\t")


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
