// A pass over LLVM instructions, with the opcodes of BinaryOperator as classes, held against InstVisitor.
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/InstVisitor.h>
#include <llvm/IRReader/IRReader.h>
#include <llvm/Support/SourceMgr.h>
#include <lineage/lineage.hpp>

#include <cstdio>

using lineage::abstract, lineage::class_, lineage::on;
using llvm::BinaryOperator, llvm::Instruction;

struct add;
struct multiply;
struct shift;

struct instructions
    : lineage::hierarchy<lineage::c3,
                         lineage::deduced<Instruction, BinaryOperator, abstract<llvm::CallBase>, llvm::CallInst,
                                          llvm::CastInst, llvm::LoadInst>,
                         class_<add, BinaryOperator>, class_<multiply, BinaryOperator>, class_<shift, BinaryOperator>> {
};

template <>
struct lineage::kinds<Instruction> {
  using I = Instruction;
  static unsigned of(I const& i) { return i.getOpcode(); }
  using cases = boost::mp11::mp_list<
      kind<I::Add, add, BinaryOperator>, kind<I::Mul, multiply, BinaryOperator>,
      kind_range<I::Shl, I::AShr, shift, BinaryOperator>, kind_range<I::BinaryOpsBegin, I::FRem, BinaryOperator>,
      kind_range<I::And, I::Xor, BinaryOperator>, kind_range<I::CastOpsBegin, I::CastOpsEnd - 1, llvm::CastInst>,
      kind<I::Call, llvm::CallInst>, kind<I::Invoke, llvm::InvokeInst>, kind<I::Load, llvm::LoadInst>, otherwise<I>>;
};

constexpr auto latency = lineage::generic<instructions, unsigned(lineage::virtual_<Instruction const&>)>(
    [](Instruction const&) { return 0U; }, [](BinaryOperator const&) { return 20U; },
    on<add>([](BinaryOperator const& b) { return b.hasNoSignedWrap() ? 1U : 2U; }),
    on<multiply>([](auto next, BinaryOperator const&) { return next() / 5; }),
    on<shift>([](BinaryOperator const&) { return 3U; }), [](llvm::CallBase const& c) { return 30 + c.arg_size(); },
    [](llvm::CastInst const&) { return 5U; }, [](llvm::LoadInst const& l) { return l.isVolatile() ? 7U : 6U; });

struct latency_visitor : llvm::InstVisitor<latency_visitor, unsigned> {
  static unsigned visitInstruction(Instruction& /*i*/) { return 0; }
  static unsigned visitBinaryOperator(BinaryOperator& b) { return b.isShift() ? 3 : 20; }
  static unsigned visitAdd(BinaryOperator& b) { return b.hasNoSignedWrap() ? 1 : 2; }
  static unsigned visitMul(BinaryOperator& /*b*/) { return 4; }
  static unsigned visitCallBase(llvm::CallBase& c) { return 30 + c.arg_size(); }
  static unsigned visitCastInst(llvm::CastInst& /*c*/) { return 5; }
  static unsigned visitLoadInst(llvm::LoadInst& l) { return l.isVolatile() ? 7 : 6; }
};

int main(int argc, char** argv) {
  llvm::LLVMContext context;
  llvm::SMDiagnostic error;
  auto const module = argc == 2 ? llvm::parseIRFile(argv[1], error, context) : nullptr;
  if (!module) return 2;
  std::size_t count = 0;
  std::size_t wrong = 0;
  for (llvm::Function& function : *module) {
    for (Instruction& i : llvm::instructions(function)) {
      ++count;
      wrong += latency(i) != latency_visitor().visit(i) ? 1 : 0;
    }
  }
  std::printf("LLVM: %zu instructions, %zu mismatches\n", count, wrong);
  return wrong == 0 && count != 0 ? 0 : 1;
}
