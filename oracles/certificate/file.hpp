// The format of a certificate's file.
#pragma once

#include "irred/certificate.hpp"

namespace irred::certificate {

/// The newest. A reader ignores the keys that it does not know, so each new kind of claim needs a
/// new format.
inline constexpr std::uint64_t kCertificateFormat = 2;

}  // namespace irred::certificate
