// What the files of one program share, whether they import Lineage or include it.
#pragma once

struct pet {
  virtual ~pet() = default;
};
struct cat : pet {};
struct dog : pet {};

struct pets : lineage::hierarchy<lineage::c3, lineage::deduced<pet, cat, dog>> {};

using counter = lineage::open_generic<pets, int(lineage::virtual_<pet const&>)>;

extern counter tricks;

lineage::extension teach_cats();
int tricks_by_match(pet const& given);
