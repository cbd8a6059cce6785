// llvm::dyn_cast on Clang's syntax tree through lineage::casts, held against TypeSwitch and StmtVisitor.
#include <clang/AST/RecursiveASTVisitor.h>
#include <clang/AST/StmtVisitor.h>
#include <clang/Tooling/Tooling.h>
#include <llvm/ADT/TypeSwitch.h>
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstdio>

using clang::BinaryOperator, clang::CallExpr, clang::CastExpr, clang::CXXMemberCallExpr, clang::Expr, clang::Stmt;

template <std::derived_from<Stmt> Base>
struct lineage::casts<Base> {
  template <class T>
  static T const* to(Stmt const& s) {
    return llvm::dyn_cast<T>(&s);
  }
  static auto identity(Stmt const& s) { return s.getStmtClass(); }
};

namespace {

constexpr auto of_member_call = [](CXXMemberCallExpr const* c) { return 100 + c->getNumArgs(); };
constexpr auto of_call = [](CallExpr const* c) { return 200 + c->getNumArgs(); };
constexpr auto of_cast = [](CastExpr const* c) { return 300 + static_cast<unsigned>(c->getCastKind()); };
constexpr auto of_binary = [](BinaryOperator const* b) { return 400 + static_cast<unsigned>(b->getOpcode()); };
constexpr auto of_expression = [](Expr const* e) { return e->isLValue() ? 2U : 1U; };
constexpr auto of_statement = [](Stmt const*) { return 0U; };

[[gnu::noinline]] unsigned by_match(Stmt const* s) {
  return lineage::match(s)(of_member_call, of_call, of_cast, of_binary, of_expression, of_statement);
}

[[gnu::noinline]] unsigned by_type_switch(Stmt const* s) {
  return llvm::TypeSwitch<Stmt const*, unsigned>(s)
      .Case<CXXMemberCallExpr>(of_member_call)
      .Case<CallExpr>(of_call)
      .Case<CastExpr>(of_cast)
      .Case<BinaryOperator>(of_binary)
      .Case<Expr>(of_expression)
      .Default(of_statement);
}

// Each of Clang's other classes acts as its most specific ancestor among these.
struct statements
    : lineage::hierarchy<lineage::c3,
                         lineage::deduced<Stmt, Expr, CallExpr, CXXMemberCallExpr, CastExpr, BinaryOperator>> {};

constexpr auto by_generic = lineage::generic<statements, unsigned(lineage::virtual_<Stmt const*>)>(
    of_statement, of_expression, of_binary, of_cast, of_call, of_member_call);

struct by_visitor : clang::ConstStmtVisitor<by_visitor, unsigned> {
  static unsigned VisitStmt(Stmt const* s) { return of_statement(s); }
  static unsigned VisitExpr(Expr const* e) { return of_expression(e); }
  static unsigned VisitBinaryOperator(BinaryOperator const* b) { return of_binary(b); }
  static unsigned VisitCastExpr(CastExpr const* c) { return of_cast(c); }
  static unsigned VisitCallExpr(CallExpr const* c) { return of_call(c); }
  static unsigned VisitCXXMemberCallExpr(CXXMemberCallExpr const* c) { return of_member_call(c); }
};

/// The subjects are of a subclass, and the arm has a guard.
bool folds_by_match(BinaryOperator const& b) {
  using literal = clang::IntegerLiteral const&;
  return lineage::try_match(b.getLHS(), b.getRHS())(
      lineage::when([](Expr const&, literal right) { return right.getValue() != 0; }, [](Expr const&, literal) {}),
      [](CallExpr const&, CallExpr const&) {});
}

bool folds_by_chain(BinaryOperator const& b) {
  auto const* const right = llvm::dyn_cast<clang::IntegerLiteral>(b.getRHS());
  return (right != nullptr && right->getValue() != 0) ||
         (llvm::isa<CallExpr>(b.getLHS()) && llvm::isa<CallExpr>(b.getRHS()));
}

struct collector : clang::RecursiveASTVisitor<collector> {
  std::vector<Stmt const*> found;

  bool VisitStmt(Stmt* s) {
    found.push_back(s);
    return true;
  }
};

double seconds_for(std::vector<Stmt const*> const& all, unsigned (*way)(Stmt const*)) {
  auto const start = std::chrono::steady_clock::now();
  [[maybe_unused]] unsigned volatile result = 0;
  for (Stmt const* const s : all) result = way(s);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The time of match divided by that of TypeSwitch. The two take turns, and the fastest round of each counts.
double match_over_type_switch(std::vector<Stmt const*> const& all) {
  double ours = seconds_for(all, by_match);
  double theirs = seconds_for(all, by_type_switch);
  for (int round = 0; round != 100; ++round) {
    ours = std::min(ours, seconds_for(all, by_match));
    theirs = std::min(theirs, seconds_for(all, by_type_switch));
  }
  return ours / theirs;
}

}  // namespace

int main() {
  auto const unit =
      clang::tooling::buildASTFromCodeWithArgs("#include <regex>\n", {"-std=c++20", "-resource-dir", RESOURCE_DIR});
  collector all;
  all.TraverseAST(unit->getASTContext());
  std::size_t wrong = 0;
  std::size_t folded = 0;
  for (Stmt const* const s : all.found) {
    wrong += by_match(s) != by_type_switch(s) || by_generic(s) != by_visitor().Visit(s) ? 1 : 0;
    if (auto const* const b = llvm::dyn_cast<BinaryOperator>(s)) {
      folded += folds_by_match(*b) ? 1 : 0;
      wrong += folds_by_match(*b) != folds_by_chain(*b) ? 1 : 0;
    }
  }
  std::printf(
      "Clang's casts: %zu statements, %zu matched pairs, %zu mismatches; match takes %.2f of TypeSwitch's time\n",
      all.found.size(), folded, wrong, match_over_type_switch(all.found));
  return wrong == 0 && folded != 0 ? 0 : 1;
}
