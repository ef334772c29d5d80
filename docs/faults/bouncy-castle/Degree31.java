// The int that holds a polynomial of degree 31 is negative. So x^31 + x^4 + 1 is called
// irreducible, which it is not, and GF2mField refuses the irreducible x^31 + x^3 + 1.
// In 1.72 and 1.80, this prints `true`.
import org.bouncycastle.pqc.legacy.math.linearalgebra.*;

class Degree31 {
  public static void main(String[] arguments) {
    System.out.println(PolynomialRingGF2.isIrreducible(1 << 31 | 1 << 4 | 1));
  }
}
