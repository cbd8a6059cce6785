// qobject_cast on the objects of Qt's own dialogs through lineage::casts, held against its chain and QObject::inherits.
#include <QtWidgets>
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>

#include <concepts>
#include <cstdio>
#include <set>

template <std::derived_from<QObject> Base>
struct lineage::casts<Base> {
  template <class T>
  static T const* to(QObject const& o) {
    if constexpr (std::derived_from<T, QObject>) {
      // qobject_cast would take an object for a QWidget even once metaObject() has ceased to say so.
      return static_cast<T const*>(T::staticMetaObject.cast(&o));
    } else {
      return qobject_cast<T*>(&o);  // Q_DECLARE_INTERFACE has no cast to const.
    }
  }
  static QMetaObject const* identity(QObject const& o) { return o.metaObject(); }
};

namespace {

/// The number of an arm, and the address that it got.
using answer = std::pair<int, void const*>;

answer by_match(QObject* o) {
  return lineage::match(o)(
      lineage::when(&QAbstractButton::isCheckable, [](QAbstractButton& b) { return answer(1, &b); }),
      [](QPushButton* b) { return answer(2, b); },
      lineage::on_each<QLineEdit, QFrame, QLayout>([](auto* each) { return answer(3, each); }),
      [](QWidget* w) { return answer(4, w); }, [](QObject* other) { return answer(5, other); });
}

answer by_chain(QObject* o) {
  if (auto* const b = qobject_cast<QAbstractButton*>(o); b != nullptr && b->isCheckable()) return {1, b};
  if (auto* const b = qobject_cast<QPushButton*>(o)) return {2, b};
  if (auto* const edit = qobject_cast<QLineEdit*>(o)) return {3, edit};
  if (auto* const frame = qobject_cast<QFrame*>(o)) return {3, frame};
  if (auto* const layout = qobject_cast<QLayout*>(o)) return {3, layout};
  if (auto* const w = qobject_cast<QWidget*>(o)) return {4, w};
  return {5, o};
}

struct objects : lineage::hierarchy<lineage::c3,
                                    lineage::deduced<QObject, QWidget, QAbstractButton, QPushButton, QFrame, QLayout>> {
};

constexpr auto ancestry = lineage::generic<objects, QString(lineage::virtual_<QObject const&>)>(
    [](QObject const&) { return QString("QObject"); },
    [](auto next, QWidget const&) -> QString { return next() + "QWidget"; },
    [](auto next, QAbstractButton const&) -> QString { return next() + "QAbstractButton"; },
    [](auto next, QPushButton const&) -> QString { return next() + "QPushButton"; },
    [](auto next, QFrame const&) -> QString { return next() + "QFrame"; },
    [](auto next, QLayout const&) -> QString { return next() + "QLayout"; });

QString ancestry_by_names(QObject const& o) {
  QString found;
  for (char const* const name : {"QObject", "QWidget", "QAbstractButton", "QPushButton", "QFrame", "QLayout"}) {
    if (o.inherits(name)) found += name;
  }
  return found;
}

/// Qt tells a parent of a lost child when no more than the QObject is left of that child.
struct bereaved : QWidget {
  QString last_child;

  void childEvent(QChildEvent* event) override {
    if (event->removed()) last_child = ancestry(*event->child());
  }
};

bool outlives_a_widget() {
  bereaved parent;
  delete new QWidget(&parent);
  return parent.last_child == "QObject" && ancestry(QObject()) == "QObject";
}

bool finds_an_interface() {
  auto const item_in = [](QObject& o) {
    return lineage::try_match(o)([](QGraphicsItem& item) -> QGraphicsItem& { return item; });
  };
  QGraphicsTextItem text;
  QObject plain;
  return item_in(text) == &text && item_in(plain) == nullptr;
}

}  // namespace

int main(int argc, char** argv) {
  QApplication const application(argc, argv);
  QWidget window;
  new QFontDialog(&window);
  new QWizard(&window);
  new QCalendarWidget(&window);
  std::set<int> arms;
  std::set<QMetaObject const*> classes;
  int wrong = outlives_a_widget() && finds_an_interface() ? 0 : 1;
  auto const all = window.findChildren<QObject*>();
  for (QObject* const o : all) {
    arms.insert(by_match(o).first);
    classes.insert(o->metaObject());
    wrong += by_match(o) != by_chain(o) || ancestry(*o) != ancestry_by_names(*o) ? 1 : 0;
  }
  std::printf("Qt's casts: %d objects of %zu classes, %zu arms reached, %d mismatches\n", all.size(), classes.size(),
              arms.size(), wrong);
  return wrong == 0 && arms.size() == 5 ? 0 : 1;
}
