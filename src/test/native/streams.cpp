// The stand-in's modules, streams, events, copies and launches.
#include <dlfcn.h>

#include <array>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <cstring>

#include "blocks.h"
#include "driver.h"

namespace {

// Returns the number that follows a directive in a module's text.
double number_after(const std::string& image, const char* directive) {
  const size_t at = image.find(directive);
  require(at != std::string::npos, "the image must be PTX or a cubin");
  return std::atof(image.c_str() + at + std::strlen(directive));
}

// The kernels are linked into this library under their own names.
KernelCode linked_kernel(const char* name) {
  void* library = dlopen("libcuda.so.1", RTLD_NOW | RTLD_NOLOAD);
  require(library != nullptr, "the stand-in must be loaded as libcuda.so.1");
  return reinterpret_cast<KernelCode>(dlsym(library, name));
}

CUresult drain(CUstream stream) {
  for (; !stream->work.empty(); stream->work.pop_front()) {
    if (current()->sticky == CUDA_SUCCESS) {
      stream->work.front()();
    }
  }
  return current()->sticky;
}

// The ranges are checked when the copy runs, so that memory freed too early shows.
CUresult enqueue_copy(CUstream stream, CUdeviceptr device, void* host, size_t bytes, bool up) {
  owned(stream)->work.push_back([=] {
    require(room(current()->memory, device) >= bytes, "a copy must stay within device memory");
    require(room(current()->pinned, reinterpret_cast<CUdeviceptr>(host)) >= bytes,
            "an asynchronous copy must stay within pinned memory");
    void* on_device = reinterpret_cast<void*>(device);
    std::memcpy(up ? on_device : host, up ? host : on_device, bytes);
  });
  return CUDA_SUCCESS;
}

void execute(CUfunc_st function, unsigned blocks, const std::array<float*, 4>& arrays, int step) {
  for (float* array : arrays) {
    require(room(current()->memory, reinterpret_cast<CUdeviceptr>(array)) > 0,
            "a kernel's parameters must point into device memory");
  }
  if (fault_is_due("crash")) {
    current()->sticky = CUDA_ERROR_ILLEGAL_ADDRESS;
    return;
  }
  require(run_grid(fault_is_due("killed") ? blocks / 2 : blocks, function.threads,
                   [&] { function.code(arrays[0], arrays[1], arrays[2], arrays[3], step); }),
          "all threads of a block must reach the same barriers");
  if (fault_is_due("nan")) {
    arrays[2][0] = NAN;
  }
  current()->launches++;
}

}  // namespace

CUresult cuModuleLoadData(CUmodule* module, const void* image) {
  IN_CONTEXT;
  const std::string text = static_cast<const char*>(image);
  const int capability = setting("STAND_IN_CAPABILITY", 86);
  const int target = static_cast<int>(number_after(text, ".target sm_"));
  const bool cubin = text.rfind("cubin", 0) == 0;
  if (target > capability || (cubin && target / 10 != capability / 10)) {
    return CUDA_ERROR_NO_BINARY_FOR_GPU;
  }
  if (text.rfind("// Generated", 0) == 0 && fault_is_due("ptx")) {
    return CUDA_ERROR_INVALID_PTX;
  }
  if (!cubin) {
    const long version = std::lround(10 * number_after(text, ".version "));
    if ((version / 10 + 4) * 1000 + version % 10 * 10 > setting("STAND_IN_DRIVER", 13000)) {
      return CUDA_ERROR_UNSUPPORTED_PTX_VERSION;
    }
  }
  log_line((cubin ? "cubin for sm_" : "PTX for sm_") + std::to_string(target));
  *module = adopt(new CUmod_st{text, {}});
  return CUDA_SUCCESS;
}

CUresult cuModuleGetFunction(CUfunction* function, CUmodule module, const char* name) {
  IN_CONTEXT;
  if (owned(module)->image.find(std::string(".entry ") + name + "(") == std::string::npos) {
    return CUDA_ERROR_NOT_FOUND;
  }
  const auto threads = static_cast<unsigned>(number_after(module->image, ".maxntid "));
  module->function = {current(), linked_kernel(name), threads};
  *function = &module->function;
  return CUDA_SUCCESS;
}

CUresult cuFuncGetAttribute(int* value, CUfunction_attribute attribute, CUfunction function) {
  IN_CONTEXT;
  require(attribute == CU_FUNC_ATTRIBUTE_MAX_THREADS_PER_BLOCK,
          "the stand-in does not know this attribute");
  *value = static_cast<int>(function->threads);
  return CUDA_SUCCESS;
}

CUresult cuModuleUnload(CUmodule module) {
  LOCKED;
  destroy(module);
  return current()->sticky;
}

CUresult cuStreamCreate(CUstream* stream, unsigned flags) {
  IN_CONTEXT;
  require(flags == CU_STREAM_NON_BLOCKING, "a stream must not wait for the application's stream 0");
  *stream = adopt(new CUstream_st);
  return CUDA_SUCCESS;
}

CUresult cuStreamSynchronize(CUstream stream) {
  LOCKED;
  return drain(owned(stream));
}

CUresult cuStreamDestroy(CUstream stream) {
  LOCKED;
  require(owned(stream)->work.empty(), "a stream's work must be waited for before its memory goes");
  destroy(stream);
  return current()->sticky;
}

CUresult cuEventCreate(CUevent* event, unsigned flags) {
  IN_CONTEXT;
  require((flags & ~(CU_EVENT_BLOCKING_SYNC | CU_EVENT_DISABLE_TIMING)) == 0, "bad event flags");
  *event = adopt(new CUevent_st{flags});
  return CUDA_SUCCESS;
}

CUresult cuEventRecord(CUevent event, CUstream stream) {
  IN_CONTEXT;
  owned(event)->stream = owned(stream);
  event->reached = false;
  stream->work.push_back([event] {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    owned(event)->milliseconds = std::chrono::duration<double, std::milli>(now).count();
    event->reached = true;
  });
  return CUDA_SUCCESS;
}

CUresult cuEventSynchronize(CUevent event) {
  IN_CONTEXT;
  require(owned(event)->stream != nullptr, "waiting for an unrecorded event waits for nothing");
  return drain(event->stream);
}

CUresult cuEventElapsedTime(float* milliseconds, CUevent start, CUevent end) {
  IN_CONTEXT;
  for (CUevent event : {start, end}) {
    require(owned(event)->reached && (event->flags & CU_EVENT_DISABLE_TIMING) == 0,
            "only completed events with timing can be compared");
  }
  *milliseconds = static_cast<float>(end->milliseconds - start->milliseconds);
  return CUDA_SUCCESS;
}

CUresult cuEventDestroy(CUevent event) {
  LOCKED;
  destroy(event);
  return current()->sticky;
}

CUresult cuMemcpyHtoDAsync(CUdeviceptr to, const void* from, size_t bytes, CUstream stream) {
  IN_CONTEXT;
  return enqueue_copy(stream, to, const_cast<void*>(from), bytes, true);
}

CUresult cuMemcpyDtoHAsync(void* to, CUdeviceptr from, size_t bytes, CUstream stream) {
  IN_CONTEXT;
  return enqueue_copy(stream, from, to, bytes, false);
}

CUresult cuLaunchKernel(CUfunction function, unsigned grid_x, unsigned grid_y, unsigned grid_z,
                        unsigned block_x, unsigned block_y, unsigned block_z, unsigned shared_bytes,
                        CUstream stream, void** parameters, void** extra) {
  IN_CONTEXT;
  require(function->context == current(), "a function must be of the current context");
  require(grid_x > 0 && grid_y == 1 && grid_z == 1, "the grid must be a row of blocks");
  require(block_x == function->threads && block_y == 1 && block_z == 1 && shared_bytes == 0,
          "the block must be the one that the kernel was compiled for");
  require(parameters != nullptr && extra == nullptr, "parameters must be given in one way");
  if (fault_is_due("launch")) {
    return CUDA_ERROR_LAUNCH_OUT_OF_RESOURCES;
  }
  std::array<float*, 4> arrays;
  for (size_t k = 0; k < arrays.size(); k++) {
    arrays[k] = *static_cast<float**>(parameters[k]);
  }
  const int step = *static_cast<int*>(parameters[arrays.size()]);
  owned(stream)->work.push_back(
      [code = *function, grid_x, arrays, step] { execute(code, grid_x, arrays, step); });
  return CUDA_SUCCESS;
}
