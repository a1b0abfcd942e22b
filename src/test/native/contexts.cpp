// The stand-in's cards, contexts and memory.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <vector>

#include "driver.h"

std::recursive_mutex driver_lock;

namespace {

constexpr size_t kMemoryBytes = size_t{1} << 30;
constexpr size_t kAlignment = 256;

bool initialised = false;
std::map<CUdevice, CUctx_st> primaries;
thread_local std::vector<CUcontext> context_stack;

int cards() { return setting("STAND_IN_CARDS", 1); }

void require_card(CUdevice card) {
  require(initialised, "cuInit must come first");
  require(card >= 0 && card < cards(), "the device must exist");
}

// Fresh memory is all NaNs, so that reading what was never written shows.
CUdeviceptr allocate(Ranges& ranges, size_t bytes) {
  require(bytes > 0, "an allocation must not be empty");
  void* memory = std::aligned_alloc(kAlignment, (bytes / kAlignment + 1) * kAlignment);
  std::memset(memory, 0xff, bytes);
  ranges[reinterpret_cast<CUdeviceptr>(memory)] = bytes;
  return reinterpret_cast<CUdeviceptr>(memory);
}

CUresult release(Ranges& ranges, CUdeviceptr address) {
  require(ranges.erase(address) == 1, "only a live allocation of this context can be freed");
  std::free(reinterpret_cast<void*>(address));
  return current()->sticky;
}

}  // namespace

int setting(const char* name, int otherwise) {
  const char* value = std::getenv(name);
  return value == nullptr ? otherwise : std::atoi(value);
}

void require(bool rule, const char* what) {
  if (!rule) {
    std::fprintf(stderr, "libcuda stand-in: %s\n", what);
    _exit(99);
  }
}

void log_line(const std::string& line) {
  if (const char* file = std::getenv("STAND_IN_LOG")) {
    std::ofstream(file, std::ios::app) << line << '\n';
  }
}

CUcontext current() {
  require(!context_stack.empty(), "the thread must have a current context");
  require(context_stack.back()->holders > 0, "the current context must not have been released");
  return context_stack.back();
}

bool fault_is_due(const char* kind) {
  const char* fault = std::getenv("STAND_IN_FAULT");
  return fault != nullptr && std::strcmp(fault, kind) == 0 && current()->card == 0 &&
         current()->launches >= setting("STAND_IN_FAULT_AFTER", 0);
}

size_t room(const Ranges& ranges, CUdeviceptr address) {
  auto range = ranges.upper_bound(address);
  if (range == ranges.begin()) {
    return 0;
  }
  --range;
  const CUdeviceptr end = range->first + range->second;
  return address < end ? end - address : 0;
}

CUresult cuInit(unsigned flags) {
  LOCKED;
  require(flags == 0, "cuInit's flags must be 0");
  initialised = cards() > 0;
  return initialised ? CUDA_SUCCESS : CUDA_ERROR_NO_DEVICE;
}

CUresult cuDriverGetVersion(int* version) {
  *version = setting("STAND_IN_DRIVER", 13000);
  return CUDA_SUCCESS;
}

CUresult cuDeviceGetCount(int* count) {
  require_card(0);
  *count = cards();
  return CUDA_SUCCESS;
}

CUresult cuDeviceGet(CUdevice* card, int ordinal) {
  require_card(ordinal);
  *card = ordinal;
  return CUDA_SUCCESS;
}

CUresult cuDeviceGetName(char* name, int length, CUdevice card) {
  require_card(card);
  std::snprintf(name, length, "Stand-in %d", card);
  return CUDA_SUCCESS;
}

CUresult cuDeviceTotalMem(size_t* bytes, CUdevice card) {
  require_card(card);
  *bytes = kMemoryBytes;
  return CUDA_SUCCESS;
}

CUresult cuDeviceGetAttribute(int* value, CUdevice_attribute attribute, CUdevice card) {
  require_card(card);
  const int capability = setting("STAND_IN_CAPABILITY", 86);
  const std::map<CUdevice_attribute, int> known = {
      {CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR, capability / 10},
      {CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR, capability % 10},
      {CU_DEVICE_ATTRIBUTE_INTEGRATED, 0},
      {CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT, 1},
      {CU_DEVICE_ATTRIBUTE_CLOCK_RATE, 1000000},
      {CU_DEVICE_ATTRIBUTE_MAX_THREADS_PER_BLOCK, 1024},
      {CU_DEVICE_ATTRIBUTE_MAX_SHARED_MEMORY_PER_BLOCK, 48 * 1024}};
  require(known.count(attribute) == 1, "the stand-in does not know this attribute");
  *value = known.at(attribute);
  return CUDA_SUCCESS;
}

CUresult cuDevicePrimaryCtxRetain(CUcontext* context, CUdevice card) {
  LOCKED;
  require_card(card);
  *context = &primaries[card];
  (*context)->card = card;
  (*context)->holders++;
  return CUDA_SUCCESS;
}

CUresult cuDevicePrimaryCtxRelease(CUdevice card) {
  LOCKED;
  CUctx_st& context = primaries[card];
  require(context.holders > 0, "only a retained context can be released");
  if (--context.holders == 0) {
    require(context_stack.empty(), "releasing a context does not pop it");
    require(context.memory.empty() && context.pinned.empty() && context.objects.empty(),
            "everything must be freed before its context");
    log_line("card " + std::to_string(card) + " launches " + std::to_string(context.launches));
    context = CUctx_st();
  }
  return CUDA_SUCCESS;
}

CUresult cuCtxPushCurrent(CUcontext context) {
  LOCKED;
  require(context != nullptr && context->holders > 0, "only a live context can be pushed");
  context_stack.push_back(context);
  return CUDA_SUCCESS;
}

CUresult cuCtxPopCurrent(CUcontext* context) {
  LOCKED;
  *context = current();
  context_stack.pop_back();
  return CUDA_SUCCESS;
}

CUresult cuMemGetInfo(size_t* free, size_t* total) {
  IN_CONTEXT;
  *free = kMemoryBytes / 2;
  *total = kMemoryBytes;
  return CUDA_SUCCESS;
}

CUresult cuMemAlloc(CUdeviceptr* address, size_t bytes) {
  IN_CONTEXT;
  if (fault_is_due("memory")) {
    return CUDA_ERROR_OUT_OF_MEMORY;
  }
  *address = allocate(current()->memory, bytes);
  return CUDA_SUCCESS;
}

CUresult cuMemHostAlloc(void** address, size_t bytes, unsigned flags) {
  IN_CONTEXT;
  require(flags == 0, "the stand-in has plain pinned memory only");
  *address = reinterpret_cast<void*>(allocate(current()->pinned, bytes));
  return CUDA_SUCCESS;
}

CUresult cuMemFree(CUdeviceptr address) {
  LOCKED;
  return release(current()->memory, address);
}

CUresult cuMemFreeHost(void* address) {
  LOCKED;
  return release(current()->pinned, reinterpret_cast<CUdeviceptr>(address));
}
