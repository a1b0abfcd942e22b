// What CUDA gives device code, so that g++ can compile the CUDA form of a kernel for the host.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>

#include "blocks.h"

#define __CUDACC__
#define __global__
#define __device__
#define __constant__
#define __forceinline__ inline
#define __launch_bounds__(threads, blocks)
#define __align__(bytes) alignas(bytes)
// One block runs at a time.
#define __shared__ static
#define __syncthreads() wait_at_barrier(__LINE__)

using std::asin, std::copysign, std::exp, std::exp2, std::log, std::log2, std::fabs, std::floor,
    std::fma, std::fmax, std::fmin, std::max, std::min, std::pow, std::sqrt;

inline int __float_as_int(float value) {
  int bits;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

inline float __int_as_float(int bits) {
  float value;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

inline int __popc(unsigned bits) { return __builtin_popcount(bits); }
inline int __clz(unsigned bits) { return bits == 0 ? 32 : __builtin_clz(bits); }
inline float rsqrtf(float value) { return 1 / std::sqrt(value); }
