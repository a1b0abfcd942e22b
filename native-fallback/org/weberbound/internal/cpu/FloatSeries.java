package org.weberbound.internal.cpu;

/**
 * Powers and arcsines of floats by series, good to about 2⁻²¹. Unlike the JDK's, they give the same
 * bits in scalar and vector code, before and after the JIT, and vectorise on every processor.
 */
final class FloatSeries {
  /** asin(s) / s in s², for s ≤ 1/2. */
  static final float[] ARCSINE = {
    1f,
    1 / 6f,
    3 / 40f,
    5 / 112f,
    35 / 1152f,
    63 / 2816f,
    231 / 13312f,
    143 / 10240f,
    6435 / 557056f,
    12155 / 1245184f
  };

  /** artanh(s) / s in s², for |s| ≤ 0.172. */
  static final float[] ARTANH = {1f, 1 / 3f, 1 / 5f, 1 / 7f, 1 / 9f};

  /** exp(t), for |t| ≤ 0.347. */
  static final float[] EXP = {1f, 1f, 1 / 2f, 1 / 6f, 1 / 24f, 1 / 120f, 1 / 720f, 1 / 5040f};

  static final float HALF_PI = (float) (Math.PI / 2);
  static final float LN_2 = (float) Math.log(2);
  static final float TWO_OVER_LN_2 = (float) (2 / Math.log(2));

  /** Adding this rounds to a whole number and leaves that number in the low bits. */
  static final float WHOLE = 0x1.8p23f;

  static final int MANTISSA_BITS = 23;
  static final int HALF_ROOT_BITS = Float.floatToRawIntBits((float) Math.sqrt(0.5));

  /** Smaller powers are raised to 2 to this. */
  static final float LEAST_EXPONENT = -100;

  private FloatSeries() {}

  /** Past 1/2, asin s = π/2 − 2 asin √((1 − s) / 2). */
  static float arcsine(float sine) {
    float small = sine > 0.5f ? (float) Math.sqrt(sine * -0.5f + 0.5f) : sine;
    float angle = horner(ARCSINE, small * small) * small;
    return sine > 0.5f ? angle * -2 + HALF_PI : angle;
  }

  /** Returns the power of a base from 0 to 2, where 0 counts as 2⁻¹²⁷. */
  static float power(float base, float exponent) {
    int bits = Float.floatToRawIntBits(base);
    int scale = (bits - HALF_ROOT_BITS) >> MANTISSA_BITS;
    float mantissa = Float.intBitsToFloat(bits - (scale << MANTISSA_BITS));
    float ratio = (mantissa - 1) / (mantissa + 1);
    float logarithm = horner(ARTANH, ratio * ratio) * ratio * TWO_OVER_LN_2 + scale;
    float total = Math.max(logarithm * exponent, LEAST_EXPONENT);
    float rounded = total + WHOLE;
    float fraction = horner(EXP, (total - (rounded - WHOLE)) * LN_2);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(fraction) + (Float.floatToRawIntBits(rounded) << MANTISSA_BITS));
  }

  private static float horner(float[] coefficients, float argument) {
    float sum = coefficients[coefficients.length - 1];
    for (int k = coefficients.length - 2; k >= 0; k--) {
      sum = sum * argument + coefficients[k];
    }
    return sum;
  }
}
