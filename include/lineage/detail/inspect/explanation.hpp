// The text of explain().
#pragma once

#include <lineage/detail/inspect/snapshot.hpp>

namespace lineage::detail {

class explanation {
 public:
  explanation(generic_snapshot generic, std::vector<int> classes)
      : generic_(std::move(generic)), classes_(std::move(classes)) {
    ranked_.resize(static_cast<std::size_t>(methods().size));
    ranked_.resize(
        static_cast<std::size_t>(methods().rank(lists(), classes_.data(), generic_.replaced, ranked_.data())));
  }

  [[nodiscard]] auto text() const -> std::string {
    int const entry = at(generic_.cells, cell());
    std::vector<int> const running = entry < 0 ? std::vector<int>() : generic_.running_order(entry);
    std::string out = heading();
    if (entry == gap_cell) out += "no primary method applies, so the call raises no_applicable_method\n";
    if (entry == inexact_cell) out += "an on<...> method needs concrete classes, so the call raises unknown_class\n";
    if (entry >= 0) out += "methods, in running order:\n";
    int place = 0;
    for (int const m : running) {
      bool const takes_next =
          m == at(generic_.entries, entry).back() ? at(generic_.last_takes_next, entry) : methods().facts[m].continues;
      bool const wraps = methods().facts[m].role == qualifier::around ||
                         (methods().facts[m].role == qualifier::primary && generic_.combining == combination::standard);
      out += "  " + std::to_string(++place) + ". " + generic_.describe(m) +
             (takes_next && wraps ? ", takes next" : "") + "\n" + reason(m);
    }
    std::string idle;
    for (int const m : ranked_) {
      bool runs = false;
      for (int const other : running) runs = runs || other == m;
      if (!runs) idle += "  -  " + generic_.describe(m) + "\n" + reason(m);
    }
    return (idle.empty() ? out : out + "applicable, but not reached:\n" + idle) + replaced_methods();
  }

 private:
  generic_snapshot generic_;
  std::vector<int> classes_;
  std::vector<int> ranked_;

  [[nodiscard]] auto methods() const -> method_set const& { return generic_.methods; }
  [[nodiscard]] auto lists() const -> precedence_lists const& { return generic_.classes.lists; }

  [[nodiscard]] auto cell() const -> int {
    if (int const own = generic_.diagonal_cell(classes_.front(), classes_.back()); own != none) return own;
    int sum = 0;
    for (std::size_t k = 0; k != classes_.size(); ++k) {
      std::size_t i = 0;
      while (generic_.axes[k].classes[i] != classes_[k]) ++i;
      sum += generic_.axes[k].offsets[i];
    }
    return sum;
  }

  [[nodiscard]] auto heading() const -> std::string {
    char const* const rules[] = {"clos", "objectclass", "c3"};
    std::string out = "call on " + generic_.classes.tuple(classes_.data(), methods().arity) +
                      "\nprecedence lists, by " + rules[static_cast<int>(generic_.classes.rules)] + " rules";
    if (methods().arity > 1) out += methods().right_to_left ? ", compared right to left" : ", compared left to right";
    out += ":\n";
    for (int k = 0; k != methods().arity; ++k) {
      int const cls = at(classes_, k);
      out += "  argument " + std::to_string(k + 1) + ": ";
      for (int n = cls; n != none; n = lists().nodes[n].next)
        out += (n == cls ? "" : ", ") + generic_.classes.name(lists().nodes[n].cls);
      out += "\n";
    }
    return out;
  }

  [[nodiscard]] auto replaced_methods() const -> std::string {
    std::string lines;
    for (int m = 0; m != methods().size; ++m) {
      if (generic_.replaced[m] && methods().applies(lists(), m, classes_.data()) &&
          (!methods().facts[m].same || classes_.front() == classes_.back()))
        lines += "  -  " + generic_.describe(m) + "\n";
    }
    return lines.empty() ? lines : "replaced by a later with or add (extend would keep them):\n" + lines;
  }

  /// Why a method ranks behind the one before it with the same qualifier, if there is one.
  [[nodiscard]] auto reason(int method) const -> std::string {
    int ahead = none;
    for (int const m : ranked_) {
      if (m == method) break;
      if (methods().facts[m].role == methods().facts[method].role) ahead = m;
    }
    if (ahead == none) return "";
    if (methods().facts[ahead].priority != methods().facts[method].priority)
      return "       lower in priority than " + generic_.describe(ahead) + "\n";
    int const k = methods().deciding_argument(ahead, method);
    if (methods().alike(ahead, method) && !methods().tied(ahead, method))
      return "       under a newer layer with the same specializers\n";
    if (k == none) {
      return methods().alike(ahead, method)
                 ? "       listed after another with the same specializers\n"
                 : "       less specific than the on_same method with the same specializers\n";
    }
    return "       less specific than " + generic_.classes.tuple(methods().of(ahead), methods().arity) +
           ": in argument " + std::to_string(k + 1) + ", " + generic_.classes.name(methods().of(ahead)[k]) +
           " precedes " + generic_.classes.name(methods().of(method)[k]) + "\n";
  }
};

}  // namespace lineage::detail
