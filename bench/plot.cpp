// The log-log plots. A capped run is a hollow triangle: the true time is above it.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <sstream>

#include "bench/results.hpp"

namespace irred::bench {
namespace {

constexpr std::array kColours = {"#0072b2", "#56b4e9", "#d55e00", "#009e73", "#cc79a7"};
constexpr double kLeft = 70;
constexpr double kRight = 600;
constexpr double kTop = 40;
constexpr double kBottom = 370;

/// Whole powers of ten that hold the values.
struct Axis {
  int low = 99;
  int high = -99;

  void include(double value) {
    low = std::min(low, static_cast<int>(std::floor(std::log10(value))));
    high = std::max({high, low + 1, static_cast<int>(std::ceil(std::log10(value)))});
  }
  [[nodiscard]] long place(double value, double from, double to) const {
    return std::lround(from + (to - from) * (std::log10(value) - low) / (high - low));
  }
};

struct Mark {
  double degree, seconds;
  bool capped;
};

std::string plot_text(long x, long y, const char* anchor, const std::string& words,
                      const char* colour = "#333") {
  std::ostringstream out;
  out << "<text x='" << x << "' y='" << y << "' text-anchor='" << anchor << "' fill='" << colour
      << "'>";
  for (const char c : words) out << (c == '<' ? "&lt;" : c == '&' ? "&amp;" : std::string(1, c));
  out << "</text>\n";
  return out.str();
}

std::string time_label(int exponent) {
  const int unit = exponent < -3 ? -6 : exponent < 0 ? -3 : 0;
  return std::to_string(std::lround(std::pow(10, exponent - unit))) + (unit == 0    ? " s"
                                                                       : unit == -3 ? " ms"
                                                                                    : " µs");
}

std::string decade_label(int exponent) {
  return std::to_string(std::lround(std::pow(10, exponent)));
}

/// The opening of a plot against the degree: its title and its grid.
std::string plot_frame(const std::string& title, const Axis& degrees, const Axis& heights,
                       std::string (*label)(int)) {
  std::ostringstream out;
  out << "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 420' width='720' height='420' "
         "font-family='sans-serif' font-size='13'>\n<rect width='720' height='420' fill='#fff'/>\n"
      << plot_text(kLeft, 24, "start", title);
  for (int e = degrees.low; e <= degrees.high; ++e) {
    const long x = degrees.place(std::pow(10, e), kLeft, kRight);
    out << "<path d='M" << x << ' ' << kTop << 'V' << kBottom << "' stroke='#e4e4e4'/>\n"
        << plot_text(x, kBottom + 18, "middle", decade_label(e));
  }
  for (int e = heights.low; e <= heights.high; ++e) {
    const long y = heights.place(std::pow(10, e), kBottom, kTop);
    out << "<path d='M" << kLeft << ' ' << y << 'H' << kRight << "' stroke='#e4e4e4'/>\n"
        << plot_text(kLeft - 8, y + 4, "end", label(e));
  }
  return out.str() + plot_text((kLeft + kRight) / 2, kBottom + 40, "middle", "degree");
}

std::string plot_mark(long x, long y, const char* colour, bool capped) {
  std::ostringstream out;
  if (capped) {
    out << "<path d='M" << x << ' ' << y - 6 << "l5 9h-10z' fill='none' stroke='" << colour
        << "'/>\n";
  } else {
    out << "<circle cx='" << x << "' cy='" << y << "' r='3' fill='" << colour << "'/>\n";
  }
  return out.str();
}

}  // namespace

std::string to_map_svg(const Suite& suite) {
  constexpr std::array kShades = {"#9ecae1", "#3182bd", "#e6ab02", "#d95f02", "#7f0000"};
  Axis degrees;
  Axis bits;
  for (const Row& row : suite.rows) {
    degrees.include(static_cast<double>(row.degree));
    bits.include(static_cast<double>(row.bits));
  }
  std::string svg =
      plot_frame("The cost of a build in products, by the bits of the field and the degree",
                 degrees, bits, decade_label);
  for (const Row& row : suite.rows) {
    const Timing& ours = row.timings.front();
    const double decades = std::log10(std::clamp(row.products(ours).value_or(1), 1.0, 1e4));
    svg += plot_mark(degrees.place(static_cast<double>(row.degree), kLeft, kRight),
                     bits.place(static_cast<double>(row.bits), kBottom, kTop),
                     ours.measured() ? kShades.at(static_cast<std::size_t>(decades)) : "#000",
                     !ours.measured());
  }
  long legend = kTop + 10;
  for (int e = 0; e < std::ssize(kShades); ++e, legend += 20) {
    svg += plot_text(kRight + 14, legend, "start",
                     e == 0 ? "● below 10" : "● from " + decade_label(e), kShades.at(e));
  }
  return svg + plot_text(kRight + 14, legend + 8, "start", "△ past the cap") + "</svg>\n";
}

std::string to_svg(const Suite& suite) {
  Axis degrees;
  Axis seconds;
  std::vector<std::string> names;
  std::map<std::string, std::vector<Mark>> lines;
  for (const Row& row : suite.rows) {
    for (const Timing& t : row.timings) {
      if (!t.measured() && t.kind != Timing::Kind::kCapped) continue;
      if (!lines.contains(t.name)) names.push_back(t.name);
      const Mark mark{static_cast<double>(row.degree), std::max(t.seconds, 1e-6), !t.measured()};
      lines[t.name].push_back(mark);
      degrees.include(mark.degree);
      seconds.include(mark.seconds);
    }
  }

  const std::string field = suite.rows.empty() ? "" : suite.rows[0].field;
  std::ostringstream out;
  out << plot_frame("CPU time for one irreducible polynomial over GF(" + field + ")", degrees,
                    seconds, time_label);

  long legend = kTop + 10;
  for (std::size_t i = 0; i < names.size(); ++i, legend += 20) {
    const char* colour = kColours.at(i % kColours.size());
    std::ostringstream points;
    for (const Mark& mark : lines[names[i]]) {
      const long x = degrees.place(mark.degree, kLeft, kRight);
      const long y = seconds.place(mark.seconds, kBottom, kTop);
      if (!mark.capped) points << x << ',' << y << ' ';
      out << plot_mark(x, y, colour, mark.capped);
    }
    out << "<polyline points='" << points.str() << "' fill='none' stroke-width='2' stroke='"
        << colour << "'/>\n"
        << plot_text(kRight + 14, legend, "start", names[i], colour);
  }
  out << plot_text(kRight + 14, legend + 8, "start", "△ cap reached") << "</svg>\n";
  return out.str();
}

}  // namespace irred::bench
