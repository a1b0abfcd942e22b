// The fortified longjmp refuses to jump to another stack, which is what a fibre does.
#undef _FORTIFY_SOURCE

#include "blocks.h"

#include <setjmp.h>
#include <ucontext.h>

#include <deque>
#include <vector>

Index threadIdx;
Index blockIdx;

namespace {

constexpr int kFinished = -1;
constexpr size_t kStackBytes = 64 * 1024;

// swapcontext makes a system call, so it only starts a fibre; longjmp does all later switches.
struct Fibre {
  std::vector<char> stack = std::vector<char>(kStackBytes);
  jmp_buf place;
  bool started = false;
  int barrier = kFinished;
};

std::deque<Fibre> fibres;
jmp_buf scheduler;
const std::function<void()>* current_kernel;

void run_fibre() {
  while (true) {
    (*current_kernel)();
    wait_at_barrier(kFinished);
  }
}

[[gnu::noinline]] void start(Fibre& fibre) {
  ucontext_t context;
  getcontext(&context);
  context.uc_stack.ss_sp = fibre.stack.data();
  context.uc_stack.ss_size = fibre.stack.size();
  makecontext(&context, run_fibre, 0);
  fibre.started = true;
  setcontext(&context);
}

[[gnu::noinline]] void resume(Fibre& fibre) {
  if (_setjmp(scheduler) == 0) {
    if (!fibre.started) {
      start(fibre);
    }
    _longjmp(fibre.place, 1);
  }
}

bool run_block(unsigned threads) {
  do {
    for (threadIdx.x = 0; threadIdx.x < threads; threadIdx.x++) {
      resume(fibres[threadIdx.x]);
      if (fibres[threadIdx.x].barrier != fibres[0].barrier) {
        return false;
      }
    }
  } while (fibres[0].barrier != kFinished);
  return true;
}

}  // namespace

void wait_at_barrier(int line) {
  Fibre& fibre = fibres[threadIdx.x];
  fibre.barrier = line;
  if (_setjmp(fibre.place) == 0) {
    _longjmp(scheduler, 1);
  }
}

bool run_grid(unsigned blocks, unsigned threads, const std::function<void()>& kernel) {
  if (fibres.size() < threads) {
    fibres.resize(threads);
  }
  current_kernel = &kernel;
  for (blockIdx.x = 0; blockIdx.x < blocks; blockIdx.x++) {
    if (!run_block(threads)) {
      return false;
    }
  }
  return true;
}
