// JavaScript engines disagree in the last bit of Math.sin and the like, and one bit is enough to
// desync two players' worlds. These use only + - * / and sqrt, on which all engines agree.
// Each reduces its argument to a small range, and sums a Taylor series there.

const HALF_PI = Math.PI / 2;
// π/2 in two parts (Cody-Waite reduction), so that subtracting a multiple of it loses nothing.
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_LOW = 6.077100506506192e-11;

export function sin(radians: number): number {
  return sineFromQuadrant(radians, 0);
}

export function cos(radians: number): number {
  return sineFromQuadrant(radians, 1);
}

export function tan(radians: number): number {
  return sin(radians) / cos(radians);
}

/** sin(radians + shift · π/2). */
function sineFromQuadrant(radians: number, shift: number): number {
  const quarters = Math.round(radians / HALF_PI);
  const x = radians - quarters * HALF_PI_HIGH - quarters * HALF_PI_LOW;
  const quadrant = (quarters + shift) & 3;
  const value = quadrant & 1 ? smallCosine(x * x) : x * smallSineOverX(x * x);
  return quadrant & 2 ? -value : value;
}

// In these two series, `s` is x².

function smallSineOverX(s: number): number {
  const tail = 1 / 362880 - s * (1 / 39916800 - s * (1 / 6227020800 - s * (1 / 1307674368000)));
  return 1 - s * (1 / 6 - s * (1 / 120 - s * (1 / 5040 - s * tail)));
}

function smallCosine(s: number): number {
  const tail = 1 / 40320 - s * (1 / 3628800 - s * (1 / 479001600 - s * (1 / 87178291200)));
  return 1 - s * (1 / 2 - s * (1 / 24 - s * (1 / 720 - s * tail)));
}

export function atan(ratio: number): number {
  if (ratio > 1) return HALF_PI - atan(1 / ratio);
  if (ratio < -1) return -HALF_PI - atan(1 / ratio);
  // Halving the angle twice makes the series converge in a few terms.
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  return 4 * oddSeries(quarter, -quarter * quarter);
}

export function atan2(y: number, x: number): number {
  if (x === 0) return Math.sign(y) * HALF_PI;
  if (x > 0) return atan(y / x);
  return atan(y / x) + (y < 0 ? -Math.PI : Math.PI);
}

export function acos(cosine: number): number {
  return atan2(Math.sqrt((1 - cosine) * (1 + cosine)), cosine);
}

export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * Math.LN2;
  let sum = 1;
  for (let n = 13; n > 0; n--) sum = 1 + (sum * rest) / n;
  return sum * wholePower(2, doublings);
}

export function log(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : Number.NaN;
  if (x === Infinity) return x;
  let mantissa = x;
  let doublings = 0;
  for (; mantissa > Math.SQRT2; doublings++) mantissa /= 2;
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2;
  const t = (mantissa - 1) / (mantissa + 1);
  return doublings * Math.LN2 + 2 * oddSeries(t, t * t);
}

export function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 1024) return wholePower(base, exponent);
  return exp(exponent * log(base));
}

/** x·(1 + s/3 + s²/5 + …), the series behind both atan and log. */
function oddSeries(x: number, s: number): number {
  let sum = 0;
  for (let n = 23; n > 0; n -= 2) sum = 1 / n + s * sum;
  return x * sum;
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  let square = base;
  for (let bits = Math.abs(exponent); bits > 0; bits >>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}
