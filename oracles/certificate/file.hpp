// The format of a certificate's file.
#pragma once

#include "irred/certificate.hpp"

namespace irred::certificate {

inline constexpr std::uint64_t kCertificateFormat = 1;

}  // namespace irred::certificate
