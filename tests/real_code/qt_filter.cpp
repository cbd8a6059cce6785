// A Qt event filter that sees every event of a running application, held against dynamic_cast.
#include <QtWidgets>
#include <lineage/lineage.hpp>

#include <cstdio>

struct progress_event : QEvent {
  static inline auto const registered = static_cast<Type>(registerEventType());
  int percent = 42;
  progress_event() : QEvent(registered) {}
};

struct events : lineage::hierarchy<lineage::c3, lineage::deduced<QEvent, lineage::abstract<QInputEvent>, QMouseEvent,
                                                                 QKeyEvent, QResizeEvent, progress_event>> {};

template <>
struct lineage::kinds<QEvent> {
  // A registered type is known only at run time, so it gets a value that Qt never uses.
  static int of(QEvent const& e) { return e.type() == progress_event::registered ? -1 : e.type(); }
  using cases = boost::mp11::mp_list<kind_range<QEvent::MouseButtonPress, QEvent::MouseMove, QMouseEvent>,
                                     kind_range<QEvent::KeyPress, QEvent::KeyRelease, QKeyEvent>,
                                     kind<QEvent::Resize, QResizeEvent>, kind<-1, progress_event>, otherwise<QEvent>>;
};

constexpr auto describe = lineage::generic<events, int(lineage::virtual_<QEvent*>)>(
    [](QEvent*) { return 0; }, [](QInputEvent*) { return 1000; },
    [](auto next, QKeyEvent* e) { return next() + e->key(); }, [](QResizeEvent* e) { return e->size().width(); },
    [](progress_event* e) { return e->percent; });

int by_hand(QEvent* e) {
  bool const is_key = e->type() == QEvent::KeyPress || e->type() == QEvent::KeyRelease;
  if (auto* const key = dynamic_cast<QKeyEvent*>(e); is_key) return 1000 + key->key();
  if (dynamic_cast<QMouseEvent*>(e) != nullptr) return 1000;
  if (auto* const resize = dynamic_cast<QResizeEvent*>(e)) return resize->size().width();
  if (auto* const progress = dynamic_cast<progress_event*>(e)) return progress->percent;
  return 0;
}

struct filter : QObject {
  int seen = 0;
  int handled = 0;
  int wrong = 0;

  bool eventFilter(QObject* /*target*/, QEvent* e) override {
    ++seen;
    handled += describe(e) != 0 ? 1 : 0;
    wrong += describe(e) != by_hand(e) ? 1 : 0;
    return false;
  }
};

int main(int argc, char** argv) {
  QApplication application(argc, argv);
  filter watch;
  application.installEventFilter(&watch);
  QLineEdit field;
  field.show();
  field.resize(200, 30);
  QApplication::postEvent(&field, new QKeyEvent(QEvent::KeyPress, Qt::Key_A, Qt::NoModifier, "a"));
  QApplication::postEvent(&field,
                          new QMouseEvent(QEvent::MouseButtonPress, {3, 3}, Qt::LeftButton, Qt::LeftButton, {}));
  QApplication::postEvent(&field, new progress_event);
  QApplication::processEvents();
  std::printf("Qt: %d events, %d with a method of their own, %d mismatches\n", watch.seen, watch.handled, watch.wrong);
  return watch.wrong == 0 && watch.handled >= 4 ? 0 : 1;
}
