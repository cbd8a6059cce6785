// Tells from a type's mangled name whether another type could have the same name.
//
// No simple search can tell: a digit may start a length or be part of a value, and a letter means one thing in a type
// and another in an identifier. So this follows the grammar in section 5.1 of the Itanium C++ ABI. __cxa_demangle would
// allocate, and its text does not show that a function is static.
#pragma once

#include <lineage/detail/meta/type_name.hpp>

namespace lineage::detail {

enum class name_scope {
  program,  // only one type of a program has this name
  local,    // it mentions an unnamed namespace, something static, or something declared in a function
  unread    // it is not in the grammar
};

/// Reads by recursive descent, and stops at the first thing that is local or unknown.
class mangled_name {
 public:
  ///   3dog, 3boxIXadL_Z4barkvEEE                                ->  program
  ///   N12_GLOBAL__N_13dogE, Z4mainE3dog, 3boxIXadL_ZL4barkvEEE  ->  local
  LINEAGE_DETAIL_COLD static auto scope_of(char const* name) noexcept -> name_scope {
    mangled_name reader(name);
    if (*name == '*') return name_scope::local;  // GCC's mark for a local name
    reader.type();
    return *reader.at_ == '\0' ? reader.scope_ : name_scope::unread;
  }

 private:
  char const* at_;
  name_scope scope_ = name_scope::program;

  explicit mangled_name(char const* name) noexcept : at_(name) {}

  static auto is_digit(char c) noexcept -> bool { return c >= '0' && c <= '9'; }
  static auto is_lower(char c) noexcept -> bool { return c >= 'a' && c <= 'z'; }

  static auto is_among(char c, char const* letters) noexcept -> bool {
    while (*letters != '\0' && *letters != c) ++letters;
    return *letters != '\0';
  }

  void stop(name_scope why) noexcept {
    if (scope_ == name_scope::program) scope_ = why;
    at_ = "";
  }

  auto take(char const* code) noexcept -> bool {
    if (!starts_with(at_, code)) return false;
    at_ += text_length(code);
    return true;
  }

  /// Whether a list that ends in E has another element.
  auto has_more() noexcept -> bool {
    if (*at_ == '\0') stop(name_scope::unread);
    return *at_ != '\0' && !take("E");
  }

  void skip_past(char end) noexcept {
    while (*at_ != '\0' && *at_ != end) ++at_;
    *at_ == end ? void(++at_) : stop(name_scope::unread);
  }

  /// Reads the first production in `table` whose code starts the text, and returns false if there is none. A production
  /// is written as a code, a colon, its parts and a space. Each part is a letter that `part` knows; a star after a part
  /// repeats it up to an E.
  auto one_of(char const* table) noexcept -> bool {
    while (*table != '\0') {
      char const* rest = at_;
      while (*table == *rest && *table != ':') ++table, ++rest;
      if (*table == ':') {
        at_ = rest;
        while (*++table != ' ') {
          if (table[1] != '*') {
            part(*table);
            continue;
          }
          while (has_more()) part(*table);
          ++table;
        }
        return true;
      }
      while (*table++ != ' ') {
      }
    }
    return false;
  }

  void part(char which) noexcept {
    switch (which) {
      case 't':
        return type();
      case 'x':
        return expression();
      case 'a':
        return template_argument();
      case 'p':
        return parameter_declaration();
      case 's':
        return source_name();
      case 'n':
        return name();
      case 'u':
        return unresolved_name();
      case 'o':
        return unqualified_name();
      case 'f':
        return function_part();
      case 'c':
        return encoding_part();
      case 'i':
        return take("I") ? template_arguments() : void();
      case 'l':
        return stop(name_scope::local);
      case '#':
        take("n");
        while (is_digit(*at_)) ++at_;
        return;
      case '_':
        return skip_past('_');
      case 'E':
        return skip_past('E');
      default:
        return stop(name_scope::unread);
    }
  }

  void source_name() noexcept {
    int length = 0;
    while (is_digit(*at_) && length < 100'000'000) length = length * 10 + (*at_++ - '0');
    if (length == 0) return stop(name_scope::unread);
    // The compilers' names for an unnamed namespace, and for an unnamed class or a closure that has no linkage.
    if (starts_with(at_, "_GLOBAL__N") || starts_with(at_, "$_") || starts_with(at_, "._"))
      return stop(name_scope::local);
    for (; length != 0 && *at_ != '\0'; --length) ++at_;
    if (length != 0) stop(name_scope::unread);
  }

  void unqualified_name() noexcept {
    while (take("W")) take("P"), source_name();
    take("F");
    if (is_digit(*at_)) {
      source_name();
    } else if (!one_of("L:l Ut:_ Ul:f*_ DC:s* CI:#t C:# D:# cv:t li:s ")) {
      is_lower(at_[0]) && at_[1] != '\0' ? void(at_ += 2) : stop(name_scope::unread);
    }
    while (take("B")) source_name();
  }

  /// A back reference, or one of the abbreviations for the standard library.
  auto substitution() noexcept -> bool { return one_of("St:o Sa: Sb: Ss: Si: So: Sd: S:_ "); }

  void name() noexcept {
    if (take("Z")) return stop(name_scope::local);
    if (take("N")) {
      while (is_among(*at_, "rVKROH")) ++at_;
      while (has_more()) {
        if (!substitution() && !one_of("I:a* M: T:_ Dt:xE DT:xE B:s ")) unqualified_name();
      }
      return;
    }
    if (!substitution() || *at_ == 'W') unqualified_name();
    while (take("B")) source_name();
    part('i');
  }

  void type() noexcept {
    if (is_lower(*at_) && *at_ != 'r' && *at_ != 'u') return void(++at_);
    if (starts_with(at_, "A") && at_[1] != '_' && !is_digit(at_[1])) return void(one_of("A:x_t "));
    if (take("DF")) return part('#'), void(take("_") || take("x") || take("b"));
    if (starts_with(at_, "DB") || starts_with(at_, "DU"))
      return is_digit(*(at_ += 2)) ? part('_') : void(one_of(":x_ "));
    if (one_of("r:t V:t K:t P:t R:t O:t C:t G:t U:sit u:si M:tt A:_t FY:f* F:f* Ts:n Tu:n Te:n TL:__i T:_i "
               "Do:t DO:xEt Dw:t*t Dx:t Dp:t Dt:xE DT:xE Dv_:x_t Dv:_t Dk:n DK:n Dy:tx "
               "Dd: De: Df: Dh: Di: Ds: Du: Da: Dc: Dn: "))
      return;
    is_digit(*at_) || is_among(*at_, "NZSWL") ? name() : stop(name_scope::unread);
  }

  /// Reads one part of a function type, or of the signature of a closure.
  void function_part() noexcept {
    if (starts_with(at_, "RE") || starts_with(at_, "OE")) return void(++at_);
    if (!one_of("Q:x ")) is_parameter_declaration() ? parameter_declaration() : type();
  }

  /// Reads one of the parts that follow the name of a function.
  void encoding_part() noexcept {
    if (!one_of("Q:x ")) type();
  }

  [[nodiscard]] auto is_parameter_declaration() const noexcept -> bool {
    return *at_ == 'T' && is_among(at_[1], "ykntp");
  }

  void parameter_declaration() noexcept {
    if (!one_of("Ty: Tk:n Tn:t Tt:p* Tp:p Q:x ")) stop(name_scope::unread);
  }

  void template_arguments() noexcept {
    while (has_more()) template_argument();
  }

  void template_argument() noexcept {
    if (is_parameter_declaration()) return parameter_declaration();
    if (!one_of("X:xE J:a* I:a* Q:x ")) *at_ == 'L' ? expression() : type();
  }

  /// A name in an expression that depends on a template's parameters.
  void unresolved_name() noexcept {
    take("gs");
    if (take("srN")) {
      type();
      while (has_more()) source_name(), part('i');
    } else if (take("sr")) {
      bool const has_levels = is_digit(*at_);
      type();
      // Clang ends a list of plain qualifiers with an E, where GCC writes one type.
      char const* const after_type = at_;
      while (has_levels && is_digit(*at_)) source_name(), part('i');
      if (!has_levels || *at_ != 'E' || !(is_digit(at_[1]) || starts_with(at_, "Eon") || starts_with(at_, "Edn"))) {
        if (scope_ == name_scope::program) at_ = after_type;
      } else {
        ++at_;
      }
    }
    if (!one_of("on:oi dn:t ")) source_name(), part('i');
  }

  void expression() noexcept {
    take("gs");
    if (is_digit(*at_) || starts_with(at_, "sr") || starts_with(at_, "on") || starts_with(at_, "dn"))
      return unresolved_name();
    if (take("cv")) return type(), void(one_of("_:x* :x "));
    if (take("nw") || take("na")) {
      while (*at_ != '\0' && !take("_")) expression();
      return type(), void(one_of("pi:x* E: :x "));
    }
    if (starts_with(at_, "fL") && is_digit(at_[2])) return part('_');
    // The value of a literal can be skipped up to the next E, since its hexadecimal digits are in lower case.
    if (one_of("L_ZTA:aE L_Z:nc* LZ:nc* L:tE TL:__ T:_i fpT: fp:_ tl:tx* il:x* cl:x* cp:ux* di:sx dx:xx dX:xxx "
               "so:txE mc:txE dt:xu pt:xu dc:tx sc:tx cc:tx rc:tx ti:t st:t at:t sP:a* tr: u:sa* "
               "fl:ox fr:ox fL:oxx fR:oxx qu:xxx pp_:x mm_:x "
               "ps:x ng:x ad:x de:x co:x nt:x pp:x mm:x dl:x da:x te:x sz:x az:x nx:x sZ:x sp:x tw:x aw:x "))
      return;
    if (!is_lower(at_[0]) || at_[1] == '\0' || starts_with(at_, "rq") || starts_with(at_, "rQ"))
      return stop(name_scope::unread);
    at_ += 2;  // Every other operator has two operands.
    expression();
    expression();
  }
};

}  // namespace lineage::detail
