// A pass and a structural comparison over Clang's syntax tree, held against StmtVisitor.
#include <clang/AST/RecursiveASTVisitor.h>
#include <clang/AST/StmtVisitor.h>
#include <clang/Tooling/Tooling.h>
#include <lineage/lineage.hpp>

#include <algorithm>
#include <cstdio>

using boost::mp11::mp_list;
using clang::Stmt;
using lineage::abstract, lineage::anything, lineage::recursive, lineage::virtual_;

// clang-format off
struct statements : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<Stmt>
#define STMT(Name, Base) , clang::Name
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define ABSTRACT_STMT(Listed) , abstract<boost::mp11::mp_second<mp_list<void Listed>>>
#include <clang/AST/StmtNodes.inc>
>> {};

template <>
struct lineage::kinds<Stmt> {
  static auto of(Stmt const& s) { return s.getStmtClass(); }
  using cases = boost::mp11::mp_rest<mp_list<void
#define STMT(Name, Base) , kind<Stmt::Name##Class, clang::Name>
#define ABSTRACT_STMT(Listed)
#include <clang/AST/StmtNodes.inc>
  >>;
};
// clang-format on

constexpr auto cost = lineage::generic<statements, int(virtual_<Stmt const*>)>(
    [](Stmt const*) { return 1; }, [](clang::Expr const*) { return 2; },
    [](auto next, clang::CastExpr const*) { return next() + 1; },
    [](auto next, clang::CallExpr const* c) { return next() + static_cast<int>(c->getNumArgs()); },
    [](auto next, clang::CXXMemberCallExpr const*) { return next() * 2; },
    [](clang::BinaryOperator const* b) { return b->isAssignmentOp() ? 5 : 4; });

struct cost_visitor : clang::ConstStmtVisitor<cost_visitor, int> {
  static int VisitStmt(Stmt const* /*s*/) { return 1; }
  static int VisitExpr(clang::Expr const* /*e*/) { return 2; }
  static int VisitCastExpr(clang::CastExpr const* c) { return VisitExpr(c) + 1; }
  static int VisitCallExpr(clang::CallExpr const* c) { return VisitExpr(c) + static_cast<int>(c->getNumArgs()); }
  static int VisitCXXMemberCallExpr(clang::CXXMemberCallExpr const* c) { return VisitCallExpr(c) * 2; }
  static int VisitBinaryOperator(clang::BinaryOperator const* b) { return b->isAssignmentOp() ? 5 : 4; }
};

constexpr auto alike = lineage::generic<statements, bool(virtual_<Stmt const*>, virtual_<Stmt const*>)>(
    [](anything, anything) { return false; }, [](std::nullptr_t, std::nullptr_t) { return true; },
    recursive(lineage::on_same<Stmt>([](auto self, Stmt const* a, Stmt const* b) {
      return std::equal(a->child_begin(), a->child_end(), b->child_begin(), b->child_end(), self);
    })),
    [](clang::IntegerLiteral const* a, clang::IntegerLiteral const* b) {
      return llvm::APInt::isSameValue(a->getValue(), b->getValue());
    },
    lineage::on_same<clang::BinaryOperator>(
        [](auto next, auto const* a, auto const* b) { return a->getOpcode() == b->getOpcode() && next(); }));

struct alike_visitor : clang::ConstStmtVisitor<alike_visitor, bool, Stmt const*> {
  static bool compare(Stmt const* a, Stmt const* b) {
    if (a == nullptr || b == nullptr) return a == b;
    return a->getStmtClass() == b->getStmtClass() && alike_visitor().Visit(a, b);
  }
  static bool VisitStmt(Stmt const* a, Stmt const* b) {
    return std::equal(a->child_begin(), a->child_end(), b->child_begin(), b->child_end(), compare);
  }
  static bool VisitIntegerLiteral(clang::IntegerLiteral const* a, Stmt const* b) {
    return llvm::APInt::isSameValue(a->getValue(), llvm::cast<clang::IntegerLiteral>(b)->getValue());
  }
  static bool VisitBinaryOperator(clang::BinaryOperator const* a, Stmt const* b) {
    return a->getOpcode() == llvm::cast<clang::BinaryOperator>(b)->getOpcode() && VisitStmt(a, b);
  }
};

struct collector : clang::RecursiveASTVisitor<collector> {
  std::vector<Stmt const*> found;

  bool VisitStmt(Stmt* s) {
    found.push_back(s);
    return true;
  }
};

int main() {
  auto const unit =
      clang::tooling::buildASTFromCodeWithArgs("#include <regex>\n", {"-std=c++20", "-resource-dir", RESOURCE_DIR});
  collector all;
  all.TraverseAST(unit->getASTContext());
  std::size_t wrong = 0;
  std::size_t pairs = 0;
  std::size_t equal = 0;
  for (std::size_t i = 0; i != all.found.size(); ++i) {
    Stmt const* const a = all.found[i];
    wrong += cost(a) != cost_visitor().Visit(a) ? 1 : 0;
    for (std::size_t j = i; j != std::min(i + 20, all.found.size()); ++j, ++pairs) {
      bool const same = alike(a, all.found[j]);
      equal += same ? 1 : 0;
      wrong += same != alike_visitor::compare(a, all.found[j]) ? 1 : 0;
    }
  }
  std::printf("Clang: %zu statements, %zu pairs of which %zu alike, %zu mismatches\n", all.found.size(), pairs, equal,
              wrong);
  return wrong == 0 && !all.found.empty() ? 0 : 1;
}
