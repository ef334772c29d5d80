irred_test(reports_test SOURCES reports_test.cpp samples_test.cpp shards_test.cpp
           LIBRARIES irred::properties nlohmann_json::nlohmann_json)
target_compile_definitions(reports_test PRIVATE IRRED_PROGRAM="$<TARGET_FILE:irred>"
                                                IRRED_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(reports_test irred)

add_test(NAME Recipes.SlurmTakesOnlyAFinishedMergeForAVerdict
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/recipes verdicts)
add_test(NAME Recipes.GitHubHasCurrentActions
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/recipes github)
