// The grammar of a type's mangled name, from section 5.1 of the Itanium C++ ABI. It is a table and not code, since
// every file that casts must compile it.
#pragma once

#include <lineage/detail/compiler/attributes.hpp>

namespace lineage::detail {

/// A rule takes the first of its productions whose code starts the text. A production is written as a code, a colon,
/// its parts and a space.
///
/// - In a code, 9 is any digit, % any lower-case letter, and a dot any character. What follows a slash must be there,
///   but is left for the parts to read.
/// - A part is the name of a rule, or s for an identifier with its length, or l for something local, or ! for something
///   unknown. A star repeats a part up to an E. A question mark leaves out a part that cannot be read.
struct name_rule {
  char name;
  char const* productions;
};

// NOLINTBEGIN(bugprone-suspicious-missing-comma)
LINEAGE_DETAIL_PER_BINARY inline constexpr name_rule name_grammar[] = {
    // A type, and the end of a floating-point type.
    {'t',
     "/9:n /N:n /Z:n /S:n /W:n /L:n r:t u:si %: V:t K:t P:t R:t O:t C:t G:t U:sit M:tt A/_:_t A/9:_t A:x_t FY:f* F:f* "
     "Ts:n Tu:n Te:n TL:__i T:_i DF:#F DB/9:_ DU/9:_ DB:x_ DU:x_ Do:t DO:xEt Dw:t*t Dx:t Dp:t Dt:xE DT:xE Dv_:x_t "
     "Dv:_t Dk:n DK:n Dy:tx Dd: De: Df: Dh: Di: Ds: Du: Da: Dc: Dn: "},
    {'F', "_: x: b: : "},
    // A name; the qualifiers and one level of a nested name; and a back reference or abbreviation.
    {'n', "Z:l N:Qm* /S:SWBi :oBi "},
    {'Q', "r:Q V:Q K:Q R:Q O:Q H:Q : "},
    {'m', "/S:S I:a* M: T:_ Dt:xE DT:xE B:s :o "},
    {'S', "St:o Sa: Sb: Ss: Si: So: Sd: S:_ "},
    // An unqualified name; such a name if it is in a module; its core; and its ABI tags.
    {'o', "WP:so W:so F:kB :kB "},
    {'W', "/W:o : "},
    {'k', "/9:s L:l Ut:_ Ul:f*_ DC:s* CI:#t C:# D:# cv:t li:s %.: "},
    {'B', "B:sB : "},
    // A template's arguments if it has any; one argument; and the declaration of a parameter.
    {'i', "I:a* : "},
    {'a', "/Ty:p /Tk:p /Tn:p /Tt:p /Tp:p X:xE J:a* I:a* Q:x /L:x :t "},
    {'p', "Ty: Tk:n Tn:t Tt:p* Tp:p Q:x "},
    // One part of a function type or a closure's signature; and one of the parts that follow a function's name.
    {'f', "R/E: O/E: Q:x /Ty:p /Tk:p /Tn:p /Tt:p /Tp:p :t "},
    {'c', "Q:x :t "},
    // An expression. The value of a literal can be skipped up to the next E, since its hexadecimal digits are in lower
    // case. Every operator that is not listed has two operands.
    {'x',
     "gs:x /9:u /sr:u /on:u /dn:u cv:tC nw:NtP na:NtP fL/9:_ L_ZTA:aE L_Z:nc* LZ:nc* L:tE TL:__ T:_i fpT: fp:_ tl:tx* "
     "il:x* cl:x* cp:ux* di:sx dx:xx dX:xxx so:txE mc:txE dt:xu pt:xu dc:tx sc:tx cc:tx rc:tx ti:t st:t at:t sP:a* tr: "
     "u:sa* fl:ox fr:ox fL:oxx fR:oxx qu:xxx pp_:x mm_:x ps:x ng:x ad:x de:x co:x nt:x pp:x mm:x dl:x da:x te:x sz:x "
     "az:x nx:x sZ:x sp:x tw:x aw:x rq:! rQ:! %.:xx "},
    // The operands of a conversion; and the placement and the initializer of a new-expression.
    {'C', "_:x* :x "},
    {'N', "_: :xN "},
    {'P', "pi:x* E: :x "},
    // A name that depends on a template's parameters; one level of it; and its last level. Clang ends a list of plain
    // qualifiers (q) with an E, where GCC writes one type.
    {'u', "gs:u srN:tI*b sr/9:tq?b sr:tb :b "},
    {'I', ":si "},
    {'b', "on:oi dn:t :si "},
    {'q', "/9:siq E/9: E/on: E/dn: "},
    // A number, and its digits; and anything up to a _ or an E.
    {'#', "n:9 :9 "},
    {'9', "9:9 : "},
    {'_', "_: .:_ "},
    {'E', "E: .:E "}};
// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace lineage::detail
