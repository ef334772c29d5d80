// Marks that this copy was reached, and goes on to the system's.
#pragma once
#define OWN_RAPIDCHECK_GTEST
#include_next <rapidcheck/gtest.h>
