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
  GLOBAL const float* common;    // the whole of KernelJob.common()
  GLOBAL const float* input;     // the whole of KernelJob.input()
  GLOBAL float* output;          // this group's equal share of KernelJob.output(), to be filled
  GLOBAL float* scratch;         // this group's KernelJob.scratchPerGroup() floats, not cleared
  GLOBAL float* shared;          // with several steps: all groups' scratch floats, without gaps
  int group;                     // this group's index within the job
  int groups;
  int step;  // from 0; what any group wrote to `shared` in an earlier step can be read
  int steps;
} Job;

// A launch's inputs begin with a table of one row of integers for each work-group, so that a single
// transfer carries both. Places are offsets, in floats, into the launch's four arrays.
#define ROW_RESIDENT 0
#define ROW_INPUT 1
#define ROW_OUTPUT 2
#define ROW_SCRATCH 3
#define ROW_ECHO 4  // among the outputs
#define ROW_GROUP 5
#define ROW_OUTPUT_SIZE 6
#define ROW_SERIAL 7  // new for each work-group of each launch
#define ROW_COMMON 8  // among the residents
#define ROW_SHARED 9
#define ROW_GROUPS 10
#define ROW_STEPS 11
#define ROW_SIZE 12

// Every kernel starts:  KERNEL void name(LAUNCH_PARAMETERS) { const Job job = THIS_JOB;
// and ends, in all its work-items and in its outermost block:  FINISH_JOB; }
// One with steps shares launches with longer jobs, so it goes on:  if (JOB_IS_OVER) { return; }
// It reaches FINISH_JOB in each of its steps, and writes its output in the last.
#define LAUNCH_PARAMETERS                                                      \
  GLOBAL const float *RESTRICT residents, GLOBAL const float *RESTRICT inputs, \
      GLOBAL float *outputs, GLOBAL float *scratches, int launch_step
#define THIS_JOB find_job(residents, inputs, outputs, scratches, launch_step)
#define JOB_IS_OVER (job.step >= job.steps)
#define FINISH_JOB                            \
  SHARED unsigned int echo_parts[GROUP_SIZE]; \
  write_echo(inputs, outputs, launch_step, echo_parts)

#define ECHO_PER_STEP 0x1e3779b1u

FUNCTION Job find_job(LAUNCH_PARAMETERS) {
  GLOBAL const float* row = inputs + GROUP_ID * ROW_SIZE;
  Job job;
  job.resident = residents + as_int(row[ROW_RESIDENT]);
  job.common = residents + as_int(row[ROW_COMMON]);
  job.input = inputs + as_int(row[ROW_INPUT]);
  job.output = outputs + as_int(row[ROW_OUTPUT]);
  job.scratch = scratches + as_int(row[ROW_SCRATCH]);
  job.shared = scratches + as_int(row[ROW_SHARED]);
  job.group = as_int(row[ROW_GROUP]);
  job.groups = as_int(row[ROW_GROUPS]);
  job.step = launch_step;
  job.steps = as_int(row[ROW_STEPS]);
  return job;
}

// Signs the group's output with its serial number, as Echo.java expects. A kernel that the driver
// ends early leaves zeros or an earlier launch's values, which would otherwise pass for bounds.
// Each step adds to what the one before it left, so none can be missing.
FUNCTION void write_echo(GLOBAL const float* inputs, GLOBAL float* outputs, int step,
                         LOCAL unsigned int* parts) {
  GLOBAL const float* row = inputs + GROUP_ID * ROW_SIZE;
  GLOBAL const float* output = outputs + as_int(row[ROW_OUTPUT]);
  const int size = step == as_int(row[ROW_STEPS]) - 1 ? as_int(row[ROW_OUTPUT_SIZE]) : 0;
  BARRIER();
  unsigned int part = 0u;
  for (int k = LOCAL_ID; k < size; k += GROUP_SIZE) {
    const unsigned int bits = (unsigned int)as_int(output[k]);
    part += (2u * (unsigned int)k + 1u) * (bits ^ (bits >> 16));
  }
  parts[LOCAL_ID] = part;
  BARRIER();
  if (LOCAL_ID == 0) {
    GLOBAL float* place = outputs + as_int(row[ROW_ECHO]);
    unsigned int echo = (unsigned int)as_int(step == 0 ? row[ROW_SERIAL] : *place) + ECHO_PER_STEP;
    for (int item = 0; item < min(size, GROUP_SIZE); item++) {
      echo += parts[item];
    }
    *place = as_float((int)((echo & 0x1fffffffu) | 0x20000000u));
  }
}
