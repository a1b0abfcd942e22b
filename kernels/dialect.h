// The words in which OpenCL C 1.2 and CUDA differ, and the signature that every kernel has.
//
// The host puts this file in front of a kernel's source and defines GROUP_SIZE, the work-items in a
// work-group: a power of two, at most the size that the kernel is designed for. Kernels use no
// doubles and are never built with fast math, but a compiler may fuse a multiplication with an
// addition and flush denormals to zero.

#ifdef __CUDACC__

// Asking for 384 threads at once leaves each 168 registers. Left to itself, ptxas takes fewer and
// spills.
#define KERNEL extern "C" __global__ __launch_bounds__(GROUP_SIZE, 384 / GROUP_SIZE)
#define FUNCTION static __device__ __forceinline__
#define GLOBAL
#define LOCAL
#define SHARED __shared__
#define CONSTANT static __constant__ const
#define RESTRICT __restrict__
#define ALIGNED(bytes) __align__(bytes)
#define LOCAL_ID ((int)threadIdx.x)
#define GROUP_ID ((int)blockIdx.x)
#define BARRIER() __syncthreads()
#define as_int(x) __float_as_int(x)
#define as_float(x) __int_as_float(x)
#define popcount(x) __popc(x)
#define clz(x) __clz(x)
#define rsqrt(x) rsqrtf(x)
#ifndef INFINITY  // NVRTC has no math.h
#define INFINITY __int_as_float(0x7f800000)
#endif

#else

#define KERNEL __kernel __attribute__((reqd_work_group_size(GROUP_SIZE, 1, 1)))
#define FUNCTION static inline __attribute__((always_inline))
#define GLOBAL __global  // qualifies a pointer into device memory
#define LOCAL __local    // qualifies a pointer to something SHARED
#define SHARED __local   // declares a work-group's variable, in the kernel's outermost block only
#define CONSTANT __constant
#define RESTRICT restrict
#define ALIGNED(bytes) __attribute__((aligned(bytes)))
#define LOCAL_ID ((int)get_local_id(0))
#define GROUP_ID ((int)get_group_id(0))
#define BARRIER() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

#endif

// One work-group's view of its KernelJob.
typedef struct {
  GLOBAL const float* resident;  // the whole of KernelJob.resident()
  GLOBAL const float* input;     // the whole of KernelJob.input()
  GLOBAL float* output;          // this group's equal share of KernelJob.output(), to be filled
  GLOBAL float* scratch;         // this group's KernelJob.scratchPerGroup() floats, not cleared
  int group;                     // this group's index within the job
} Job;

// A launch's inputs begin with a table of one row of integers for each work-group, so that a single
// transfer carries both. The first five are offsets, in floats, into the launch's four arrays.
#define ROW_RESIDENT 0
#define ROW_INPUT 1
#define ROW_OUTPUT 2
#define ROW_SCRATCH 3
#define ROW_ECHO 4  // among the outputs
#define ROW_GROUP 5
#define ROW_OUTPUT_SIZE 6
#define ROW_SERIAL 7  // new for each work-group of each launch
#define ROW_SIZE 8

// Every kernel starts:  KERNEL void name(LAUNCH_PARAMETERS) { const Job job = THIS_JOB;
// and ends, in all its work-items:  FINISH_JOB; }
#define LAUNCH_PARAMETERS                                                      \
  GLOBAL const float *RESTRICT residents, GLOBAL const float *RESTRICT inputs, \
      GLOBAL float *outputs, GLOBAL float *scratches
#define THIS_JOB find_job(residents, inputs, outputs, scratches)
#define FINISH_JOB write_echo(inputs, outputs)

FUNCTION Job find_job(LAUNCH_PARAMETERS) {
  GLOBAL const float* row = inputs + GROUP_ID * ROW_SIZE;
  Job job;
  job.resident = residents + as_int(row[ROW_RESIDENT]);
  job.input = inputs + as_int(row[ROW_INPUT]);
  job.output = outputs + as_int(row[ROW_OUTPUT]);
  job.scratch = scratches + as_int(row[ROW_SCRATCH]);
  job.group = as_int(row[ROW_GROUP]);
  return job;
}

// Signs the group's output with its serial number, as Echo.java expects. A kernel that the driver
// ends early leaves zeros or an earlier launch's values, which would otherwise pass for bounds.
FUNCTION void write_echo(GLOBAL const float* inputs, GLOBAL float* outputs) {
  BARRIER();
  if (LOCAL_ID == 0) {
    GLOBAL const float* row = inputs + GROUP_ID * ROW_SIZE;
    GLOBAL const float* output = outputs + as_int(row[ROW_OUTPUT]);
    unsigned int echo = (unsigned int)as_int(row[ROW_SERIAL]);
#pragma unroll 1
    for (int k = 0; k < as_int(row[ROW_OUTPUT_SIZE]); k++) {
      const unsigned int bits = (unsigned int)as_int(output[k]);
      echo = 31u * echo + (bits ^ (bits >> 16));
    }
    outputs[as_int(row[ROW_ECHO])] = as_float((int)((echo & 0x1fffffffu) | 0x20000000u));
  }
}
