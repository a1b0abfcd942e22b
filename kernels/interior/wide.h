// Numbers as the sum of two floats, good to about 2^-45. Near the optimum Newton's matrix holds
// terms of both 1/κ and κ, and one float would lose the second.

typedef struct {
  float high;
  float low;
} Wide;

FUNCTION Wide wide(float value) {
  const Wide result = {value, 0.0f};
  return result;
}

FUNCTION Wide negated(Wide value) {
  const Wide result = {-value.high, -value.low};
  return result;
}

// Adds to a running sum, whose low part collects the rounding errors until it is settled.
FUNCTION Wide plus(Wide sum, Wide term) {
  const float high = sum.high + term.high;
  const float taken = high - sum.high;
  const float error = (sum.high - (high - taken)) + (term.high - taken);
  const Wide result = {high, sum.low + (term.low + error)};
  return result;
}

FUNCTION Wide minus(Wide sum, Wide term) { return plus(sum, negated(term)); }

// A sum must be settled before it is multiplied.
FUNCTION Wide settled(Wide sum) { return plus(wide(sum.high), wide(sum.low)); }

FUNCTION float rounded(Wide value) { return value.high + value.low; }

// A plain product could be fused with the sum that takes it, whose error would then be wrong.
FUNCTION float unfused(float a, float b) { return fma(a, b, 0.0f); }

FUNCTION Wide product(float a, float b) {
  const float high = unfused(a, b);
  const Wide result = {high, fma(a, b, -high)};
  return result;
}

FUNCTION Wide times(Wide a, Wide b) {
  Wide result = product(a.high, b.high);
  result.low = fma(a.high, b.low, fma(a.low, b.high, result.low));
  return result;
}

// One Newton step makes up for a division that is a few ulp off.
FUNCTION Wide reciprocal(Wide value) {
  const float guess = 1.0f / value.high;
  const float error = fma(-value.low, guess, fma(-value.high, guess, 1.0f));
  const Wide result = {guess, guess * fma(error, error, error)};
  return result;
}
