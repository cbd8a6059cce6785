// How a match learns the class of one subject.
//
// A source has `mistake`, and `locate(subject)`. One that `is_open` can only be cast, by RTTI or by lineage::casts.
// Any other has a key, and lists all that can arrive:
//   objects               a class for each *slot*
//   status_of(slot)       whether it arrives, and needs an arm
//   slot_at(key)          for each key below `key_count`; none if it stands for no class
//   exact<Slot>(located)  the object as that class
//   may_be_unknown        whether an object can have none of the classes; `complain(message, object)` then describes it
#pragma once

#include <lineage/detail/argument/form.hpp>
#include <lineage/detail/mistake/match.hpp>
#include <lineage/detail/rtti/cached_cast.hpp>
#include <lineage/detail/source/tag_setter.hpp>

namespace lineage::detail {

/// The object that a subject is or points to. The subject is an lvalue or an rvalue reference.
template <class Subject, class Value = std::remove_reference_t<Subject>,
          class Traits = argument_traits<std::remove_cv_t<Value>>>
struct subject_object {
  using object = Value;

  static constexpr bool is_pointer = false;

  LINEAGE_DETAIL_INLINE static constexpr auto address(Value& given) noexcept -> object* {
    return LINEAGE_DETAIL_ADDRESS_OF(given);
  }
};

template <class Subject, class Value, points_to_object Traits>
struct subject_object<Subject, Value, Traits> {
  using object = typename Traits::object_type;

  static constexpr bool is_pointer = true;

  LINEAGE_DETAIL_INLINE static constexpr auto address(Value& given) -> object* { return Traits::address(given); }
};

/// Gives a source its `locate`, from its `key_of(object)`.
template <class Subject, class Source>
struct keyed_subject : subject_object<Subject> {  // NOLINT(bugprone-crtp-constructor-accessibility)
  using found = located<typename subject_object<Subject>::object>;

  LINEAGE_DETAIL_INLINE static constexpr auto locate(std::remove_reference_t<Subject>& given) -> found {
    auto* const address = subject_object<Subject>::address(given);
    if constexpr (subject_object<Subject>::is_pointer) {
      if (address == nullptr) return {nullptr, no_key, 0};
    }
    return {detail::hide_size(address), Source::key_of(*address), 0};
  }
};

template <class Subject, class Class>
struct open_subject : keyed_subject<Subject, open_subject<Subject, Class>> {
  using mistake = void;

  static constexpr bool is_open = true;
  static constexpr bool is_sum = false;

  LINEAGE_DETAIL_INLINE static constexpr auto key_of(Class const& /*object*/) noexcept -> unsigned { return 0; }
};

template <class Subject, class Class, class Traits>
struct sum_subject : keyed_subject<Subject, sum_subject<Subject, Class, Traits>> {
  using mistake = void;
  using objects = typename Traits::alternatives;

  static constexpr bool is_open = false;
  static constexpr bool is_sum = true;
  static constexpr bool is_base = false;
  static constexpr bool may_be_unknown = true;
  static constexpr int key_count = length_of<objects>;

  static constexpr auto status_of(int /*slot*/) -> class_status { return class_status::concrete; }
  static constexpr auto slot_at(int key) -> int { return key; }

  LINEAGE_DETAIL_INLINE static constexpr auto key_of(Class const& sum) -> unsigned {
    return static_cast<unsigned>(Traits::index(sum));
  }

  template <int Slot, class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) noexcept -> auto* {
    return Traits::template get<static_cast<std::size_t>(Slot)>(*found.object);
  }

  static void complain(message& text, void const* /*object*/) noexcept { text << "a variant with no value"; }
};

template <class... Cases>
auto objects_of_cases(mp_list<Cases...>*) -> mp_list<typename kind_case<Cases>::object...>;

/// What a match needs to know of kinds<Class>. Each case is a slot. Where several cases have the same class, all their
/// keys go to the first of those slots.
template <class Class>
struct kind_slots {
  using numbering = numbering_of<Class>;
  using objects = decltype(detail::objects_of_cases(static_cast<typename numbering::case_list*>(nullptr)));

  static constexpr auto first_slots = first_positions<objects>();
  static constexpr auto slots_by_key = numbering::classes_by_key(first_slots.at);
  static constexpr auto facts = detail::facts_among<Class>(static_cast<objects*>(nullptr));

  static constexpr auto first_with(bool cpp_facts::* fact, bool value) -> int {
    for (int slot = 0; slot != numbering::count; ++slot) {
      if (facts.at[slot].*fact == value) return slot;
    }
    return none;
  }

  static constexpr auto check_slots() {
    if constexpr (constexpr int found = first_with(&cpp_facts::complete, false); found != none) {
      return verdict<mistake::incomplete_class<type_at<objects, found>>>{};
    } else if constexpr (constexpr int behind = first_with(&cpp_facts::behind_virtual_base, true);
                         behind != none && !has_rtti<Class>) {
      return verdict<mistake::kind_behind_virtual_base<type_at<objects, behind>, Class>>{};
    } else {
      return numbering::template check_values<slots_by_key.clash, slots_by_key.clashes_with>();
    }
  }
};

template <class Subject, class Class>
struct kinds_subject : keyed_subject<Subject, kinds_subject<Subject, Class>> {
  using cases = kind_slots<Class>;
  using mistake = typename decltype(cases::check_slots())::type;
  using objects = typename cases::objects;

  static constexpr bool is_open = false;
  static constexpr bool is_sum = false;
  static constexpr bool is_base = true;
  static constexpr bool may_be_unknown =
      cases::numbering::layout.otherwise == none || cases::first_with(&cpp_facts::derived, false) != none;
  static constexpr int key_count = cases::numbering::key_count;

  static constexpr auto status_of(int slot) -> class_status {
    if (cases::first_slots.at[slot] != slot || !cases::facts.at[slot].derived) return class_status::absent;
    return cases::facts.at[slot].abstract ? class_status::abstract : class_status::concrete;
  }

  static constexpr auto slot_at(int key) -> int { return cases::slots_by_key.at[key]; }

  LINEAGE_DETAIL_INLINE static constexpr auto key_of(Class const& object) -> unsigned {
    return cases::numbering::key_of(widen(detail::kind_of<Class>(object)));
  }

  template <int Slot, class Object, class Exact = const_like<Object, type_at<objects, Slot>>>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) -> Exact* {
    if constexpr (casts_down<Object, Exact>) {
      return static_cast<Exact*>(found.object);
    } else {
      auto const* const object = detail::cached_cast<std::remove_const_t<Exact>, Class>(found.object);
      if (object == nullptr)
        LINEAGE_DETAIL_RAISE(raise<unknown_class>(
            message() << "lineage: unknown class: an object is not of the class that its kind names"));
      return const_cast<Exact*>(object);
    }
  }

  static void complain(message& text, void const* object) {
    text << "an object of kind " << detail::kind_of<Class>(*static_cast<Class const*>(object));
  }
};

/// The source for a `tagged` object, or a `ref` that has no other source. The classes are those of the hierarchy, so
/// the subject has the same `form` as it would in a generic.
template <class Subject, class Form, class Domain = typename Form::domain>
struct listed_subject : subject_object<Subject> {
  using mistake = void;
  using objects = typename Domain::objects;
  using found = decltype(Form::locate(std::declval<Subject&>()));
  using given_class = std::remove_cv_t<typename subject_object<Subject>::object>;

  static constexpr bool is_open = false;
  static constexpr bool is_sum = false;
  static constexpr bool is_base = Domain::root_is_base;
  static constexpr bool may_be_unknown = !carries_class<typename Form::traits>;
  static constexpr int key_count = static_cast<int>(Domain::keys.lowest + Domain::keys.span);

  /// The hierarchy may not list the subject's static type. If listed classes derive from that type, those arrive.
  /// Otherwise it is an `instance<T>`, or the like, and so exactly a T.
  static constexpr auto status_of(int slot) -> class_status {
    using root = typename Domain::root;
    class_status const listed = Domain::keys.statuses[slot];
    if constexpr (std::is_same_v<given_class, root>) {
      return listed;
    } else if constexpr (derived_count<given_class, objects>::value == 0) {
      return slot == class_id<typename Domain::hierarchy, root> ? listed : class_status::absent;
    } else {
      if (class_facts<typename Domain::hierarchy, given_class>.at[slot].derived) return listed;
      // Through a virtual base, an unlisted class may join the subject's class to an instance of any other.
      return casts_down<root, given_class> || listed == class_status::absent ? class_status::absent
                                                                             : class_status::abstract;
    }
  }

  static constexpr auto slot_at(int key) -> int { return Domain::keys.class_at[key]; }

  LINEAGE_DETAIL_INLINE static constexpr auto locate(std::remove_reference_t<Subject>& given) -> found {
    return Form::locate(given);
  }

  template <int Slot>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(found object) noexcept -> auto* {
    return Domain::template exact<type_at<objects, Slot>>(object);
  }

  static void complain(message& text, void const* /*object*/) noexcept { text << "an object with no tag of its class"; }
};

template <class Mistake>
struct faulty_subject {
  using mistake = Mistake;
};

template <class H, class Subject, class Argument = std::remove_reference_t<Subject>&>
using subject_in =
    if_<is_void<form_mistake<H, Argument, true>>,
        listed_subject<Subject, form<H, Argument, true>, typename decltype(find_domain<H, Argument, true>())::domain>,
        faulty_subject<form_mistake<H, Argument, true>>>;

/// Whether a match must use the tag that a `ref` carries: the ref's class exists only in the hierarchy, or has no
/// source that tells its subclasses apart.
template <class Traits, class Class>
concept needs_carried_class = carries_class<Traits> && points_to_object<Traits> &&
                              (!sound_hierarchy<typename Traits::hierarchy_type> ||
                               !carried_domain<typename Traits::hierarchy_type, Class>::root_is_base ||
                               !(has_casts<Class> || has_kinds<Class> || has_rtti<Class>));

/// The mistake for a class that has no source. The standard wrappers are recognized without including their headers.
template <class Class>
constexpr auto check_sourceless() {
  if constexpr (std::is_same_v<Class, std::exception_ptr>) {
    return verdict<mistake::subject_is_exception_ptr<Class>>{};
  } else if constexpr (requires(Class& wrapper) {
                         wrapper.has_value();
                         *wrapper;
                       }) {
    return verdict<mistake::subject_is_optional<Class>>{};
  } else if constexpr (requires(Class& wrapper) {
                         wrapper.has_value();
                         wrapper.type();
                       }) {
    return verdict<mistake::subject_is_any<Class>>{};
  } else {
    return verdict<first_non_void<lookalike_mistake<Class>, mistake::subject_has_no_source<Class>>>{};
  }
}

template <class Subject>
constexpr auto find_subject_source() {
  using own_traits = argument_traits<std::remove_cvref_t<Subject>>;
  using cls = std::remove_cv_t<typename subject_object<Subject>::object>;
  if constexpr (needs_carried_class<own_traits, cls>) {
    return std::type_identity<subject_in<typename own_traits::hierarchy_type, Subject>>{};
  } else if constexpr (!requires { sizeof(cls); }) {
    return std::type_identity<faulty_subject<mistake::incomplete_class<cls>>>{};
  } else if constexpr (has_alternatives<argument_traits<cls>>) {
    return std::type_identity<sum_subject<Subject, cls, argument_traits<cls>>>{};
  } else if constexpr (has_kinds<cls>) {
    return std::type_identity<
        if_<well_formed_kinds<cls>, kinds_subject<Subject, cls>, faulty_subject<mistake::malformed_kinds<cls>>>>{};
  } else if constexpr (has_tagged_base<cls>) {
    return std::type_identity<subject_in<hierarchy_of<cls>, Subject>>{};
  } else if constexpr (has_casts<cls>) {
    return std::type_identity<open_subject<Subject, cls>>{};
  } else if constexpr (has_alternatives<inherited_traits<cls>>) {
    return std::type_identity<sum_subject<Subject, cls, inherited_traits<cls>>>{};
  } else if constexpr (has_rtti<cls>) {
    return std::type_identity<open_subject<Subject, cls>>{};
  } else {
    return std::type_identity<faulty_subject<typename decltype(check_sourceless<cls>())::type>>{};
  }
}

template <class Subject>
using source_of = typename decltype(find_subject_source<Subject>())::type;

/// The subject at a position, as a match sees it. A guard may change the subject, so `look` can read its class again.
template <int Position, class Subject>
struct LINEAGE_DETAIL_PER_BINARY seen_subject {
  using source = source_of<Subject>;
  using subject = Subject;
  using object = typename source::object;

  static constexpr int position = Position;
  static constexpr bool is_expiring = std::is_rvalue_reference_v<Subject> && !source::is_pointer;
  static constexpr bool is_raw_pointer = std::is_pointer_v<std::remove_reference_t<Subject>>;

  std::remove_reference_t<Subject>* given;
  typename source::found found;

  LINEAGE_DETAIL_INLINE constexpr void look() { found = source::locate(*given); }
};

}  // namespace lineage::detail
