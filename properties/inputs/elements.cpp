#include "properties/inputs/elements.hpp"

#include <array>

#include "properties/inputs/cache.hpp"
#include "properties/inputs/fields.hpp"
#include "properties/inputs/limbs.hpp"

namespace irred::properties {
namespace {

// Past this size, one power to an exponent near q costs as much as hundreds of requests.
constexpr std::uint64_t kQuickPowerBits = 1024;

bool has_quick_powers(const Elements& k) { return bit_length(k.order()) <= kQuickPowerBits; }

std::uint64_t twos_in(const Integer& n) { return mpz_scan1(n.get_mpz_t(), 0); }

Element random_unit(const Elements& k, Stream& stream) {
  return 1 + stream.below(Integer(k.order() - 1));
}

// It generates the elements whose order is a power of 2. The characteristic must be odd.
Element two_power_generator(const Elements& k) {
  static Cache<FieldModel, Element> generators(256);
  return generators.get(k.field(), [&] {
    const Integer units = k.order() - 1;
    for (Stream stream(0);;) {
      const Element a = random_unit(k, stream);
      if (!k.is_square(a)) return k.power(a, units >> twos_in(units));
    }
  });
}

// By Tonelli and Shanks's method, of a square.
Element square_root(const Elements& k, const Element& a) {
  if (a == 0 || k.field().p == 2) return k.frobenius(a, k.field().degree() - 1);
  std::uint64_t twos = twos_in(k.order() - 1);
  Element generator = two_power_generator(k);
  Element root = k.power(a, (k.order() >> (twos + 1)) + 1);
  // root^2 = a * error, and each round lowers the order of the error.
  for (Element error = k.product(k.product(root, root), k.inverse(a)); error != 1;) {
    std::uint64_t order = 0;
    for (Element power = error; power != 1; power = k.product(power, power)) ++order;
    const Element step = k.power(generator, Integer(1) << (twos - order - 1));
    root = k.product(root, step);
    generator = k.product(step, step);
    error = k.product(error, generator);
    twos = order;
  }
  return root;
}

// One coordinate in three is left to be an edge of another guess.
template <class Draw>
ElementPair by_coordinates(const Elements& k, Stream& stream, const Draw& draw) {
  const std::vector<Element> edges = edge_elements(k, 2, stream);
  if (k.field().p == 2) return {edges[0], edges[1]};
  LimbForm form(k.field().p, stream);
  std::vector<Integer> a = k.coordinates(edges[0]);
  std::vector<Integer> b = k.coordinates(edges[1]);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a.size() == 1 || stream.next() % 3 != 0) std::tie(a[i], b[i]) = std::invoke(draw, form);
  }
  if (stream.next() % 2 == 0) a.swap(b);
  return {k.element(a), k.element(b)};
}

// An element that is special over the subfield of that degree.
Element over_subfield(const Elements& k, std::uint64_t degree, Stream& stream) {
  const Element a = stream.next() % 2 == 0 ? random_unit(k, stream) : edge_element(k, stream);
  const std::uint64_t roll = stream.below(std::uint64_t{4});
  if (roll == 0 && a != 0) return k.product(k.frobenius(a, degree), k.inverse(a));
  if (roll == 1) return k.difference(k.frobenius(a, degree), a);
  Element trace = a;
  for (std::uint64_t turn = degree; turn < k.field().degree(); turn += degree)
    trace = k.sum(k.frobenius(trace, degree), a);
  return trace;
}

Integer shaped_prime(std::uint64_t number) {
  Stream stream(number);
  const std::uint64_t words = 32 * log_uniform(1, 16, stream);
  const std::uint64_t bits =
      stream.next() % 4 == 0 ? log_uniform(9, 521, stream) : words + 1 - stream.next() % 4;
  const Integer top = Integer(1) << bits;
  const std::uint64_t shape = number % 8;
  if (shape == 0) return prime_from(top, -1);
  if (shape == 1) return prime_from(top / 2, 1);
  for (int tries = 0;; ++tries) {
    // p - 1 or p + 1 has just so many factors 2, which for a few also fixes p modulo 4, 8 and 16.
    const std::uint64_t twos = shape < 4 ? 1 + stream.next() % 4 : 1 + stream.below(bits - 4);
    Integer p = ((top / 2 + stream.below(Integer(top / 2))) >> twos | 1) << twos;
    // Solinas's primes are sums of a few powers of 2.
    if (shape == 7 && tries < 2000) {
      p = top - (Integer(1) << twos);
      if (tries > 100) p += Integer(1) << (1 + stream.below(twos));
    }
    p += shape == 6 || (shape == 7 && tries % 2 == 0) ? -1 : 1;
    if (mpz_probab_prime_p(p.get_mpz_t(), 25) != 0) return p;
  }
}

}  // namespace

std::shared_ptr<const Elements> elements_of(const FieldModel& field) {
  static Cache<FieldModel, std::shared_ptr<const Elements>> fields(256);
  return fields.get(field, [&] { return std::make_shared<const Elements>(field); });
}

std::vector<Element> edge_elements(const Elements& k, std::size_t count, Stream& stream) {
  const Integer& p = k.field().p;
  const std::uint64_t w = k.field().degree();
  LimbForm form(p, stream);
  std::vector<Element> elements(count);
  for (Element& a : elements) {
    if (w == 1 || p == 2) {
      a = w == 1 ? form.edge() : form.pattern(w);
      continue;
    }
    // In eighths: the coordinates that are zero, and those that are like the one before.
    const std::uint64_t zeros = pick(std::array<std::uint64_t, 4>{0, 0, 3, 6}, stream);
    const std::uint64_t alike = pick(std::array<std::uint64_t, 4>{0, 1, 2, 8}, stream);
    std::vector<Integer> coordinates(w);
    for (std::size_t i = 0; i < w; ++i) {
      if (stream.next() % 8 < zeros) continue;
      if (i > 0 && stream.next() % 8 < alike) {
        coordinates[i] =
            stream.next() % 4 == 0 ? Integer((p - coordinates[i - 1]) % p) : coordinates[i - 1];
      } else {
        coordinates[i] = stream.next() % 6 == 0 ? stream.below(p) : form.edge();
      }
    }
    a = k.element(coordinates);
  }
  return elements;
}

Element special_element(const Elements& k, Stream& stream) {
  const std::uint64_t w = k.field().degree();
  const Integer units = k.order() - 1;
  const std::uint64_t roll = stream.below(std::uint64_t{w > 1 ? 9U : 4U});
  if (roll >= 4) {
    std::uint64_t degree = 1 + stream.below(w / 2);
    while (w % degree != 0) --degree;
    return over_subfield(k, degree, stream);
  }
  if (roll < 2 && k.field().p != 2) {
    const std::uint64_t twos = twos_in(units);
    const Integer odd = 2 * stream.below(Integer(1) << twos) + 1;
    return k.power(two_power_generator(k), odd << stream.below(twos + 1));
  }
  if (roll == 2 && has_quick_powers(k)) {
    const Integer order = gcd(units, Integer(pick(std::array{3, 3, 5, 7, 9, 15, 17, 255}, stream)));
    return k.power(random_unit(k, stream), units / order);
  }
  // Euclid's algorithm on such a quotient and p ends after a few long steps.
  const Element numerator = log_uniform(1, 64, stream) % k.order();
  const Element denominator =
      (stream.next() % 2 == 0 ? Integer(log_uniform(1, 64, stream))
                              : Integer(1) << stream.below(bit_length(units))) %
      k.order();
  return denominator == 0 ? numerator : k.product(numerator, k.inverse(denominator));
}

Element any_element(const Elements& k, Stream& stream) {
  const std::uint64_t roll = stream.below(std::uint64_t{4});
  return roll == 0   ? uniform_element(k, stream)
         : roll == 1 ? special_element(k, stream)
                     : edge_element(k, stream);
}

ElementPair low_half_factors(const Elements& k, Stream& stream) {
  return by_coordinates(k, stream, &LimbForm::low_half_factors);
}

ElementPair high_half_factors(const Elements& k, Stream& stream) {
  return by_coordinates(k, stream, &LimbForm::high_half_factors);
}

Element square_root_of_pattern(const Elements& k, Stream& stream) {
  const auto twice = [](LimbForm& form) {
    const Integer root = form.square_root_of_pattern();
    return ElementPair(root, root);
  };
  return by_coordinates(k, stream, twice).first;
}

Element square_root_of_edge(const Elements& k, Stream& stream) {
  for (;;) {
    Element edge = edge_element(k, stream);
    if (!has_quick_powers(k)) return edge;
    if (k.is_square(edge)) return square_root(k, edge);
  }
}

Integer edge_exponent(const Elements& k, Stream& stream) {
  const Integer& q = k.order();
  const std::uint64_t roll = stream.below(std::uint64_t{8});
  const bool long_one = has_quick_powers(k) || stream.next() % 16 == 0;
  if (roll == 0) return stream.next() % 5;
  if (roll < 4) {
    const std::uint64_t bits = log_uniform(2, long_one ? bit_length(q) + 130 : 130, stream);
    return roll == 1 ? stream.below(Integer(1) << bits) : LimbForm(2, stream).pattern(bits);
  }
  Integer centre =
      Integer(1) << pick(std::array{7, 8, 15, 16, 31, 32, 53, 63, 64, 64, 128, 256}, stream);
  if (roll > 5 && long_one) {
    const Integer multiple = (q - 1) * log_uniform(2, std::uint64_t{1} << 33, stream);
    centre =
        pick(std::array<Integer, 6>{q - 1, q, q / 2, k.field().p, 2 * (q - 1), multiple}, stream);
  }
  return abs(centre + stream.next() % 3 - 1);
}

FieldModel draw_shaped_field(std::uint64_t turn, Stream& stream) {
  constexpr std::uint64_t kShapes = 640;
  static constexpr std::array<std::uint64_t, 10> kBinary = {31,  33,  63,  127, 128,
                                                            129, 163, 233, 283, 571};
  static Cache<std::uint64_t, FieldModel> shaped(kShapes);
  if (stream.next() % 2 == 0) return draw_field(turn, stream);
  const std::uint64_t number = stream.below(std::min(kShapes, 16 + turn));
  return shaped.get(number, [number]() -> FieldModel {
    if (number % 13 == 12) return default_field(2, kBinary.at(number / 13 % kBinary.size()));
    const Integer p = shaped_prime(number);
    return default_field(p, number % 7 == 6 && bit_length(p) <= 384 ? 2 : 1);
  });
}

}  // namespace irred::properties
