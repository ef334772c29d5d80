// Bouncy Castle's polynomials and fields in characteristic 2, and a model for any library on the
// JVM. Java has no JSON, but two patterns can read a request's names and integers.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.pqc.legacy.math.linearalgebra.GF2Polynomial;
import org.bouncycastle.pqc.legacy.math.linearalgebra.GF2mField;
import org.bouncycastle.pqc.legacy.math.linearalgebra.GF2nPolynomialElement;
import org.bouncycastle.pqc.legacy.math.linearalgebra.GF2nPolynomialField;
import org.bouncycastle.pqc.legacy.math.linearalgebra.GFElement;
import org.bouncycastle.pqc.legacy.math.linearalgebra.PolynomialGF2mSmallM;
import org.bouncycastle.pqc.legacy.math.linearalgebra.PolynomialRingGF2;

public final class BouncyCastleAdapter {
  private static final class Request {
    private static final Pattern MEMBER =
        Pattern.compile("\"(\\w+)\"\\s*:\\s*(\\[[^\\]]*\\]|\"[^\"]*\"|\\d+)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static GF2nPolynomialField lastField;
    private final Map<String, String> members = new HashMap<>();

    Request(String line) {
      for (Matcher member = MEMBER.matcher(line); member.find(); ) {
        members.put(member.group(1), member.group(2).replace("\"", ""));
      }
    }

    String text(String key) {
      return members.getOrDefault(key, "");
    }

    int[] list(String key) {
      return DIGITS.matcher(text(key)).results().mapToInt(n -> Integer.parseInt(n.group()))
          .toArray();
    }

    int number(String key) {
      return Integer.parseInt(text(key));
    }

    int degree() {
      if (members.containsKey("degree")) return number("degree");
      return Math.max(1, Math.max(list("coefficients").length, list("other").length)) - 1;
    }

    /** A polynomial over GF(2), with the coefficient of x^i as bit i. */
    BigInteger bits(String key) {
      StringBuilder digits = new StringBuilder();
      for (int c : list(key)) digits.append(c);
      return new BigInteger(digits.append(0).reverse().toString(), 2);
    }

    int word(String key) {
      return bits(key).intValue();
    }

    GF2Polynomial binary(String key) {
      return new GF2Polynomial(Math.max(1, list(key).length), bits(key));
    }

    GF2mField field() {
      return new GF2mField(list("modulus").length - 1, word("modulus"));
    }

    PolynomialGF2mSmallM overField(String key) {
      int[] f = list(key);
      return f.length == 0 ? new PolynomialGF2mSmallM(field())
                           : new PolynomialGF2mSmallM(field(), f);
    }

    /** The field is kept, as making one tests its modulus. */
    GF2nPolynomialElement element(String key) {
      GF2Polynomial modulus = binary("modulus");
      int w = modulus.getLength() - 1;
      if (lastField == null || !lastField.getFieldPolynomial().equals(modulus)) {
        lastField = new GF2nPolynomialField(w, random(), modulus);
      }
      return new GF2nPolynomialElement(lastField, new GF2Polynomial(w, new BigInteger(text(key))));
    }

    /** This generator depends on its seed alone, if it is seeded before its first use. */
    SecureRandom random() {
      try {
        SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
        random.setSeed(("seed " + text("seed")).getBytes(StandardCharsets.US_ASCII));
        return random;
      } catch (NoSuchAlgorithmException missing) {
        throw new IllegalStateException(missing);
      }
    }
  }

  /** The largest w of GF(2^w), where 1 means GF(2) alone and more means extensions alone; the
   * degrees; and whether a constructor keeps to its seed. Every exponent is an int. */
  private record Terms(int maxW, int minDegree, int maxDegree, boolean seeded) {
    boolean serves(Request request) {
      if (!request.text("p").equals("2") || !request.text("tower").isEmpty()) return false;
      int w = request.list("modulus").length - 1;
      return (maxW > 1 ? 1 < w && w <= maxW : w < 0)
          && minDegree <= request.degree() && request.degree() <= maxDegree
          && new BigInteger("0" + request.text("exponent")).bitLength() < Integer.SIZE;
    }

    String json() {
      return "\"fields\":" + quoted(maxW > 1 ? "extension" : "prime")
          + ",\"max_p\":\"2\",\"max_exponent\":\"" + Integer.MAX_VALUE + "\",\"seeded\":" + seeded
          + (maxW == UNBOUNDED ? "" : ",\"max_order\":\"" + (1L << maxW) + '"')
          + ",\"min_degree\":" + minDegree
          + (maxDegree == UNBOUNDED ? "" : ",\"max_degree\":" + maxDegree);
    }
  }

  private record Routine(String op, String name, Terms terms, Function<Request, String> run) {
    String json() {
      return "{\"op\":" + quoted(op) + ",\"name\":" + quoted(name) + "," + terms.json() + "}";
    }
  }

  /** PolynomialRingGF2 holds a polynomial in an int, and GF2mField its modulus. */
  private static final int WORD_DEGREE = Integer.SIZE - 1;
  private static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final String F = "coefficients";
  private static final String G = "other";
  private static final List<Routine> ROUTINES = new ArrayList<>();

  static {
    Terms binary = new Terms(1, 0, UNBOUNDED, false);
    add("test", "GF2Polynomial.isIrreducible", binary, r -> verdict(r.binary(F).isIrreducible()));
    add("gcd", "GF2Polynomial.gcd", binary,
        r -> r.bits(F).signum() + r.bits(G).signum() == 0
            ? reply("unsupported", "its contract forbids two zeros")
            : polynomial(r.binary(F).gcd(r.binary(G))));
    add("multiply", "GF2Polynomial.multiply", binary,
        r -> polynomial(r.binary(F).multiply(r.binary(G))));
    add("multiply", "GF2Polynomial.multiplyClassic", binary,
        r -> polynomial(r.binary(F).multiplyClassic(r.binary(G))));
    add("divrem", "GF2Polynomial.divide", binary,
        r -> division(r.binary(F).divide(r.binary(G)), f -> coefficients(f.toFlexiBigInt())));
    add("build", "GF2nPolynomialField", new Terms(1, 3, UNBOUNDED, false),
        r -> polynomial(new GF2nPolynomialField(r.degree(), r.random()).getFieldPolynomial()));

    Terms word = new Terms(1, 0, WORD_DEGREE, true);
    add("test", "PolynomialRingGF2.isIrreducible", word,
        r -> verdict(PolynomialRingGF2.isIrreducible(r.word(F))));
    add("build", "PolynomialRingGF2.getIrreduciblePolynomial", word,
        r -> polynomial(PolynomialRingGF2.getIrreduciblePolynomial(r.degree())));
    add("gcd", "PolynomialRingGF2.gcd", word,
        r -> polynomial(PolynomialRingGF2.gcd(r.word(F), r.word(G))));
    add("multiply", "PolynomialRingGF2.multiply", word,
        r -> polynomial(BigInteger.valueOf(PolynomialRingGF2.multiply(r.word(F), r.word(G)))));

    Terms extension = new Terms(WORD_DEGREE, 0, UNBOUNDED, true);
    add("build", "PolynomialGF2mSmallM", extension,
        r -> polynomial(new PolynomialGF2mSmallM(r.field(), r.degree(),
            PolynomialGF2mSmallM.RANDOM_IRREDUCIBLE_POLYNOMIAL, r.random())));
    add("gcd", "PolynomialGF2mSmallM.gcd", extension,
        r -> polynomial(r.overField(F).gcd(r.overField(G))));
    add("multiply", "PolynomialGF2mSmallM.multiply", extension,
        r -> polynomial(r.overField(F).multiply(r.overField(G))));
    add("divrem", "PolynomialGF2mSmallM.div", extension,
        r -> division(r.overField(F).div(r.overField(G)), BouncyCastleAdapter::coefficients));
    add("evaluate", "PolynomialGF2mSmallM.evaluateAt", extension,
        r -> "{\"values\":"
            + decimals(Arrays.stream(r.list("points")).map(r.overField(F)::evaluateAt)) + "}");

    addSmall("field_add", "add", r -> r.field().add(r.number("a"), r.number("b")));
    addSmall("field_multiply", "mult", r -> r.field().mult(r.number("a"), r.number("b")));
    addSmall("field_inverse", "inverse", r -> r.field().inverse(r.number("a")));
    addSmall("field_power", "exp", r -> r.field().exp(r.number("a"), r.number("exponent")));
    addSmall("field_sqrt", "sqRoot", r -> r.field().sqRoot(r.number("a")));

    addLarge("field_add", "add", r -> r.element("a").add(r.element("b")));
    addLarge("field_subtract", "subtract", r -> r.element("a").subtract(r.element("b")));
    addLarge("field_multiply", "multiply", r -> r.element("a").multiply(r.element("b")));
    addLarge("field_square", "squarePreCalc", r -> r.element("a").squarePreCalc());
    addLarge("field_square", "squareBitwise", r -> r.element("a").squareBitwise());
    addLarge("field_square", "squareMatrix", r -> r.element("a").squareMatrix());
    addLarge("field_inverse", "invertMAIA", r -> r.element("a").invertMAIA());
    addLarge("field_inverse", "invertEEA", r -> r.element("a").invertEEA());
    addLarge("field_inverse", "invertSquare", r -> r.element("a").invertSquare());
    addLarge("field_power", "power", r -> r.element("a").power(r.number("exponent")));
    addLarge("field_sqrt", "squareRoot", r -> r.element("a").squareRoot());
  }

  private static void addSmall(String op, String name, Function<Request, Integer> run) {
    add(op, "GF2mField." + name, new Terms(WORD_DEGREE, 0, UNBOUNDED, false),
        r -> reply("element", Integer.toUnsignedString(run.apply(r))));
  }

  private static void addLarge(String op, String name, Function<Request, GFElement> run) {
    add(op, "GF2nPolynomialElement." + name, new Terms(UNBOUNDED, 0, UNBOUNDED, false),
        r -> r.list("modulus").length - 1 < 3
            ? reply("unsupported", "its fields have degree at least 3")
            : reply("element", run.apply(r).toFlexiBigInt().toString()));
  }

  private static void add(String op, String name, Terms terms, Function<Request, String> run) {
    ROUTINES.add(new Routine(op, name, terms, run));
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[^ -~]|[\"\\\\]", "'") + '"';
  }

  private static String array(Stream<String> values) {
    return values.collect(Collectors.joining(",", "[", "]"));
  }

  private static String reply(String key, String text) {
    return "{" + quoted(key) + ":" + quoted(text) + "}";
  }

  private static String verdict(boolean irreducible) {
    return "{\"irreducible\":" + irreducible + "}";
  }

  private static String decimals(IntStream words) {
    return array(words.mapToObj(c -> '"' + Integer.toUnsignedString(c) + '"'));
  }

  private static String coefficients(BigInteger bits) {
    return decimals(IntStream.range(0, bits.bitLength()).map(i -> bits.testBit(i) ? 1 : 0));
  }

  private static String coefficients(PolynomialGF2mSmallM f) {
    return decimals(IntStream.rangeClosed(0, f.getDegree()).map(f::getCoefficient));
  }

  private static <T> String division(T[] pair, Function<T, String> write) {
    return "{\"quotient\":" + write.apply(pair[0]) + ",\"remainder\":" + write.apply(pair[1]) + "}";
  }

  private static String polynomial(BigInteger bits) {
    return "{\"coefficients\":" + coefficients(bits) + "}";
  }

  private static String polynomial(int word) {
    return polynomial(BigInteger.valueOf(Integer.toUnsignedLong(word)));
  }

  private static String polynomial(GF2Polynomial f) {
    return polynomial(f.toFlexiBigInt());
  }

  private static String polynomial(PolynomialGF2mSmallM f) {
    return "{\"coefficients\":" + coefficients(f) + "}";
  }

  private static String hello() {
    String version = String.valueOf(GF2Polynomial.class.getPackage().getImplementationVersion());
    return "{\"name\":\"bouncy-castle\",\"version\":" + quoted(version)
        + ",\"ops\":" + array(ROUTINES.stream().map(routine -> quoted(routine.op())).distinct())
        + ",\"routines\":" + array(ROUTINES.stream().map(Routine::json)) + "}";
  }

  private static String answer(Request request) {
    if (request.text("op").equals("hello")) return hello();
    for (Routine routine : ROUTINES) {
      if (routine.op().equals(request.text("op"))
          && Arrays.asList("", routine.name()).contains(request.text("routine"))
          && routine.terms().serves(request)) {
        return routine.run().apply(request);
      }
    }
    return reply("unsupported", "no such routine on this field and input");
  }

  public static void main(String[] arguments) throws IOException {
    PrintStream replies = System.out;
    System.setOut(System.err); // Whatever the library prints is no reply.
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = requests.readLine()) != null; replies.flush()) {
      try {
        replies.println(answer(new Request(line)));
      } catch (RuntimeException | StackOverflowError what) {
        replies.println(reply("error", what.toString()));
      }
    }
  }
}
