#!/usr/bin/env python3
"""Derives every coefficient in dev.tailwise.special and writes Coefficients.java and LogTable.java.

usage: python3 core/src/main/python/coefficients.py && mvn spotless:apply        (needs mpmath)
"""
from fractions import Fraction
from pathlib import Path

import mpmath as mp

mp.mp.dps = 220
PACKAGE = Path(__file__).resolve().parent.parent / "java/dev/tailwise/special"
HEADER = "// Written by core/src/main/python/coefficients.py. Change the script, not this file.\npackage dev.tailwise.special;\n"


def rational(f, points, top, bottom):
    """Near-minimax P/Q in relative error: linearised least squares, reweighted as Lawson (1961) does."""
    values = [f(x) for x in points]
    weights, denominators = [mp.mpf(1)] * len(points), [mp.mpf(1)] * len(points)
    for sweep in range(12):
        rows, right = [], []
        for x, y, w, q in zip(points, values, weights, denominators):
            scale = mp.sqrt(w) / (y * q)
            rows.append([scale * x**k for k in range(top + 1)] + [-scale * y * x**k for k in range(1, bottom + 1)])
            right.append(scale * y)
        columns = list(zip(*rows))
        found = list(mp.lu_solve(mp.matrix([[mp.fdot(u, v) for v in columns] for u in columns]),
                                 mp.matrix([mp.fdot(u, right) for u in columns])))
        p, q = found[:top + 1], [mp.mpf(1)] + found[top + 1:]
        denominators = [mp.polyval(q[::-1], x) for x in points]
        errors = [abs(mp.polyval(p[::-1], x) / d / y - 1) for x, y, d in zip(points, values, denominators)]
        if sweep >= 5:
            weights = [w * e / max(errors) for w, e in zip(weights, errors)]
    assert max(errors) < 5e-17 and min(denominators) > 0, mp.nstr(max(errors), 3)
    return p, q, max(errors)


def nodes(low, high, count=100):
    return [low + (high - low) * mp.sin(mp.pi * (k + 0.5) / (2 * count))**2 for k in range(count)]


def scaled_normal_tail(z):
    return mp.ncdf(-z) * mp.exp(z * z / 2)


def central_quantile(r):
    q = mp.sqrt(mp.mpf(0.1875) - r)
    return mp.sqrt(2) * mp.erfinv(2 * q) / q


def tail_quantile(t):
    r = t + 1.5
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z)) + r * r, mp.sqrt(2 * r * r - mp.log(4 * mp.pi * r * r) + 1))


def stirling_ratio(t):
    a = 1 / t
    return mp.exp((a + 0.5) * mp.log(a) - a - mp.loggamma(a + 1))


def uniform_expansion(order):
    """Taylor coefficients of z/w, where w w' = z (1 + alpha w - beta w²); each is {power of beta: rational}."""
    def add(total, u, v, factor, shift=0):
        for i, c in u.items():
            for j, d in v.items():
                total[i + j + shift] = total.get(i + j + shift, 0) + factor * c * d

    one = {0: Fraction(1)}
    w = [{}, one]
    for k in range(2, order + 2):
        total = {}
        add(total, w[k - 1], one, Fraction(1, k + 1))
        for i in range(1, k - 1):
            add(total, w[i], w[k - 1 - i], Fraction(-1, k + 1), shift=1)
        for i in range(2, k):
            add(total, w[i], w[k + 1 - i], Fraction(-1, 2))
        w.append(total)
    f = [one]
    for k in range(1, order + 1):
        total = {}
        for i in range(1, k + 1):
            add(total, w[i + 1], f[k - i], -1)
        f.append(total)
    return [[row.get(j, 0) for j in range(k // 2 + 1)] for k, row in enumerate(f)]


def student_expansion(count):
    """Taylor coefficients of (sinh(s/2) / (s/2))^(-1/2) in s², by J. C. P. Miller's rule for a power."""
    base = [1 / (mp.factorial(2 * k + 1) * 4**k) for k in range(count)]
    power = [mp.mpf(1)]
    for k in range(1, count):
        power.append(sum((mp.mpf(j) / 2 - k) * base[j] * power[k - j] for j in range(1, k + 1)) / k)
    return power


def literals(values):
    return ", ".join(float(v).hex() if v else "0" for v in values)


def array(name, doc, values):
    return f"\n  /** {doc} */\n  static final double[] {name} = {{{literals(values)}}};\n"


def fitted(name, doc, f, points, top, bottom):
    p, q, error = rational(f, points, top, bottom)
    return (f"\n  /** {doc} Relative error {float(error):.0e}. */\n  static final Rational {name} = "
            f"new Rational(new double[] {{{literals(p)}}}, new double[] {{{literals(q)}}});\n")


def coefficients():
    rows = ", ".join(f"{{{literals(row)}}}" for row in uniform_expansion(16))
    return "".join([
        HEADER, "\n/** Coefficients of the approximations and expansions, lowest power first. */\nfinal class Coefficients {",
        fitted("SCALED_NORMAL_TAIL", "P(Z &gt; z) exp(z²/2) for z ≥ 0.", scaled_normal_tail,
               [4 * t / (1 - t) for t in nodes(0, 1)], 10, 11),
        fitted("CENTRAL_NORMAL_QUANTILE", "The normal quantile of 1/2 + q, over q, in 3/16 − q² for |q| ≤ 0.425.",
               central_quantile, nodes(mp.mpf(0.1875) - mp.mpf(0.425)**2, mp.mpf(0.1875)), 8, 7),
        fitted("TAIL_NORMAL_QUANTILE", "The upper normal quantile of p, in √(−log p) − 3/2 for 4.9e-324 ≤ p ≤ 0.075.",
               tail_quantile, [mp.exp(t) - 1.5 for t in nodes(mp.log(1.6), mp.log(27.3))], 12, 11),
        fitted("STIRLING_RATIO", "√a a^a exp(−a) / Γ(a + 1), in 1/a for a ≥ 1/2.", stirling_ratio,
               [t / (1 - t) for t in nodes(0, mp.mpf(2) / 3)], 9, 9),
        fitted("LOG_GAMMA", "log Γ(1 + a) / (a (a − 1)) for 0 ≤ a ≤ 1.", lambda a: mp.loggamma(1 + a) / (a * (a - 1)),
               nodes(0, 1), 6, 6),
        array("STIRLING_SERIES", "B(2k) / (2k (2k − 1)) for k = 1, 2, …, with B the Bernoulli numbers.",
              [mp.bernoulli(2 * k) / (2 * k * (2 * k - 1)) for k in range(1, 11)]),
        array("RECIPROCAL_GAMMA", "1 / Γ(k/2 + 1) for k = 0, 1, ….", [mp.rgamma(mp.mpf(k) / 2 + 1) for k in range(59)]),
        array("STUDENT_EXPANSION", "The Taylor series of √((s/2) / sinh(s/2)) in s².", student_expansion(16)),
        "\n  /** Row k, column j: the coefficient of α^(k − 2j) β^j ζ^k in ζ/w; see {@link UniformExpansion}. */\n",
        f"  static final double[][] UNIFORM_EXPANSION = {{{rows}}};\n",
        "\n  private Coefficients() {}\n}\n"])


def log_table():
    rows = []
    for i in range(129):
        reciprocal = 128 / (128 + i)
        log = -mp.log(reciprocal)
        head = mp.nint(log * 2**42) / 2**42
        rows.append("    " + ", ".join(float(v).hex() for v in (reciprocal, head, log - head)) + ",\n")
    return "".join([
        HEADER, "\n/** The table behind {@link SplitLog}. */\nfinal class LogTable {\n",
        "  /** Row i: the double r nearest 128 / (128 + i); −log r to a multiple of 2^−42; the rest of −log r. */\n",
        "  static final double[] ROWS = {\n", *rows, "  };\n\n  private LogTable() {}\n}\n"])


if __name__ == "__main__":
    (PACKAGE / "LogTable.java").write_text(log_table(), encoding="utf-8")
    (PACKAGE / "Coefficients.java").write_text(coefficients(), encoding="utf-8")
