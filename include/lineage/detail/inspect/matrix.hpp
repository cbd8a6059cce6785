// The text of table_of().
#pragma once

#include <lineage/detail/inspect/snapshot.hpp>

namespace lineage::detail {

/// A row or column: one class, or on a long axis all those that share their cells.
struct matrix_line {
  std::string heading;
  int offset;
  int cls;  // or none, if it stands for several
};

inline constexpr std::size_t max_separate_lines = 12;

inline auto lines_of(generic_snapshot const& generic, std::size_t argument, std::string& legend)
    -> std::vector<matrix_line> {
  axis_snapshot const& axis = generic.axes[argument];
  std::vector<matrix_line> lines;
  std::vector<std::string> others;
  for (std::size_t i = 0; i != axis.classes.size(); ++i) {
    std::string name = generic.classes.name(axis.classes[i]);
    if (!axis.concrete[i]) name.insert(0, "[").append("]");
    std::size_t line = axis.classes.size() <= max_separate_lines ? lines.size() : 0;
    while (line != lines.size() && lines[line].offset != axis.offsets[i]) ++line;
    if (line == lines.size()) {
      lines.push_back({name, axis.offsets[i], axis.classes[i]});
      others.emplace_back();
    } else {
      others[line] += ", " + name;
    }
  }
  for (std::size_t line = 0; line != lines.size(); ++line) {
    if (others[line].empty()) continue;
    legend += "  argument " + std::to_string(argument + 1) + ", " + lines[line].heading + "+: " + lines[line].heading +
              others[line] + "\n";
    lines[line].heading += "+";
    lines[line].cls = none;
  }
  return lines;
}

inline auto aligned(std::vector<std::vector<std::string>> const& rows) -> std::string {
  std::vector<std::size_t> widths(rows.front().size());
  for (auto const& row : rows) {
    for (std::size_t c = 0; c != row.size(); ++c) widths[c] = row[c].size() > widths[c] ? row[c].size() : widths[c];
  }
  std::string out;
  for (auto const& row : rows) {
    for (std::size_t c = 0; c != row.size(); ++c) {
      out += "  " + row[c];
      if (c + 1 != row.size()) out.append(widths[c] - row[c].size(), ' ');
    }
    out += "\n";
  }
  return out;
}

inline auto entry_text(generic_snapshot const& generic, int cell) -> std::string {
  int const entry = at(generic.cells, cell);
  return entry < 0 ? "-" : std::to_string(entry + 1);
}

inline auto diagonal_text(generic_snapshot const& generic) -> std::string {
  std::vector<std::vector<std::string>> rows;
  for (int c = 0; c != static_cast<int>(generic.diagonal.size()); ++c) {
    if (at(generic.diagonal, c) != none)
      rows.push_back({generic.classes.name(c), entry_text(generic, at(generic.diagonal, c))});
  }
  return rows.empty() ? "" : "where both arguments have the same class:\n" + aligned(rows);
}

/// The last of several arguments runs across; every combination of the others runs down.
inline auto matrix_text(generic_snapshot const& generic) -> std::string {
  std::size_t const down = generic.axes.size() == 1 ? 1 : generic.axes.size() - 1;
  std::string legend;
  std::vector<matrix_line> rows{{"", 0, none}};
  for (std::size_t k = 0; k != down; ++k) {
    std::vector<matrix_line> const lines = lines_of(generic, k, legend);
    std::vector<matrix_line> longer;
    for (matrix_line const& row : rows) {
      for (matrix_line const& line : lines)
        longer.push_back({row.heading + (k == 0 ? "" : ", ") + line.heading, row.offset + line.offset, line.cls});
    }
    rows = std::move(longer);
  }
  std::vector<matrix_line> columns(1, {"entry", 0, none});
  if (down != generic.axes.size()) columns = lines_of(generic, down, legend);

  std::vector<std::vector<std::string>> grid(1, std::vector<std::string>(1));
  for (matrix_line const& column : columns) grid.front().push_back(column.heading);
  for (matrix_line const& row : rows) {
    grid.emplace_back(1, row.heading);
    for (matrix_line const& column : columns) {
      int const own = row.cls == none ? none : generic.diagonal_cell(row.cls, column.cls);
      grid.back().push_back(entry_text(generic, own == none ? row.offset + column.offset : own));
    }
  }

  std::string out = std::string(generic.is_flat ? "flat" : "compressed") + " table, " +
                    std::to_string(generic.size_in_bytes) + " bytes\n" + aligned(grid);
  if (!legend.empty()) out += "classes that share their cells:\n" + legend + diagonal_text(generic);
  out += "entries, each with its methods in running order:\n";
  for (int entry = 0; entry != static_cast<int>(generic.entries.size()); ++entry) {
    out += "  " + std::to_string(entry + 1);
    char const* separator = ": ";
    for (int const m : generic.running_order(entry)) out += std::exchange(separator, ", ") + generic.describe(m);
    out += "\n";
  }
  return out;
}

}  // namespace lineage::detail
