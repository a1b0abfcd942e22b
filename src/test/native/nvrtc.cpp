// A stand-in for libnvrtc.so.12, for tests only. It compiles nothing: its images hold just the
// directives that the driver's stand-in reads, which has the kernels linked in.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <iterator>
#include <string>

namespace {

constexpr int kSuccess = 0;
constexpr int kInvalidOption = 5;
constexpr int kArchitectures[] = {50, 61, 75, 86, 90};

struct Program {
  std::string source;
  std::string cubin;
  std::string ptx;
};

std::string between(const std::string& text, const std::string& before, char after) {
  const size_t start = text.rfind(before) + before.size();
  return text.substr(start, text.find(after, start) - start);
}

}  // namespace

extern "C" {

int nvrtcGetNumSupportedArchs(int* count) {
  *count = std::size(kArchitectures);
  return kSuccess;
}

int nvrtcGetSupportedArchs(int* architectures) {
  std::copy(std::begin(kArchitectures), std::end(kArchitectures), architectures);
  return kSuccess;
}

int nvrtcCreateProgram(Program** program, const char* source, const char*, int, const char* const*,
                       const char* const*) {
  *program = new Program{source, "", ""};
  return kSuccess;
}

int nvrtcCompileProgram(Program* program, int count, const char* const* options) {
  const std::string target = between(count == 1 ? options[0] : "", "--gpu-architecture=", '\0');
  const std::string number = between(target, "_", '\0');
  if (std::count(std::begin(kArchitectures), std::end(kArchitectures), std::stoi(number)) == 0) {
    return kInvalidOption;
  }
  const std::string directives = ".target sm_" + number + "\n.entry " +
                                 between(program->source, "\nKERNEL void ", '(') + "(\n.maxntid " +
                                 between(program->source, "#define GROUP_SIZE ", '\n');
  program->ptx = ".version 8.5\n" + directives;
  // As in NVRTC, a virtual architecture gives no machine code.
  program->cubin = target.rfind("sm_", 0) == 0 ? "cubin\n" + directives + '\0' : "";
  return kSuccess;
}

int nvrtcGetCUBINSize(Program* program, size_t* size) {
  *size = program->cubin.size();
  return kSuccess;
}

int nvrtcGetCUBIN(Program* program, char* cubin) {
  std::memcpy(cubin, program->cubin.data(), program->cubin.size());
  return kSuccess;
}

int nvrtcGetPTXSize(Program* program, size_t* size) {
  *size = program->ptx.size() + 1;
  return kSuccess;
}

int nvrtcGetPTX(Program* program, char* ptx) {
  std::strcpy(ptx, program->ptx.c_str());
  return kSuccess;
}

int nvrtcDestroyProgram(Program** program) {
  delete *program;
  *program = nullptr;
  return kSuccess;
}
}
