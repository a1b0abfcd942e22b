// The words in which OpenCL C 1.2 and CUDA differ, and the signature that every kernel has.
//
// The host puts this file in front of a kernel's source and defines GROUP_SIZE, the work-items in a
// work-group: a power of two, at most the size that the kernel is designed for. Kernels use no
// doubles and are never built with fast math, but a compiler may fuse a multiplication with an
// addition and flush denormals to zero.

#ifdef __CUDACC__

#define KERNEL extern "C" __global__ __launch_bounds__(GROUP_SIZE)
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
// transfer carries both. The first four are offsets, in floats, into the launch's four arrays.
#define ROW_RESIDENT 0
#define ROW_INPUT 1
#define ROW_OUTPUT 2
#define ROW_SCRATCH 3
#define ROW_GROUP 4
#define ROW_SIZE 5

// Every kernel starts:  KERNEL void name(LAUNCH_PARAMETERS) { const Job job = THIS_JOB;
#define LAUNCH_PARAMETERS                                                      \
  GLOBAL const float *RESTRICT residents, GLOBAL const float *RESTRICT inputs, \
      GLOBAL float *outputs, GLOBAL float *scratches
#define THIS_JOB find_job(residents, inputs, outputs, scratches)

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
