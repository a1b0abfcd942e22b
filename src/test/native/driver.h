// A stand-in for NVIDIA's libcuda.so.1, for tests only. It is built against the toolkit's cuda.h
// and holds callers to the rules written there: a broken rule ends the process with status 99. Work
// in a stream is put off until it is waited for, so that a missing wait gives wrong answers.
//
// Variables describe the machine:
//   STAND_IN_CARDS       how many cards there are (1)
//   STAND_IN_DRIVER      the driver's CUDA version (13000)
//   STAND_IN_CAPABILITY  the cards' compute capability (86)
//   STAND_IN_FAULT       what goes wrong on card 0: "launch", "crash", "memory", "nan", "killed" (a
//                        kernel ends half way, with no error) or "ptx" (the shipped one is refused)
//   STAND_IN_FAULT_AFTER how many of that card's launches succeed first (0)
//   STAND_IN_LOG         a file that gets a line for each module loaded and each context's end
#pragma once

#include <cuda.h>

#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <string>

// JCuda 12.6 links the name without a suffix.
#undef cuEventElapsedTime
extern "C" CUresult cuEventElapsedTime(float* milliseconds, CUevent start, CUevent end);

using KernelCode = void (*)(const float*, const float*, float*, float*, int);

// Allocations, by their first address, with their sizes.
using Ranges = std::map<CUdeviceptr, size_t>;

struct CUctx_st {
  int card = 0;
  int holders = 0;
  int launches = 0;
  CUresult sticky = CUDA_SUCCESS;  // a kernel's fault, which every later call returns
  Ranges memory;
  Ranges pinned;
  std::set<void*> objects;
};

struct CUfunc_st {
  CUcontext context;
  KernelCode code;
  unsigned threads;
};

struct CUmod_st {
  std::string image;
  CUfunc_st function;
};

struct CUstream_st {
  std::deque<std::function<void()>> work;
};

struct CUevent_st {
  unsigned flags;
  CUstream stream = nullptr;
  bool reached = false;
  double milliseconds = 0;
};

extern std::recursive_mutex driver_lock;

int setting(const char* name, int otherwise);
void require(bool rule, const char* what);
void log_line(const std::string& line);

// Returns this thread's context, which there must be.
CUcontext current();

// Returns whether this kind of fault is due in the current context.
bool fault_is_due(const char* kind);

// Returns the size that is left of the allocation from this address on, or 0 if it is in none.
size_t room(const Ranges& ranges, CUdeviceptr address);

template <typename T>
T* adopt(T* object) {
  current()->objects.insert(object);
  return object;
}

template <typename T>
T* owned(T* object) {
  require(current()->objects.count(object) == 1, "a handle must be alive in the current context");
  return object;
}

template <typename T>
void destroy(T* object) {
  current()->objects.erase(owned(object));
  delete object;
}

#define LOCKED const std::lock_guard<std::recursive_mutex> guard(driver_lock)

// Starts a call that needs a sound context.
#define IN_CONTEXT                         \
  LOCKED;                                  \
  if (current()->sticky != CUDA_SUCCESS) { \
    return current()->sticky;              \
  }
