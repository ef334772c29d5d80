// Small files of each kind that people keep tables in. In layouts/, each follows a line
// "=== FORMAT OPTIONS => OUTLINE", which says how to read it and what must come of that.
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "tests/cli/reading.hpp"

namespace irred::tables {
namespace {

struct Example {
  std::string heading, text{};
};

ReadOptions options_in(const std::string& heading) {
  std::istringstream words(heading);
  std::string word;
  words >> word;
  ReadOptions options = reading(word);
  while (words >> word && word != "=>") {
    std::string value;
    if (word != "--leading-implied") words >> value;
    const std::map<std::string, std::function<void()>> setters{
        {"--leading-implied", [&] { options.notation.leading_implied = true; }},
        {"--radix",
         [&] {
           options.notation.radix = std::stoi(value);
           options.radix_given = true;
         }},
        {"--field", [&] { options.field = Field(Integer(value)); }},
        {"--width", [&] { options.width = std::stoul(value); }},
        {"--first-degree", [&] { options.first_degree = std::stoul(value); }},
        {"--lines",
         [&] {
           options.lines.first = std::stoul(value);
           words >> options.lines.last;
         }},
        {"--column", [&] { options.column = value; }},
        {"--degree-column", [&] { options.degree_column = value; }},
        {"--field-column", [&] { options.field_column = value; }},
        {"--array", [&] { options.array = value; }}};
    setters.at(word)();
  }
  return options;
}

void expect_layouts(const std::string& kind) {
  std::ifstream file(IRRED_SOURCE_DIR "/tests/cli/layouts/" + kind + ".txt");
  std::vector<Example> layouts;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("=== ")) {
      layouts.push_back({line.substr(4)});
    } else {
      (layouts.at(layouts.size() - 1).text += line) += '\n';
    }
  }
  ASSERT_FALSE(layouts.empty());
  for (const auto& [heading, text] : layouts) {
    const std::vector<Item> items = items_of(text, options_in(heading));
    std::string messages;
    for (const Item& item : items) messages += item.entry ? "" : "> " + item.message + "\n";
    EXPECT_EQ(outline(items), heading.substr(heading.find("=> ") + 3)) << heading << "\n"
                                                                       << text << messages;
  }
}

TEST(Layouts, MarkdownHtmlAndLatex) { expect_layouts("markup"); }
TEST(Layouts, ConstantsAndDictionariesInSourceCode) { expect_layouts("source"); }
TEST(Layouts, KeysAndJsonObjects) { expect_layouts("records"); }
TEST(Layouts, ColumnsAndRemarks) { expect_layouts("columns"); }
TEST(Layouts, DegreesAndFieldsFromKeysColumnsAndPositions) { expect_layouts("degrees"); }
TEST(Layouts, OtherColumnsAndComments) { expect_layouts("unused"); }
TEST(Layouts, NumbersThatDoNotSayTheirRadix) { expect_layouts("radix"); }
TEST(Layouts, WhatGapPrints) { expect_layouts("gap"); }
TEST(Layouts, AnEntryThatIsLostOrInDoubtIsReported) { expect_layouts("refused"); }

}  // namespace
}  // namespace irred::tables
