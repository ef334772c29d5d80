# The readers of tables, which the fuzz target links by themselves.
add_library(irred_table_reader STATIC
  annotations.cpp cells.cpp checked_field.cpp claims.cpp columns.cpp comments.cpp context.cpp
  forms.cpp formulas.cpp guess.cpp header.cpp html.cpp lines.cpp lists.cpp literals.cpp markup.cpp
  packed.cpp parts.cpp pattern.cpp prose.cpp reader.cpp recording.cpp rows.cpp selection.cpp
  spool.cpp systems.cpp unused.cpp)
target_link_libraries(irred_table_reader PUBLIC irred::expression irred::irred irred::oracles
                      PRIVATE irred_inputs irred::order irred::re2)
irred_light(irred_table_reader)
irred_unity(irred_table_reader 0)
irred_warnings(irred_table_reader)
