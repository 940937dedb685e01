#!/usr/bin/env python3
"""Writes reference values for the discrete, noncentral and studentized distributions.

usage: more_reference.py [ROWS [SEED [NAME...]]] > table.tsv        (ROWS for each distribution)

The defaults give core/src/test/resources/dev/tailwise/distribution/more.tsv, in about six minutes.
Needs gmpy2 and mpmath. The methods are plain and slow
on purpose: every term of a sum, and fixed fine grids for integrals, in 160-bit arithmetic.
"""
import math
import random
import sys
from collections import Counter
from functools import lru_cache

import gmpy2
import mpmath
from gmpy2 import erfc, exp, expm1, log, log1p, mpfr, sqrt
from mpmath.calculus.quadrature import GaussLegendre

gmpy2.get_context().precision = mpmath.mp.prec = 160
TINY, ONE = mpfr("1e-30"), mpfr(1)
ROOT_2, ROOT_2PI = sqrt(mpfr(2)), sqrt(2 * gmpy2.const_pi())
GAUSS = [(mpfr(str(x)), mpfr(str(w))) for x, w in GaussLegendre(mpmath.mp).calc_nodes(4, 160)]


def lgamma(x): return gmpy2.lgamma(mpfr(x))[0]
def log_choose(n, k): return lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1)
def phi(z): return exp(-z * z / 2) / ROOT_2PI
def upper(z): return erfc(z / ROOT_2) / 2


# Each distribution returns (lower tail, upper tail, density). Only the smaller tail is used.

def discrete(k, mass, ratio, first, last, limit=0):
    """ratio(j) is mass(j + 1) / mass(j), and tends to limit."""
    def run(step):
        j, term, total = k, mass, mass if step < 0 else 0
        while first <= j + step <= last and term > TINY * total * (1 - limit):
            term = term * ratio(j) if step > 0 else term / ratio(j - 1)
            total, j = total + term, j + step
        return total
    if ratio(k) > 1 or k < 1000:
        lower = run(-1)
        if lower < 0.999:
            return lower, 1 - lower, mass
    tail = run(1)
    return 1 - tail, tail, mass


def binomial(n, p, k):
    p = mpfr(p)
    mass = exp(log_choose(n, k) + k * log(p) + (n - k) * log1p(-p))
    return discrete(k, mass, lambda j: (n - j) * p / ((j + 1) * (1 - p)), 0, n)


def poisson(mean, k):
    mean = mpfr(mean)
    return discrete(k, exp(k * log(mean) - mean - lgamma(k + 1)), lambda j: mean / (j + 1), 0, math.inf)


def negbinomial(r, p, k):
    r, p = mpfr(r), mpfr(p)
    mass = exp(log_choose(r + k - 1, k) + r * log(p) + k * log1p(-p))
    return discrete(k, mass, lambda j: (r + j) * (1 - p) / (j + 1), 0, math.inf, 1 - p)


def hypergeometric(total, good, draws, k):
    rest = total - good - draws
    mass = exp(log_choose(good, k) + log_choose(total - good, draws - k) - log_choose(total, draws))
    return discrete(k, mass, lambda j: mpfr((good - j) * (draws - j)) / ((j + 1) * (rest + j + 1)),
                    max(0, -rest), min(good, draws))


def series(ratio):
    term, total, i = ONE, ONE, 0
    while term > TINY * TINY * total:
        term, i = term * ratio(i), i + 1
        total += term
    return total


def fraction(term):
    """1 / (1 + term(1) / (1 + term(2) / ...)), by Lentz's method."""
    value, c, d, i, calm = ONE, ONE, mpfr(0), 0, 0
    while calm < 2:
        i += 1
        t = term(i)
        c, d = 1 + t / c, 1 / (1 + t * d)
        value *= c * d
        calm = calm + 1 if abs(c * d - 1) < 1e-40 else 0
    return 1 / value


def gamma_tails(a, x):
    front = exp(a * log(x) - x - lgamma(a))
    if x < a + 10:
        p = front / a * series(lambda i: x / (a + i + 1))
        return p, 1 - p
    q = front / (x + 1 - a) * fraction(lambda i: i * (a - i) / ((x + 2 * i - 1 - a) * (x + 2 * i + 1 - a)))
    return 1 - q, q


def beta_tails(a, b, x, y):
    if x > (a + 1) / (a + b + 2):
        return beta_tails(b, a, y, x)[::-1]
    def term(i):
        m = i // 2
        return (-(a + m) * (a + b + m) if i % 2 else m * (b - m)) * x / ((a + i - 1) * (a + i))
    p = exp(a * log(x) + b * log(y) + lgamma(a + b) - lgamma(a + 1) - lgamma(b)) * fraction(term)
    return p, 1 - p


def poisson_mixture(mean, peak, a, tails, log_step, ratio):
    """Component j has shape a + j; its lower tail exceeds the next one's by exp(log_step(shape))."""
    low, high = sorted((float(mean), float(peak)))
    first, last = max(0, int(low - 13 * low ** 0.5 - 40)), int(high + 13 * high ** 0.5 + 60)
    weights = [exp(first * log(mean) - mean - lgamma(first + 1))]
    steps = [exp(log_step(a + first))]
    for j in range(first, last):
        weights.append(weights[-1] * mean / (j + 1))
        steps.append(steps[-1] * ratio(a + j))
    p, q, cdf, sf = tails(a + last + 1)[0], tails(a + first)[1], 0, 0
    for weight, step in zip(weights, steps):
        sf, q = sf + weight * q, q + step
    for weight, step in zip(weights[::-1], steps[::-1]):
        p += step
        cdf += weight * p
    return cdf, sf, sum(w * s * (a + j) for j, (w, s) in enumerate(zip(weights, steps), first))


def ncchisq(df, nc, x):
    a, mean, h = mpfr(df) / 2, mpfr(nc) / 2, mpfr(x) / 2
    cdf, sf, slope = poisson_mixture(mean, (sqrt(a * a + 4 * mean * h) - a) / 2, a, lambda s: gamma_tails(s, h),
                                     lambda s: s * log(h) - h - lgamma(s + 1), lambda s: h / (s + 1))
    return cdf, sf, slope / x


def ncf(df1, df2, nc, f):
    a, b, mean = mpfr(df1) / 2, mpfr(df2) / 2, mpfr(nc) / 2
    x, y = a * f / (a * f + b), b / (a * f + b)
    peak = (sqrt((a - mean * x) ** 2 + 4 * mean * x * (a + b)) - a + mean * x) / 2
    cdf, sf, slope = poisson_mixture(
        mean, peak, a, lambda s: beta_tails(s, b, x, y),
        lambda s: s * log(x) + b * log(y) + lgamma(s + b) - lgamma(s + 1) - lgamma(b), lambda s: x * (s + b) / (s + 1))
    return cdf, sf, slope / f


def scale_density(df):
    """The density of log S, where df S^2 is chi-square."""
    a = mpfr(df) / 2
    constant = log(mpfr(2)) + a * log(a) - lgamma(a)
    return lambda u: exp(constant + a * (2 * u - exp(2 * u)))


def nct(df, nc, t):
    df, nc, t = mpfr(df), mpfr(nc), mpfr(t)
    weight, square = scale_density(df), df + t * t
    peak = (t * nc + sqrt((t * nc) ** 2 + 4 * square * (df + 1))) / (2 * square)
    width = 1 / sqrt(square * peak * peak + df + 1)
    cuts = {centre + side * width * 1.5 ** i
            for centre in (0, log(peak)) for side in (-1, 1) for i in range(-2, 70)}
    cuts = sorted(u for u in cuts if min(0, log(peak)) - 1 - 90 / df - 20 / sqrt(df) < u < max(0, log(peak)) + 6)
    sums = [0, 0, 0]
    for left, right in zip(cuts, cuts[1:]):
        for node, w in GAUSS:
            u = (left + right + node * (right - left)) / 2
            w, z = w * (right - left) / 2 * weight(u), t * exp(u) - nc
            small = upper(abs(z))
            tails = (1 - small, small) if z > 0 else (small, 1 - small)
            sums = [s + w * v for s, v in zip(sums, (*tails, exp(u) * phi(z)))]
    return sums


@lru_cache(None)
def normal_at(z): return phi(z), upper(z)


@lru_cache(None)
def normal_range(k, w):
    if w > 45:  # Bonferroni's bound is then exact to 60 digits
        return ONE, k * (k - 1) * upper(w / ROOT_2), k * (k - 1) * phi(w / ROOT_2) / ROOT_2
    if w < 1e-12:
        cdf = sqrt(mpfr(k)) * (w / ROOT_2PI) ** (k - 1)
        return cdf, 1 - cdf, (k - 1) * cdf / w
    step = 2.0 ** -math.ceil(math.log2(2 * math.sqrt(k + 10)))
    step = max(step, 1 / 32) if w > 5 else step
    cdf = sf = density = 0
    for i in range(int((-w / 2 - 10) / step), int(9 / step)):
        z = mpfr(i * step)
        (f, q), r = normal_at(z), upper(z + w)
        if q > r:
            cdf += f * (q - r) ** (k - 1)
            sf -= f * q ** (k - 1) * expm1((k - 1) * log1p(-r / q))
            density += (k - 1) * f * phi(z + w) * (q - r) ** (k - 2)
    return k * step * cdf, k * step * sf, k * step * density


@lru_cache(None)
def normal_dunnett(sizes, w):
    groups = [(sqrt(mpfr(n) / (n + sizes[0])), sqrt(mpfr(sizes[0]) / (n + sizes[0])), times)
              for n, times in Counter(sizes[1:]).items()]
    m = len(sizes) - 1
    if w < 1e-12:
        cdf = normal_dunnett(sizes, mpfr(1e-12))[0] * (w / 1e-12) ** m
        return cdf, 1 - cdf, m * cdf / w
    step = 0.45 / sqrt(1 + sum(times * (l / s) ** 2 for l, s, times in groups))
    cdf = sf = density = 0
    for i in range(int((w + 10) / step)):
        z, log_inside, hazard = (i + 0.5) * step, 0, 0
        for l, s, times in groups:
            near, far = (w - l * z) / s, (w + l * z) / s
            if near > 0:
                log_p = log1p(-upper(near) - upper(far))
            else:
                log_p = log(upper(-near) - upper(far))
            log_inside += times * log_p
            hazard += times * (phi(near) + phi(far)) / s / exp(log_p)
        f = 2 * step * phi(z)
        cdf, sf = cdf + f * exp(log_inside), sf - f * expm1(log_inside)
        density += f * exp(log_inside) * hazard
    return cdf, sf, density


def studentized(numerator, count, df, x):
    """The trapezoidal rule in log w, from where w / x is a likely S, until the terms vanish."""
    if df == math.inf:
        return numerator(mpfr(x))
    weight, shift = scale_density(df), log(mpfr(x))
    step = 2.0 ** -math.ceil(math.log2(2.2 * math.sqrt(df + min(count, 200) + 30)))
    def terms(i):
        u = mpfr(i * step)
        cdf, sf, density = numerator(exp(u))
        return [step * weight(u - shift) * v for v in (cdf, sf, density * exp(u) / x)]
    upper_side = numerator(mpfr(min(x, 40)))[1] < 0.5
    start = round((shift - (log1p(x * x / df / (2 if count > 1 else 1)) / 2 if upper_side else 0)) / step)
    sums, needed = terms(start), (1, 2) if upper_side else (0, 2)
    for direction in (-1, 1):
        i = start + direction
        while True:
            more = terms(i)
            sums, i = [s + t for s, t in zip(sums, more)], i + direction
            if all(more[j] < 1e-21 * sums[j] for j in needed):
                break
    return (1 - sums[1], sums[1], sums[2]) if upper_side else (sums[0], 1 - sums[0], sums[2])


@lru_cache(None)
def normal_dunnett1(sizes, w):
    """The largest signed difference: the trapezoidal rule over the control, outwards from a likely value."""
    groups = [(sqrt(mpfr(n) / (n + sizes[0])), sqrt(mpfr(sizes[0]) / (n + sizes[0])), times)
              for n, times in Counter(sizes[1:]).items()]
    precision = 1 + sum(times * (l / s) ** 2 for l, s, times in groups)
    step = 0.45 / sqrt(precision)
    centre = min(w, 0) * sum(times * l / s ** 2 for l, s, times in groups) / precision
    sums = [0, 0, 0]
    for direction in (-1, 1):
        z = centre + direction * step / 2
        while True:
            log_below, hazard = 0, 0
            for l, s, times in groups:
                edge = (w - l * z) / s
                log_p = log1p(-upper(edge)) if edge > 0 else log(upper(-edge))
                log_below += times * log_p
                hazard += times * phi(edge) / s / exp(log_p)
            terms = [step * phi(z) * v for v in (exp(log_below), -expm1(log_below), exp(log_below) * hazard)]
            sums = [a + b for a, b in zip(sums, terms)]
            if terms[0] < TINY * sums[0] and (w < 0 or not -10 < z < w + 10):
                break
            z += direction * step
    return (sums[0], 1 - sums[0], sums[2]) if w < 0 else sums


def dunnett1(df, *rest):
    """The trapezoidal rule in log |w|, from where w / x is a likely S, until the terms vanish."""
    sizes, x = rest[:-1], mpfr(rest[-1])
    if df == math.inf:
        return normal_dunnett1(sizes, x)
    weight, shift = scale_density(df), log(abs(x))
    step = 2.0 ** -math.ceil(math.log2(2.2 * math.sqrt(df + len(sizes) + 30)))
    side = int(x > 0 and normal_dunnett1(sizes, min(x, 40))[1] < 0.5)
    start, tail, density = round((shift - log1p(x * x / df) / 2) / step), 0, 0
    for direction in (-1, 1):
        i = start + (direction > 0)
        while True:
            u = mpfr(i * step)
            values = normal_dunnett1(sizes, gmpy2.sign(x) * exp(max(u, -60)))
            more = step * weight(u - shift) * values[side], step * weight(u - shift) * values[2] * exp(u - shift)
            tail, density, i = tail + more[0], density + more[1], i + direction
            if more[0] < 1e-21 * tail and more[1] < 1e-21 * density:
                break
    return (1 - tail, tail, density) if side else (tail, 1 - tail, density)


def range_(k, df, x): return studentized(lambda w: normal_range(k, w), k, df, x)
def dunnett(df, *rest): return studentized(lambda w: normal_dunnett(rest[:-1], w), len(rest) - 2, df, rest[-1])


def between(low, high): return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.6g}")
def score(): return random.choice((-1, 1)) * random.uniform(0, random.choice((2, 8, 38, 70)))
def chance(): return random.choice((between(1e-9, 0.5), 1 - between(1e-9, 0.5), between(0.05, 0.95)))
def size(high): return between(0.1, random.choice((30, 1000, high)))
def count(mean, variance, first, last): return max(first, min(last, round(mean + score() * (variance + 0.3) ** 0.5)))
def positive(centre, spread): return centre * math.exp(max(-200, min(200, score() * spread)))


def draw(name):
    """The parameters of a distribution, then a point from its centre to far out in a tail."""
    if name == "binomial":
        n, p = 1 + int(size(2e9)), chance()
        return n, p, count(n * p, n * p * (1 - p), 0, n - 1)
    if name == "poisson":
        mean = size(1e9)
        return mean, count(mean, mean, 0, math.inf)
    if name == "negbinomial":
        r, p = size(1e6), random.choice((between(0.005, 0.9), 1 - between(1e-9, 0.5)))
        return r, p, count(r * (1 - p) / p, r * (1 - p) / p / p, 0, math.inf)
    if name == "hypergeometric":
        total = 2 + int(between(1, random.choice((1e3, 1e6, 2e9, 1e11))))
        good, draws = (min(total - 1, 1 + int(total * random.choice((chance(), random.random())))) for _ in "ab")
        mean = good * draws / total
        variance = mean * (1 - good / total) * (1 - draws / total)
        return total, good, draws, count(mean, variance, max(0, good + draws - total), min(good, draws) - 1)
    if name == "ncchisq":
        df, nc = size(1e9), size(1e8) / 10
        root = math.sqrt(df + nc) + score() * math.sqrt((df / 2 + nc) / (df + nc))
        return df, nc, root * root if root > 0 else between(1e-30, 1)
    if name == "ncf":
        df1, df2, nc = size(1e9), size(1e9), size(1e7) / 10
        return df1, df2, nc, positive(1 + nc / df1, math.sqrt(2 / df2 + 2 / (df1 + nc / 2)))
    if name == "nct":
        df, nc = size(1e9), random.choice((-1, 1)) * size(1e6) / 10
        t = positive(nc, min(3, 1 / math.sqrt(2 * df))) + score()
        return df, nc, t
    df = random.choice((between(0.5, 5), between(2, 100), between(2, 100), between(100, 1e6), math.inf))
    x = random.choice((between(0.01, 3), between(2, 8), between(5, 60), between(5, 1e4 if df < 300 else 70)))
    if name == "range":
        return random.choice((2, 3, 5, 10, 30, 100, 500)), df, x
    if name == "dunnett1":
        x *= random.choice((-1, 1))
    return df, *random.choice(((10, 10, 10), (20, 3, 7, 12), (2, 5, 40), (50, 2, 2, 2, 9, 9, 9), (6, *[4] * 20))), x


def main(rows=None, seed=1, *names):
    methods = {f.__name__.rstrip("_"): f for f in
               (binomial, poisson, negbinomial, hypergeometric, ncchisq, ncf, nct, range_, dunnett, dunnett1)}
    print("name\tparameters\tx\tcdf\tsf\tdensity\tlog_cdf\tlog_sf\tlog_density")
    for name in names or methods:
        random.seed(f"{seed} {name}")
        for _ in range(int(rows or {"range": 50, "dunnett": 30, "dunnett1": 40}.get(name, 100))):
            *parameters, x = draw(name)
            cdf, sf, density = methods[name](*parameters, x)
            if min(cdf, sf, density) <= 0:  # below even MPFR's range
                continue
            cdf, sf, log_cdf, log_sf = ((cdf, 1 - cdf, log(cdf), log1p(-cdf)) if cdf < sf
                                        else (1 - sf, sf, log1p(-sf), log(sf)))
            values = (f"{v:.18g}" for v in (cdf, sf, density, log_cdf, log_sf, log(density)))
            print(name, ",".join(map(repr, parameters)).replace("inf", "Infinity"), repr(x), *values, sep="\t", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
