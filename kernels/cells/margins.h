// The rounding margins, which are those of the Java kernel. They hold for the worst that OpenCL
// permits, which is worse than CUDA's. With u = 2^-24, so that an ulp is at most 2u, that is 6u for
// sqrt, 4u for rsqrt, 5u for a division, 8u for asin and 6u for exp2 and log2.

// 32u. The most that a distance gathers is on the sphere: an asin, a division and ten roundings.
#define SHRINK (1.0f - 0x1p-19f)

// 128u, for an lp distance: two powers, two divisions and under twenty roundings. A power 2^t is
// off by (6 + 9|t|)u at most. In the second, t <= 1; the first counts with a weight below 2^-|t|.
#define SHRINK_MORE (1.0f - 0x1p-17f)

// 64u of a cell's size. A slope on the sphere has two roots, a division and under 15 roundings.
#define SLOPE_MARGIN 0x1p-18f

// Adds 4u of a number's size, which covers this sum and three more that the number takes part in.
FUNCTION float lifted(float value) { return value + fabs(value) * 0x1p-22f; }

// 32u. Terms of one sign are summed: 16u in a run, 2u over the runs, 7u over the parts, 3u after.
#define GAIN_MARGIN (1.0f + 0x1p-19f)
#define RUN 16

// 4u, for mu * capacity and the final sum.
#define RENT_MARGIN (1.0f + 0x1p-22f)

// The same for a negative mu times the minimum load.
#define CREDIT_MARGIN (1.0f - 0x1p-22f)

// For terms that underflow or are flushed to zero.
#define UNDERFLOW_MARGIN 1e-30f

// Keeps the divisors of a cell of no size positive.
#define TINY 1e-15f
