// Classes for a cast of every direction.
#pragma once

struct named {
  virtual ~named() = default;
  int id = 42;
};
struct widget : virtual named {};
struct listener {
  virtual ~listener() = default;
};
struct button : widget, listener {
  int clicks = 3;
};
struct label final : widget {};
